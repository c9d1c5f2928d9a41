import { createHash } from 'node:crypto';
import webpack, { type Compiler } from 'webpack';

/** Workbox's name for the list of files that a service worker stores when it is installed. */
const PLACEHOLDER = 'self.__WB_MANIFEST';

/**
 * Writes that list into the worker. Workbox's own plugin does the same, but brings Babel and Rollup with it:
 * 230 packages, and a quarter of the time that a first start would take.
 */
export class PrecachePlugin {
  constructor(
    private readonly worker: string,
    private readonly include: RegExp[],
  ) {}

  apply(compiler: Compiler): void {
    compiler.hooks.thisCompilation.tap('Precache', (compilation) => {
      // By this stage every file has its final name and content.
      const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_TRANSFER;
      compilation.hooks.processAssets.tap({ name: 'Precache', stage }, () => {
        const files = compilation
          .getAssets()
          .filter(({ name }) => this.include.some((pattern) => pattern.test(name)))
          .map(({ name, source, info }) => ({
            url: `/${name}`,
            // A name with a hash in it needs no revision, and may then come from the browser's own cache.
            revision: info.immutable
              ? null
              : createHash('sha256').update(source.buffer()).digest('hex').slice(0, 16),
          }))
          .sort((a, b) => a.url.localeCompare(b.url, 'en'));
        compilation.updateAsset(this.worker, (source) => {
          const text = source.buffer().toString();
          return new webpack.sources.RawSource(text.replaceAll(PLACEHOLDER, () => JSON.stringify(files)));
        });
      });
    });
  }
}
