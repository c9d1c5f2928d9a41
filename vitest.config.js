import { defineConfig } from 'vitest/config';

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
