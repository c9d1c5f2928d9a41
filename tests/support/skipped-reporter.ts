// Ends a run by naming each test that was skipped for want of files from outside the project.
import type { Reporter, TestModule } from 'vitest/node';

export class SkippedReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]): void {
    const byCause = new Map<string, string[]>();
    for (const { children, relativeModuleId } of modules)
      for (const test of children.allTests('skipped')) {
        const { lacks } = test.meta();
        if (lacks)
          byCause.set(lacks, [...(byCause.get(lacks) ?? []), `${relativeModuleId} > ${test.fullName}`]);
      }
    for (const [lacks, tests] of byCause)
      console.log(`Skipped for want of ${lacks} (see CONTRIBUTING.md):\n  ${tests.join('\n  ')}\n`);
  }
}
