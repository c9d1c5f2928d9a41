import { rm } from 'node:fs/promises';
import webpack from 'webpack';
import { start } from '../../cli/start';
import { PARTY_TARGETS, TARGETS, requireBuildablePath, stampPath } from './build';
import { fromRoot } from './common';

/** Resolves after the first build, and keeps rebuilding. */
async function watch(name: string): Promise<void> {
  const config = (await TARGETS[name]?.config())?.default;
  // The next `npm start` must not mistake this for a production build.
  await rm(stampPath(name), { force: true });
  await new Promise<void>((resolve) => {
    webpack({ ...config, mode: 'development', devtool: 'cheap-module-source-map' }).watch(
      {},
      (error, stats) => {
        console.log(error ?? (stats?.hasErrors() ? stats.toString('errors-only') : `Built the ${name}.`));
        resolve();
      },
    );
  });
}

/** `npm start`, with the extension and the site rebuilt on every change. */
export function dev(args: string[]): Promise<void> {
  const prepare = async (): Promise<void> => {
    requireBuildablePath(fromRoot());
    for (const name of [...PARTY_TARGETS, 'host']) await watch(name);
  };
  return start(args, { dist: fromRoot('dist'), envFolders: [fromRoot()], prepare, extensionInPlace: true });
}
