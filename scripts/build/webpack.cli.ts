import webpack from 'webpack';
import { bundle, fromRoot } from './common';

/** One file with its dependencies inside, so that the installed package needs nothing else. */
export default bundle({
  target: 'node20',
  entry: './cli/main.ts',
  output: { path: fromRoot('dist/cli'), filename: 'show-of-hands.cjs', asyncChunks: false, clean: true },
  node: { __dirname: false },
  optimization: { minimize: false },
  plugins: [
    new webpack.BannerPlugin({ banner: '#!/usr/bin/env node', raw: true, entryOnly: true }),
    // Optional native accelerators of `ws`, which falls back to JavaScript.
    new webpack.IgnorePlugin({ resourceRegExp: /^(bufferutil|utf-8-validate|supports-color)$/ }),
  ],
});
