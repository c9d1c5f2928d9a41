import { spawn } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isForMaintainers } from './maintainers-packages.mjs';
import { withProgress } from './progress.mjs';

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

/**
 * True when each of these packages is there, at the version the lock file names.
 * @param {string[]} names
 */
function areInstalled(names) {
  const locked = readJson('package-lock.json').packages;
  return names.every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return (
      existsSync(join(ROOT, manifest)) &&
      readJson(manifest).version === locked[`node_modules/${name}`]?.version
    );
  });
}

/**
 * Runs `npm ci` in a folder, and says whether it worked. Its output goes to stderr.
 * @param {string} cwd
 * @returns {Promise<boolean>}
 */
function npmCi(cwd) {
  // A global install from a git URL hands its own location down to us; the flags undo that.
  const args = [
    'ci',
    '--include=dev',
    '--ignore-scripts',
    '--no-audit',
    '--no-progress',
    '--loglevel=error',
    '--global=false',
  ];
  const npm = process.env.npm_execpath;
  /** @type {import('node:child_process').SpawnOptions} */
  const options = { cwd, stdio: ['ignore', 2, 2] };
  // On Windows `npm` is a batch file, which only a shell runs. No path goes through it, so nothing needs quotes.
  const child = npm?.endsWith('npm-cli.js')
    ? spawn(process.execPath, [npm, ...args, '--location=project', '--prefix', cwd], options)
    : spawn(['npm', ...args].join(' '), { ...options, shell: true });
  return new Promise((resolve) =>
    child.once('error', () => resolve(false)).once('exit', (code) => resolve(code === 0)),
  );
}

/** @param {string} folder */
const remove = (folder) => rm(folder, { recursive: true, force: true, maxRetries: 5 });

/**
 * npm cannot install a part of the devDependencies. So it is run in a folder of its own, with the same lock file
 * and a manifest that names only that part, and what it installs is moved here.
 * @param {string[]} names
 */
async function installOnly(names) {
  const folder = join(ROOT, '.installing');
  const manifest = readJson('package.json');
  manifest.devDependencies = Object.fromEntries(names.map((name) => [name, manifest.devDependencies[name]]));
  await remove(folder);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  for (const file of ['package-lock.json', '.npmrc'])
    if (existsSync(join(ROOT, file))) copyFileSync(join(ROOT, file), join(folder, file));
  try {
    if (!(await npmCi(folder))) return false;
    await remove(join(ROOT, 'node_modules'));
    renameSync(join(folder, 'node_modules'), join(ROOT, 'node_modules'));
    return true;
  } catch {
    // Windows does not move a folder while a virus scanner has one of its files open.
    return await npmCi(ROOT);
  } finally {
    await remove(folder);
  }
}

/**
 * Installs what is missing or out of date: what a host needs to build and run the product, or everything.
 * @param {'host' | 'maintainer'} role
 */
export async function installDependencies(role) {
  const all = Object.keys(readJson('package.json').devDependencies);
  const forHosts = all.filter((name) => !isForMaintainers(name));
  if (areInstalled(role === 'host' ? forHosts : all)) return;
  // A maintainer who starts a party after an update keeps their tools.
  const isHostOnly = role === 'host' && !existsSync(join(ROOT, 'node_modules/vitest'));
  const what = isHostOnly ? 'what a party needs' : 'all dependencies';
  await withProgress(`Installing ${what} (first run only)`, async () => {
    if (await (isHostOnly ? installOnly(forHosts) : npmCi(ROOT))) return;
    console.error('Could not install the dependencies. Check your connection, then run the command again.');
    process.exit(1);
  });
}
