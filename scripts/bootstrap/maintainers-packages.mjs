/**
 * What only tests, checks, benchmarks and the demo's maker use. `npm start` installs everything else, so a package
 * that is left off this list only makes a first start slower.
 */
const MAINTAINERS_ONLY = [
  /^@types\//,
  /^@stryker-mutator\//,
  /eslint/,
  /^socket\.io/,
  '@mdn/browser-compat-data',
  'axe-core',
  'fast-check',
  'globals',
  'knip',
  'playwright-core',
  'prettier',
  'reveal.js',
  'selfsigned',
  'sirv',
  'smol-toml',
  'vitest',
  'vue-tsc',
  'yaml',
];

/** @param {string} name */
export const isForMaintainers = (name) =>
  MAINTAINERS_ONLY.some((each) => (typeof each === 'string' ? each === name : each.test(name)));
