// Which profile the host's browser gets, and what is said of one that cannot serve.
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { defaultProfile } from '../../cli/default-profile';
import { scratchFolder } from '../support/cleanup';
import { NPM_START, runNode } from '../support/command';

function program(name: string, text: string): string {
  const path = join(scratchFolder(), name);
  writeFileSync(path, text, { mode: 0o755 });
  return path;
}

describe('the default profile', () => {
  const onLinux = (executable: string, env = {}) => defaultProfile(executable, 'linux', env, '/home/me');
  const IN_SNAP = '/home/me/snap/chromium/common/show-of-hands/profile';

  test("is in a snap's own folder, whether it is reached by its link or by Ubuntu's script", () => {
    const link = join(scratchFolder(), 'chromium');
    symlinkSync(program('snap', ''), link);
    expect(onLinux(link, { XDG_DATA_HOME: '/home/me/.data' })).toBe(IN_SNAP);
    expect(onLinux(program('chromium-browser', '#!/bin/sh\nexec /snap/bin/chromium "$@"\n'))).toBe(IN_SNAP);
  });

  test('is in the usual place for any other browser', () => {
    const browser = program('chromium', '#!/bin/sh\nexec /usr/lib/chromium/chromium "$@"\n');
    expect(onLinux(browser)).toBe('/home/me/.local/share/show-of-hands/profile');
    expect(onLinux(browser, { XDG_DATA_HOME: '/data' })).toBe('/data/show-of-hands/profile');
    expect(defaultProfile(browser, 'darwin', {}, '/Users/me')).toBe(
      '/Users/me/Library/Application Support/show-of-hands/profile',
    );
  });
});

test('a browser that is too old is named as the cause', async () => {
  const browser = program(
    'old-chrome.cjs',
    `#!/usr/bin/env node
    const { createReadStream, writeSync } = require('node:fs');
    createReadStream('', { fd: 3 }).on('data', (chunk) => {
      const { id, method } = JSON.parse(String(chunk).slice(0, -1));
      if (method === 'Browser.close') process.kill(process.pid);
      writeSync(4, JSON.stringify({ id, result: { product: 'Chrome/122.0.6261.94' } }) + '\\0');
    });`,
  );
  const args = ['--host', '127.0.0.1', '--port', '0', '--headless', '--profile', scratchFolder()];
  const command = runNode([...NPM_START, ...args], { env: { CHROME_PATH: browser } });
  expect(await command.printed(/is too old: (.*?) or later/)).toMatch(/version 122.*needs 126/);
  expect(command.output).toContain('Load unpacked');
  expect(command.output).not.toContain('another Show of Hands window');
});
