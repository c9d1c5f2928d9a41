import { defineConfig } from 'vitest/config';

// The tests that `npm run mutate` runs against each fault. They use a virtual clock, and take milliseconds.
export default defineConfig({
  test: { include: ['tests/unit/{party,hosting}/*.test.ts'], isolate: false, testTimeout: 60_000 },
});
