import CompressionPlugin from 'compression-webpack-plugin';
import CopyPlugin from 'copy-webpack-plugin';
import HtmlPlugin from 'html-webpack-plugin';
import { bundle, fromRoot } from './common';

// No name has a hash in it, because authors' pages and open tabs outlast a deploy.
export default bundle(
  {
    entry: {
      loader: { import: './page-host/loader.ts', filename: '../host.js' },
      page: './page-host/page/main.ts',
      worker: './page-host/worker/main.ts',
      story: './page-host/story/main.ts',
      controls: { import: './page-host/controls/main.ts', filename: 'controls/controls.js' },
    },
    // Nothing is split off: loading a part later would need a global on the author's page.
    output: {
      path: fromRoot('dist/web/host'),
      assetModuleFilename: 'silence/[name][ext]',
      asyncChunks: false,
      clean: true,
    },
    plugins: [
      new HtmlPlugin({
        template: 'host-ui/page.html',
        filename: 'controls/index.html',
        chunks: ['controls'],
      }),
      new CopyPlugin({ patterns: [{ from: 'page-host/story/index.html', to: 'story' }] }),
      new CompressionPlugin({ test: /\.js$/ }),
    ],
  },
  'controls/[name].css',
);
