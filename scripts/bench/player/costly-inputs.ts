import { runNode } from '../../../tests/support/command/command';
import { COSTLY_FOLDERS } from '../../../tests/support/media/hostile';
import { writeFiles, type Files } from '../../../tests/support/media/twine-film';

const SHARES = [0.25, 0.5, 1];

/** Loaded into the command, to print what it used as it ends. */
const METER = `process.on('exit', () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  console.error('used', ((userCPUTime + systemCPUTime) / 1e6).toFixed(1), Math.round(maxRSS / 1024));
})`;

async function costOf(files: Files): Promise<{ seconds: string; megabytes: string }> {
  const meter = ['--import', `data:text/javascript,${encodeURIComponent(METER)}`];
  const command = runNode([...meter, 'dist/cli/show-of-hands.cjs', 'story', 'check', writeFiles(files)]);
  await command.exited;
  const [, seconds = 'crashed', megabytes = '?'] = /used (\S+) (\d+)$/m.exec(command.output) ?? [];
  return { seconds, megabytes };
}

/** The CPU time of `story check`, start-up included, at a quarter, a half and all of each input's size. */
export async function benchCostlyInputs(): Promise<string[]> {
  const lines = [];
  for (const [name, folderOf] of Object.entries(COSTLY_FOLDERS)) {
    const costs = [];
    for (const share of SHARES) costs.push(await costOf(folderOf(share)));
    lines.push(
      `${name}: ${costs.map(({ seconds }) => seconds).join(', ')} CPU s; ${costs.at(-1)?.megabytes} MB`,
    );
  }
  return lines;
}
