import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import { SkippedReporter } from './tests/support/skipped-reporter.ts';

/** Small files that take long. In a fresh clone Vitest starts with the largest, and would end by waiting for these. */
const LONG =
  /(slow\/\w+\/(quiet|git-install|packed-install|freeze|faults|twine-film)|browser\/(start|story-players)|unit\/(simulation|crowds))\.test/;

class LongFirst extends BaseSequencer {
  async sort(files) {
    const isLong = ({ moduleId }) => Number(LONG.test(moduleId));
    return (await super.sort(files)).sort((a, b) => isLong(b) - isLong(a));
  }
}

const common = {
  setupFiles: ['tests/support/setup.ts'],
  testTimeout: 90_000,
  hookTimeout: 60_000,
  expect: { poll: { timeout: 20_000, interval: 40 } },
};

// CONTRIBUTING.md says what belongs in each folder.
export default defineConfig({
  test: {
    maxWorkers: 3,
    reporters: ['default', new SkippedReporter()],
    sequence: { sequencer: LongFirst },
    projects: [
      {
        test: {
          name: 'unit',
          include: ['tests/unit/**/*.test.*'],
          ...common,
          isolate: false,
          setupFiles: [...common.setupFiles, 'tests/support/unit-setup.ts'],
        },
      },
      { test: { name: 'browser', include: ['tests/{browser,built}/**/*.test.*'], ...common } },
      { test: { name: 'slow', include: ['tests/slow/**/*.test.*'], ...common, testTimeout: 900_000 } },
    ],
  },
});
