import HtmlPlugin from 'html-webpack-plugin';
import { bundle, fromRoot } from './common';
import { starterShelfPlugin } from './starter-shelf';

export default bundle({
  entry: { player: './player/main.ts' },
  output: {
    path: fromRoot('dist/web/play'),
    // A published film has a copy of these files under any path, so they find each other by their own address.
    publicPath: 'auto',
    filename: 'assets/[name].[contenthash:8].js',
    clean: true,
  },
  plugins: [new HtmlPlugin({ template: 'player/index.html', publicPath: '/play/' }), starterShelfPlugin],
});
