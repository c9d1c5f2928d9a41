import { join } from 'node:path';
import { runNode } from '../../../tests/support/command/command';
import { writeFiles } from '../../../tests/support/media/twine-film';

const SIZES = [1250, 2500, 5000];

/** By a story's shape, the passages that each of `count` passages links to. */
const SHAPES: Record<string, (at: number, count: number) => number[]> = {
  chain: (at) => [at + 1],
  tree: (at) => [2 * at + 1, 2 * at + 2],
  maze: (at, count) => [at + 1, (at * 7919) % count, (at * 104_729 + 13) % count],
};

function tweeOf(shape: (typeof SHAPES)[string], count: number): string {
  const linksOf = (at: number): string[] =>
    shape(at, count).flatMap((to) => (to < count ? `[[Go ${to}->P${to}]]` : []));
  return Array.from({ length: count }, (_, at) => `:: P${at}\nWhich way?\n${linksOf(at).join(' ')}`).join(
    '\n',
  );
}

async function secondsFor(verb: string, twee: string): Promise<string> {
  const file = join(writeFiles({ 'story.twee': twee }), 'story.twee');
  const began = performance.now();
  const code = await runNode(['dist/cli/show-of-hands.cjs', 'story', verb, file]).exited;
  return `${((performance.now() - began) / 1000).toFixed(1)}${code === 0 ? '' : ' (refused)'}`;
}

/** The packaged command's whole run, in seconds. */
export async function benchBigStories(): Promise<string[]> {
  const lines = [];
  for (const verb of ['check', 'map'])
    for (const [name, shape] of Object.entries(SHAPES)) {
      const times = [];
      for (const count of SIZES) times.push(await secondsFor(verb, tweeOf(shape, count)));
      lines.push(`${verb}, a ${name} of ${SIZES.join(', ')} passages: ${times.join(', ')} s`);
    }
  const nested = `:: Start\n${'<<if $a>>'.repeat(5000)}${'<</if>>'.repeat(5000)}`;
  return [
    ...lines,
    `check, 5,000 nested macros: ${await secondsFor('check', nested)} s`,
    `map, 20,000 passages: ${await secondsFor(
      'map',
      tweeOf((at) => [at + 1], 20_000),
    )} s`,
  ];
}
