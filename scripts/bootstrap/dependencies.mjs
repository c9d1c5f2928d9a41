import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));

/** An older Node would fail much later, somewhere inside a dependency. */
export function requireNode() {
  const least = readJson('package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(least, 'en', { numeric: true }) >= 0) return;
  console.error(
    `Show of Hands needs Node ${least} or later, and this is ${process.versions.node}. Get it from https://nodejs.org.`,
  );
  process.exit(1);
}

/** True when every direct dependency is there, at the version the lock file names. */
function isInstalled() {
  const locked = readJson('package-lock.json').packages;
  return Object.keys(readJson('package.json').devDependencies).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return (
      existsSync(join(ROOT, manifest)) &&
      readJson(manifest).version === locked[`node_modules/${name}`]?.version
    );
  });
}

/** Runs `npm ci` when needed. Its output goes to stderr, so that a task's own output can be piped. */
export function installDependencies() {
  if (isInstalled()) return;
  console.error('Installing dependencies (first run only)…');
  // A global install from a git URL hands its own location down to us; the flags undo that.
  const args = [
    'ci',
    '--include=dev',
    '--ignore-scripts',
    '--no-audit',
    '--loglevel=error',
    '--global=false',
  ];
  const npm = process.env.npm_execpath;
  /** @type {import('node:child_process').SpawnSyncOptions} */
  const options = { cwd: ROOT, stdio: ['ignore', 2, 2] };
  const { status } = npm?.endsWith('npm-cli.js')
    ? spawnSync(process.execPath, [npm, ...args, '--location=project', '--prefix', ROOT], options)
    : spawnSync('npm', args, { ...options, shell: process.platform === 'win32' });
  if (status !== 0) {
    console.error('Could not install the dependencies. Check your connection, then run the command again.');
    process.exit(1);
  }
}
