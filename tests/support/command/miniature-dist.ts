import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { writeFiles } from '../media/twine-film';

/** Laid out as the build lays out `dist`, for tests of what serves it. Each file says what it is. */
export const miniatureDist = (): string =>
  writeFiles({
    'extension/manifest.json': '{}',
    'web/index.html': 'remote',
    'web/screen.html': 'screen',
    'web/privacy.html': 'privacy',
    'web/sw.js': 'worker',
    'web/icons/icon.svg': 'icon',
    'web/assets/remote.1234abcd.js': 'script',
    'web/assets/remote.1234abcd.js.gz': gzipSync('script'),
    'web/play/index.html': 'player',
    'web/play/assets/player.1234abcd.js': 'player script',
    'web/play/demo/demo.mp4': 'film',
  });

export const miniatureSite = (): string => join(miniatureDist(), 'web');
