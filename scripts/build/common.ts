import { join } from 'node:path';
import MiniCssExtractPlugin from 'mini-css-extract-plugin';
import TerserPlugin from 'terser-webpack-plugin';
import { VueLoaderPlugin } from 'vue-loader';
import webpack, { type Configuration } from 'webpack';
import { ROOT } from '../bootstrap/dependencies.mjs';
import { NoticesPlugin } from './notices';

/** Terser makes these much smaller. For the rest it would only double the time that a first start takes. */
const SIZE_MATTERS = /^(assets\/remote\.|content\.js|main-world\.js)/;
const SERVICE_WORKER = /^sw\.js$/;

/** The minifier must not shorten a style into one that these lack. */
const OLDEST_BROWSERS = ['ios15.4', 'chrome90'];

export const fromRoot = (...path: string[]): string => join(ROOT, ...path);

/**
 * What all bundles share. Types are checked by `npm run types`, not here. With `smallest`, templates keep no static parts
 * for reuse, classes do not list their fields, and ids are short and not stable. That spares a phone's first load 1.5 KB.
 */
export function bundle(
  { smallest = false, ...config }: Configuration & { smallest?: boolean },
  cssFilename = 'assets/[name].[contenthash:8].css',
): Configuration {
  return {
    mode: 'production',
    context: ROOT,
    devtool: false,
    performance: false,
    resolve: { extensions: ['.ts', '.js'] },
    module: {
      // Finished bundles that import nothing, and are slow to parse.
      noParse: /[\\/](pubnub\.min|jsQR)\.js$/,
      rules: [
        {
          test: /\.vue$/,
          loader: 'vue-loader',
          options: {
            transformAssetUrls: false,
            compilerOptions: { comments: false, hoistStatic: !smallest },
          },
        },
        {
          test: /\.ts$/,
          loader: 'ts-loader',
          options: {
            transpileOnly: true,
            onlyCompileBundledFiles: true,
            appendTsSuffixTo: [/\.vue$/],
            // A host's install has no @types.
            compilerOptions: { types: [], ...(smallest && { useDefineForClassFields: false }) },
          },
        },
        {
          test: /\.css$/,
          oneOf: [
            // `import css from './x.css?text'` gives the text, for shadow roots.
            { resourceQuery: /^\?text$/, type: 'asset/source' },
            { use: [MiniCssExtractPlugin.loader, 'css-loader'], sideEffects: true },
          ],
        },
      ],
    },
    optimization: {
      splitChunks: false,
      ...(smallest && { mangleExports: 'size', moduleIds: 'size', chunkIds: 'size' }),
      minimizer: [
        new TerserPlugin({
          include: SIZE_MATTERS,
          extractComments: false,
          terserOptions: {
            ecma: 2020,
            compress: { passes: 3, keep_fargs: false },
            // The licences are in the file that NoticesPlugin writes.
            format: { comments: false },
          },
        }),
        // Workbox starts the names of its private members with an underscore, so that they can be shortened.
        new TerserPlugin({
          include: SERVICE_WORKER,
          parallel: false,
          extractComments: false,
          terserOptions: { ecma: 2020, mangle: { properties: { regex: /^_[a-z]/ } } },
        }),
        // esbuild has a process of its own, so a worker would only add the time that it takes to start.
        new TerserPlugin({
          exclude: [SIZE_MATTERS, SERVICE_WORKER],
          parallel: false,
          minify: TerserPlugin.esbuildMinify,
        }),
        new TerserPlugin({
          test: /\.css$/,
          parallel: false,
          minify: TerserPlugin.esbuildMinifyCss,
          terserOptions: { target: OLDEST_BROWSERS },
        }),
      ],
    },
    ...config,
    plugins: [
      new VueLoaderPlugin(),
      new MiniCssExtractPlugin({ filename: cssFilename }),
      new webpack.DefinePlugin({
        // zip.js asks for its own address, which would put the builder's folder into the bundle.
        'import.meta.url': 'undefined',
        __VUE_OPTIONS_API__: false,
        __VUE_PROD_DEVTOOLS__: false,
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
      }),
      new NoticesPlugin(),
      ...(config.plugins ?? []),
    ],
  };
}
