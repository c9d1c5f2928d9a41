import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { workAt } from '../../../cli/opening/work';
import { load } from '../../../cli/story/load';
import { answer, begin, leave, offerAt, type Answer, type Place } from '../../../stories/engine/play';
import { choicesOf, type Story } from '../../../stories/engine/story';
import { endingsOf } from '../../../stories/map/endings';
import { typicalLengthMs } from '../../../stories/map/typical-length';
import type { Scene } from '../../../stories/twine/footage/scenes';

const STARTER = fileURLToPath(new URL('../../../starter', import.meta.url));

/** For each story, the pictures that its code is worked out from. */
const CLUES = {
  'bees-in-a-raincoat': ['note', 'billboard', 'wasp', 'works', 'poodles'],
  'winter-has-not-checked-out': ['rhyme', 'hare', 'owl', 'bear-awake'],
};

/** The scenes on some way from this one that enters none of those avoided. */
function reachedFrom(
  start: string,
  scenes: Map<string, Scene>,
  isAvoided: (scene: Scene) => boolean,
): Set<string> {
  const reached = new Set([start]);
  for (const name of reached) {
    const scene = scenes.get(name);
    if (scene && !isAvoided(scene)) for (const next of scene.leadsTo) reached.add(next);
  }
  return reached;
}

/** Gives a key that two places share if they differ only in what no later `{if}` asks about. */
function stateKeys(story: Story, scenes: Map<string, Scene>): (place: Place) => string {
  const conditionsOf = (name: string): string =>
    JSON.stringify(story.moments.get(name)?.map(({ choice }) => choice?.options.map(({ hidden }) => hidden)));
  const askedFrom = new Map(
    [...scenes.keys()].map((name) => {
      const later = [...reachedFrom(name, scenes, () => false)].map(conditionsOf).join();
      return [name, [...new Set(later.match(/persistent\.[^"]+/g))]];
    }),
  );
  return ({ segment, variables }) =>
    [segment, askedFrom.get(segment)?.map((name) => Number(variables[name] ?? 0))].join();
}

/** Plays every answer to every choice in every state. Gives where it went, and where it stopped. */
function explored(
  story: Story,
  keyOf: (place: Place) => string,
): { entered: Set<string>; stops: Set<string> } {
  const [entered, stops, states] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const places: Place[] = [begin(story)];
  for (let place; (place = places.pop());) {
    const from = place;
    const key = keyOf(from);
    if (states.has(key)) continue;
    states.add(key);
    entered.add(from.segment);
    const offer = offerAt(story, from);
    const answers: Answer[] = offer?.choice.code
      ? [offer.choice.code.sequence, '000']
      : [...(offer?.options.keys() ?? [])];
    for (const answered of offer ? answers.map((given) => answer(story, from, given)) : [from]) {
      const next = leave(story, answered);
      if (next) places.push(next);
      else stops.add(from.segment);
    }
  }
  return { entered, stops };
}

it('keeps the starter stories under 3 MB in all', () => {
  const files = readdirSync(STARTER, { recursive: true, encoding: 'utf8' }).map((path) =>
    statSync(join(STARTER, path)),
  );
  expect(files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0)).toBeLessThan(3_000_000);
});

describe.each(Object.entries(CLUES))('the starter story %s', async (name, clues) => {
  const folder = join(STARTER, name);
  const { found: work } = await workAt(folder);
  if (work.kind !== 'twine-film') throw new Error(`${name} is not a Twine film.`);
  const { story, scenes } = work.film;

  it('gives `story check` nothing to remark on', async () => {
    expect((await load([folder])).stories).toMatchObject([{ faults: [], warnings: [], notes: [] }]);
  });

  it('can reach every passage and five endings, and stops only at its credits', () => {
    const { entered, stops } = explored(story, stateKeys(story, scenes));
    expect([...scenes.keys()].filter((scene) => !entered.has(scene))).toEqual([]);
    expect(endingsOf(story).size).toBe(5);
    expect([...stops]).toEqual(['Credits']);
  });

  it('never comes back to a passage, so that it ends whoever stops voting', () => {
    const isInLoop = ({ name, leadsTo }: Scene): boolean =>
      leadsTo.some((next) => reachedFrom(next, scenes, () => false).has(name));
    expect([...scenes.values()].filter(isInLoop)).toEqual([]);
  });

  it.each(clues)('shows the clue in %s.svg on every way to the code', (clue) => {
    const asksForCode = (scene: string): boolean =>
      !!story.moments.get(scene)?.some(({ choice }) => choice?.code);
    const without = reachedFrom(
      story.initialSegment,
      scenes,
      ({ still }) => !!still?.endsWith(`/${clue}.svg`),
    );
    expect([...scenes.keys()].filter(asksForCode)).toHaveLength(2);
    expect([...without].filter(asksForCode)).toEqual([]);
  });

  it('takes about twenty minutes, as the shelf says', async () => {
    const { minutes } = JSON.parse(readFileSync(join(folder, 'about.json'), 'utf8')) as { minutes: number };
    const measured = ((await typicalLengthMs(work)) ?? 0) / 60_000;
    expect(Math.abs(measured - 20)).toBeLessThan(1.5);
    expect(minutes).toBe(Math.round(measured));
  });

  it('has lines and options short enough to read across a room', () => {
    const lines = [...scenes.values()].flatMap(({ text }) => text.split('\n'));
    const labels = choicesOf(story).flatMap(({ options }) => options.map(({ base }) => base.label));
    expect(lines.filter((line) => line.length > 125)).toEqual([]);
    expect(labels.filter((label) => label.length > 45)).toEqual([]);
  });

  it('tells the words of every passage', () => {
    expect([...scenes.values()].filter(({ beats }) => !beats?.length).map(({ name }) => name)).toEqual([]);
  });

  it('uses every picture that it has', () => {
    const shown = new Set([...scenes.values()].map(({ still }) => still?.split('/').at(-1)));
    expect(readdirSync(join(folder, 'pictures')).filter((file) => !shown.has(file))).toEqual([]);
  });
});
