// Unlike the other benchmarks, this one needs the npm registry and the repository's history.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { scratchFolder } from '../../../tests/support/cleanup';
import { NPM_START, runNode } from '../../../tests/support/command/command';
import { ROOT } from '../../bootstrap/dependencies.mjs';

/** The last release that installed and built everything before a first party. */
const BASELINE = '3f28a0c';
const PATIENCE_MS = 600_000;

const git = (cwd: string, ...args: string[]): string =>
  execFileSync('git', args, { cwd, encoding: 'utf8' }).trim();

/** From `npm start` in a fresh clone of `commit` to the QR code, which is printed once the browser's extension is hosting. */
async function firstStart(commit: string, cache: string): Promise<string> {
  const [clone, profile] = [join(scratchFolder(), 'clone'), scratchFolder()];
  git(ROOT, 'clone', '--quiet', '--no-checkout', '.', clone);
  git(clone, 'checkout', '--quiet', '--detach', commit);
  const npm = process.env.npm_execpath;
  const options = ['--host', '127.0.0.1', '--port', '0', '--headless', '--profile', profile];
  const began = performance.now();
  const command = runNode([...(npm ? [npm, 'start', '--'] : NPM_START), ...options], {
    cwd: clone,
    env: { npm_config_cache: cache },
    group: true,
  });
  const secondsUntil = async (line: RegExp): Promise<number> => {
    await command.printed(line, PATIENCE_MS);
    return (performance.now() - began) / 1000;
  };
  const installed = await secondsUntil(/^(Building)/m);
  const built = await secondsUntil(/(is serving)/);
  const shown = await secondsUntil(/^(Join: )/m);
  await command.stop();
  const [total, install, build, browser] = [shown, installed, built - installed, shown - built].map((each) =>
    each.toFixed(1),
  );
  return `${total} s (install ${install}, build ${build}, browser ${browser})`;
}

export async function benchFirstStart(): Promise<string[]> {
  const today = git(ROOT, 'rev-parse', '--short', 'HEAD');
  // Each commit has a cache of its own, which its first clone fills for its second.
  const subjects = [BASELINE, today].map((commit) => ({ commit, cache: scratchFolder() }));
  const lines = [];
  for (const state of ['empty', 'warm'])
    for (const { commit, cache } of subjects)
      lines.push(
        `Fresh clone of ${commit} to the QR code, npm's cache ${state}: ${await firstStart(commit, cache)}`,
      );
  return lines;
}
