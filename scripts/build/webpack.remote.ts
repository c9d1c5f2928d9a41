import CompressionPlugin from 'compression-webpack-plugin';
import CopyPlugin from 'copy-webpack-plugin';
import HtmlPlugin from 'html-webpack-plugin';
import { bundle, fromRoot } from './common';
import { PrecachePlugin } from './precache';

export default bundle({
  entry: {
    remote: './remote-web/main.ts',
    screen: './remote-web/screen/main.ts',
    sw: { import: './remote-web/service-worker.ts', filename: 'sw.js' },
  },
  output: {
    path: fromRoot('dist/web'),
    publicPath: '/',
    filename: 'assets/[name].[contenthash:8].js',
    clean: { keep: /^(play|host)\b/ },
  },
  plugins: [
    new HtmlPlugin({ template: 'remote-web/index.html', chunks: ['remote'] }),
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
    new CompressionPlugin({ test: /^assets\/.*\.(js|css)$/ }),
    // The shell only. The scanner and PubNub are no use offline, and are fetched when first needed.
    new PrecachePlugin('sw.js', [
      /^index\.html$/,
      /^assets\/(remote|words-\w+)\.\w+\.(js|css)$/,
      /^icons\/icon\.svg$/,
      /\.webmanifest$/,
    ]),
  ],
});
