// A screen, a session bus and a screensaver of their own, for browsers that have a window.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from '../../../scripts/bootstrap/dependencies.mjs';
import { installDebianPackages } from '../../../scripts/bootstrap/test-tools';
import { afterwards, scratchFolder } from '../cleanup';

async function startDaemon(command: string, args: string[], env = {}) {
  const child: ChildProcess = spawn(command, args, {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  afterwards(() => child.kill());
  const lines = createInterface(child.stdout as NodeJS.ReadableStream);
  const [first] = await once(lines, 'line');
  return { first: first as string, lines };
}

/** It names no services to start, because desktop portals would outlive the test. */
const BUS = `<busconfig><type>session</type><listen>unix:tmpdir=/tmp</listen>
  <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy></busconfig>`;

export type Desktop = Awaited<ReturnType<typeof startDesktop>>;

export async function startDesktop() {
  installDebianPackages(['xvfb', 'dbus', 'python3-gi']);
  const screen = await startDaemon('Xvfb', [
    '-displayfd',
    '1',
    '-nolisten',
    'tcp',
    '-screen',
    '0',
    '900x900x24',
  ]);
  const config = join(scratchFolder(), 'bus.conf');
  writeFileSync(config, BUS);
  const bus = await startDaemon('dbus-daemon', [`--config-file=${config}`, '--nofork', '--print-address']);
  const env = { DISPLAY: `:${screen.first}`, DBUS_SESSION_BUS_ADDRESS: bus.first };
  const screensaver = await startDaemon(
    '/usr/bin/python3',
    [join(ROOT, 'tests/support/browser/screensaver.py')],
    env,
  );
  /** The reasons for which the screen is held now, and how often it has been let go. */
  const desktop = { env, holds: [] as string[], releases: 0 };
  screensaver.lines.on('line', (line) => {
    desktop.holds = line.slice('holds: '.length).split('|').filter(Boolean);
    desktop.releases += Number(desktop.holds.length === 0);
  });
  return desktop;
}
