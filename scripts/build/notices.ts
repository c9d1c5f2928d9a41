import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import webpack, { type Compiler } from 'webpack';
import { ROOT } from '../bootstrap/dependencies.mjs';

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

const LGPL = join(ROOT, 'scripts/build/licences/LGPL-2.1.txt');

/** What a package's own licence file leaves out. */
const ADDENDA: Record<string, (version: string) => string[]> = {
  mediabunny: (version) => [
    `It is used unchanged. Its source is in the npm package mediabunny@${version}, and at https://github.com/Vanilagy/mediabunny.`,
  ],
  '@mediabunny/ac3': (version) => [
    `It is used unchanged. Its source is in the npm package @mediabunny/ac3@${version}, and at\n` +
      'https://github.com/Vanilagy/mediabunny/tree/main/packages/ac3.',
    "It holds a WebAssembly build of parts of FFmpeg's libavcodec and libavutil, copyright the FFmpeg developers,\n" +
      "under the GNU Lesser General Public License, version 2.1 or later, which follows. FFmpeg's source is at\n" +
      "https://ffmpeg.org/download.html, and the package's README gives the commands that build it. The decoder is\n" +
      'a file of its own, assets/ac3.*.js. To use a changed one, install it in place of the package and build again.',
    readFileSync(LGPL, 'utf8').trim(),
  ],
};

function notice(folder: string): string {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Record<string, string>;
  const texts = readdirSync(folder)
    .filter((name) => /^(licen[cs]e|notice)/i.test(name))
    .map((name) => readFileSync(join(folder, name), 'utf8').trim());
  const addenda = ADDENDA[manifest.name ?? '']?.(manifest.version ?? '') ?? [];
  return [`${manifest.name} ${manifest.version} (${manifest.license})`, ...texts, ...addenda].join('\n\n');
}

/** Writes THIRD-PARTY-NOTICES.txt with the licence of each package that went into a bundle. */
export class NoticesPlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.thisCompilation.tap('Notices', (compilation) => {
      const folders = new Set<string>();
      compilation.hooks.finishModules.tap('Notices', (modules) => {
        for (const module of modules) {
          const folder = PACKAGE_FOLDER.exec(module.nameForCondition() ?? '')?.[0];
          if (folder && existsSync(join(folder, 'package.json'))) folders.add(folder);
        }
      });
      const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
      compilation.hooks.processAssets.tap({ name: 'Notices', stage }, () => {
        const text = [...folders]
          .sort()
          .map(notice)
          .join(`\n\n${'-'.repeat(78)}\n\n`);
        compilation.emitAsset('THIRD-PARTY-NOTICES.txt', new webpack.sources.RawSource(`${text}\n`));
      });
    });
  }
}
