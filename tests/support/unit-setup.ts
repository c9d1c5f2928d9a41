// Unit test files take turns in a few processes, because starting one for each file would take a third of the run.
// This puts back what a file has changed, so that the next one starts as if it were the first.
import { afterAll, vi } from 'vitest';

afterAll(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
  vi.resetModules();
  // That call spares mocked modules, and the next file to mock the same one would be given this file's.
  const { evaluatedModules } = globalThis.__vitest_worker__;
  if ([...evaluatedModules.idToModuleMap.keys()].some((id) => id.startsWith('mock:')))
    evaluatedModules.clear();
});
