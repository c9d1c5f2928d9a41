import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../cli/browser/find-browser';
import { UserError } from '../../cli/terminal/user-error';
import { ROOT } from './dependencies.mjs';

const works = (command: string, ...args: string[]): boolean => spawnSync(command, args).status === 0;

function run(command: string, ...args: string[]): void {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  if (spawnSync(command, args, { stdio: ['ignore', 2, 2], env }).status !== 0) {
    throw new UserError(`"${[command, ...args].join(' ')}" failed, so the browser tests cannot run.`);
  }
}

const canUseApt = (): boolean => process.getuid?.() === 0 && works('apt-get', '--version');

function isInstalled(name: string): boolean {
  const { stdout } = spawnSync('dpkg-query', ['--show', '--showformat=${db:Status-Status}', name]);
  return String(stdout) === 'installed';
}

/** Installs those of Debian's packages that are missing. */
export function installDebianPackages(names: string[]): void {
  const missing = names.filter((name) => !isInstalled(name));
  if (missing.length === 0) return;
  if (!canUseApt()) {
    throw new UserError(
      `These tests need Debian packages that are missing. On Debian, run: sudo apt-get install ${missing.join(' ')}`,
    );
  }
  console.error(`Installing Debian's ${missing.join(', ')} with apt…`);
  // Test files run side by side, so another may be installing. Of its own locks, apt waits for only some.
  const aptInTurn = [
    join(tmpdir(), 'show-of-hands-apt.lock'),
    'apt-get',
    '-qq',
    '-o',
    'DPkg::Lock::Timeout=600',
  ];
  run('flock', ...aptInTurn, 'update');
  run('flock', ...aptInTurn, 'install', '-y', '--no-install-recommends', ...missing);
}

/** The browser that tests and benchmarks drive: the machine's own, or else Playwright's. */
export function testBrowserPath(): string {
  return findBrowser() ?? chromium.executablePath();
}

/** Installs a browser if there is none, and ffmpeg, which makes the tests' videos. */
export async function installTestTools(): Promise<void> {
  const missing = [
    ...(existsSync(testBrowserPath()) ? [] : ['chromium']),
    ...(works('ffmpeg', '-version') ? [] : ['ffmpeg']),
  ];
  if (missing.length > 0 && canUseApt()) {
    installDebianPackages([...missing, 'fonts-liberation']);
  } else if (missing.includes('chromium')) {
    console.error("Installing Playwright's Chromium…");
    run(
      process.execPath,
      join(ROOT, 'node_modules/playwright-core/cli.js'),
      'install',
      '--no-shell',
      'chromium',
    );
  }
  if (!works('ffmpeg', '-version'))
    throw new UserError('The tests make their videos with ffmpeg. Install it first.');
  console.error(`Browser: ${testBrowserPath()}`);
}
