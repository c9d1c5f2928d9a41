import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './bootstrap/dependencies.mjs';
import { blankNpmBanner } from './bootstrap/npm-banner';
import { PARTY_TARGETS, buildStale } from './build/build';
import { UserError } from '../cli/terminal/user-error';

/** npm runs scripts in the project's root; paths in arguments are relative to where the user typed them. */
function returnToCaller(): void {
  process.chdir(process.env.INIT_CWD ?? process.cwd());
}

async function prepareBrowserRun(): Promise<void> {
  await (await import('./bootstrap/test-tools')).installTestTools();
  await buildStale();
}

async function vitest(projects: string[], args: string[]): Promise<void> {
  if (projects.some((name) => name !== 'unit')) await prepareBrowserRun();
  const command = [
    join(ROOT, 'node_modules/vitest/vitest.mjs'),
    'run',
    ...projects.map((name) => `--project=${name}`),
  ];
  process.exitCode =
    spawnSync(process.execPath, [...command, ...args], { cwd: ROOT, stdio: 'inherit' }).status ?? 1;
}

const TASKS: Record<string, (args: string[]) => Promise<void>> = {
  // Every task begins by installing, so there is nothing left for this one to do.
  install: async () => undefined,
  build: (args) => buildStale(args),
  test: (args) => vitest(['unit', 'browser'], args),
  unit: (args) => vitest(['unit'], args),
  slow: (args) => vitest(['slow'], args),
  async start(args) {
    const { start } = await import('../cli/start');
    returnToCaller();
    const prepare = (): Promise<void> => buildStale(PARTY_TARGETS);
    const preparePageHost = (): Promise<void> => buildStale(['host']);
    await start(args, {
      dist: join(ROOT, 'dist'),
      envFolders: [process.cwd(), ROOT],
      prepare,
      preparePageHost,
    });
  },
  async story(args) {
    if (args[0] === 'map') blankNpmBanner(args);
    returnToCaller();
    const player = { dist: join(ROOT, 'dist'), prepare: () => buildStale(['player']) };
    process.exitCode = await (args[0] === 'publish'
      ? (await import('../cli/publish/command')).publish(args.slice(1), player)
      : (await import('../cli/story/command')).story(args));
  },
  dev: async (args) => (await import('./build/dev')).dev(args),
  site: async (args) => (await import('./build/site')).buildSite(args),
  async mutate(args) {
    const stryker = join(ROOT, 'node_modules/@stryker-mutator/core/bin/stryker.js');
    process.exitCode =
      spawnSync(process.execPath, [stryker, 'run', ...args], { cwd: ROOT, stdio: 'inherit' }).status ?? 1;
  },
  simulate: async (args) => (await import('./bench/simulate')).simulate(args),
  async bench(args) {
    await prepareBrowserRun();
    await (await import('./bench/run')).runBenchmarks(args);
  },
};

export async function runTask(name: string, args: string[]): Promise<void> {
  await UserError.reporting(async () => {
    const task = TASKS[name];
    if (!task)
      throw new UserError(`Unknown task "${name}". The tasks are: ${Object.keys(TASKS).join(', ')}.`);
    await task(args);
  });
}
