// The command, on a computer with no browser that can load the extension.
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/cleanup';
import { FAKE_BROWSER, NPM_START, runNode } from '../../support/command/command';
import { codeOn, forkPage, startPageHost } from '../../support/browser/page-host';
import { vote } from '../../support/browser/phones';
import { chosenOn } from '../../support/browser/stage';
import { writeFiles } from '../../support/media/twine-film';
import { until } from '../../support/until';

/** Chrome is too old, and the default browser writes down what it is asked to open. */
async function startWithout(args: string[]) {
  const folder = writeFiles({ browser: '#!/bin/sh\nprintf "%s\\n" "$1" > "$0.opened"\n' });
  const browser = join(folder, 'browser');
  chmodSync(browser, 0o755);
  const command = runNode(
    [...NPM_START, '--host', '127.0.0.1', '--port', '0', '--profile', scratchFolder(), ...args],
    {
      env: { CHROME_PATH: FAKE_BROWSER, BROWSER: browser, DISPLAY: ':none' },
      flags: ['--fake-version=100'],
    },
  );
  const address = await until(
    () => existsSync(`${browser}.opened`) && /(.+)\n/.exec(readFileSync(`${browser}.opened`, 'utf8'))?.[1],
    120_000,
  );
  const { open, crowd } = await startPageHost();
  const screen = await open(address);
  const link = await command.printed(/^Join: (.*)$/m);
  expect(link).toContain(await codeOn(screen));
  expect(command.output).toMatch(
    /The party is in your default browser.*\nWithout the extension, nobody can vote on/,
  );
  return { screen, phone: await crowd.join(link) };
}

test('a film that was named is hosted by the player', async () => {
  const { screen, phone } = await startWithout([
    writeFiles({ 'tale.twee': ':: Start\n[[Up]] [[Down]]\n:: Up\n:: Down\n' }),
  ]);
  await phone.getByRole('button', { name: 'Start' }).click();
  await vote(phone, 'Down');
  await screen.locator('[data-vote-state=ended]').waitFor();
});

test('a story that was named hosts itself', async () => {
  const { screen, phone } = await startWithout([
    join(writeFiles({ 'fork.html': forkPage('') }), 'fork.html'),
  ]);
  await vote(phone, 'Right');
  await expect.poll(() => chosenOn(screen)).toEqual(['Right']);
});
