import { readFileSync } from 'node:fs';
import CompressionPlugin from 'compression-webpack-plugin';
import CopyPlugin from 'copy-webpack-plugin';
import HtmlPlugin from 'html-webpack-plugin';
import { BareErrorsPlugin } from './bare-errors';
import { bundle, fromRoot } from './common';
import { PrecachePlugin } from './precache';
import { zopfli } from './zopfli';

const icon = `data:image/svg+xml;base64,${readFileSync(fromRoot('ui/icons/icon.svg'), 'base64')}`;

/** The scripts and styles that joining needs. */
const SHELL = /^assets\/(remote|words)(-\w+)?\.\w+\.(js|css)$/;

const config = bundle({
  smallest: true,
  entry: {
    remote: './remote-web/main.ts',
    // In a layer of its own, because a module that two entries share cannot be joined into either.
    screen: { import: './remote-web/screen/main.ts', layer: 'screen' },
    sw: { import: './remote-web/service-worker.ts', filename: 'sw.js' },
  },
  experiments: { layers: true },
  output: {
    path: fromRoot('dist/web'),
    publicPath: '/',
    filename: 'assets/[name].[contenthash:8].js',
    clean: { keep: /^(play|host)\b/ },
  },
  plugins: [
    new HtmlPlugin({ template: 'remote-web/index.html', chunks: ['remote'], templateParameters: { icon } }),
    new HtmlPlugin({ template: 'remote-web/screen/index.html', filename: 'screen.html', chunks: ['screen'] }),
    new CopyPlugin({
      patterns: [
        'remote-web/manifest.webmanifest',
        'ui/privacy.html',
        {
          from: 'ui/icons/{icon.svg,icon-180.png,icon-192.png,icon-512.png,maskable-512.png}',
          to: 'icons/[name][ext]',
        },
      ],
    }),
    // A phone never shows or logs why a signature or a box was refused, and those texts would cost a first load 2 KB.
    new BareErrorsPlugin(/node_modules[\\/]@noble[\\/]/),
    new CompressionPlugin({ test: [SHELL, /^index\.html$/], algorithm: zopfli }),
    new CompressionPlugin({ test: /^assets\/.*\.(js|css)$/, exclude: SHELL }),
    // The shell only. The scanner and PubNub are no use offline, and are fetched when first needed.
    new PrecachePlugin('sw.js', [/^index\.html$/, SHELL, /^icons\/icon\.svg$/, /\.webmanifest$/]),
  ],
});

// This keeps every import of Vue going through its entry file, so that its packages are joined into one module. Parts
// that load later would otherwise keep them apart, which costs a first load 2 KB.
config.module?.rules?.push({ test: /node_modules[\\/]@?vue[\\/]/, sideEffects: true });
// No file in shared/ does anything on being imported, so one that only the host uses can be left out.
config.module?.rules?.push({ include: fromRoot('shared'), sideEffects: false });
// Both entries load these parts later, and each layer would otherwise add its own copy to them.
config.module?.rules?.push({ test: /(transport[\\/]pubnub|party[\\/](es|fr|de|pt))\.ts$/, layer: 'later' });
// A phone fetches English as it does any other language: see remote-web/language.ts.
config.module?.rules?.push({
  test: /words[\\/]party[\\/]index\.ts$/,
  issuerLayer: '',
  resolve: { alias: { './en': false } },
});

export default config;
