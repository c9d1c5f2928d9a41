export default {
  mutate: ['shared/{room,authority,guest}/**/*.ts', 'party/**/*.ts', '!party/real-ports.ts'],
  testRunner: 'vitest',
  vitest: { configFile: 'vitest.mutate.config.js', related: false },
  reporters: ['clear-text', 'progress-append-only', 'json'],
  clearTextReporter: { reportTests: false, logTests: false },
  thresholds: { high: 95, low: 90, break: 90 },
  // A second run tests only what has changed. `npm run mutate -- --force` tests everything again.
  incremental: true,
  ignorePatterns: ['/*', '!/shared', '!/party', '!/ui', '!/scripts/bench', '!/tests', '!/*.js', '!/*.json'],
  disableTypeChecks: false,
  tempDirName: 'reports/sandbox',
};
