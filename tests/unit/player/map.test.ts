import { describe, expect, test } from 'vitest';
import { nextTick } from 'vue';
import { answer, begin, offerAt, placesToNextChoice } from '../../../stories/engine/play';
import { chartOf, type Chart } from '../../../player/map/chart';
import { destinationsOf } from '../../../player/map/destinations';
import { endingsOf } from '../../../stories/map/endings';
import { arrange } from '../../../stories/map/layout';
import { linksBack } from '../../../stories/map/loops';
import { saveKey } from '../../../player/storage/saves';
import { filmOf } from '../../support/media/twine-film';
import { SAMPLE, choiceAt, segmentMap, storyAt, storyOf, writing } from '../../support/media/player-stories';
import { DEMO_FILES, cardsOn, linksOn, sitting, storeWith } from '../../support/virtual/sitting';

const demo = storyAt(DEMO_FILES);
const sample = storyOf(SAMPLE.map, SAMPLE.moments);
const to = (text: string, segmentId?: string, more = {}) => ({ text, segmentId, ...more });

async function after(story = demo, ...answers: (number | string | null)[]) {
  const viewer = sitting(story);
  viewer.director.start();
  await viewer.answer(...answers);
  return viewer;
}

describe('the demo', () => {
  test('shows this path, an earlier one and the stubs, on another evening too', async () => {
    const first = await after(demo, 0, 1, 0, 0, '417', 0);
    first.close();
    const second = sitting(demo, first.store);
    second.director.start();
    await second.answer(0, 2, 1, null, '999', 1);
    expect(cardsOn(second.chart())).toEqual([
      'How do we get in? *Ring the bell ?Launch the goose',
      'Pick a disguise ?Moustache +Traffic cone *Pot plant',
      'What about the guard? +Sing to him *Unplug him',
      'How do we pass the lasers? *Sneak ?Dance',
      'What is the vault code? +Right code *Wrong code',
      'What do we do with the cake? +Share it *Take it and run',
      '+Ending 1',
      '*Ending 2',
    ]);
    expect(linksOn(second.chart()).filter((link) => link.includes('Ending'))).toEqual([
      '+Share it > Ending 1',
      '*Take it and run > Ending 2',
    ]);
    expect(second.chart().endings).toEqual({ found: 2, total: 3 });
  });

  test('one ending that is reached in two ways is found once', async () => {
    const viewer = await after(demo, 0, 0, 1, 0, '0', 0);
    viewer.director.back();
    await viewer.answer(1);
    expect(viewer.chart().endings.found).toBe(1);
  });

  test('a choice of an earlier path plays on with its variables, its count, its Back and a saved place', async () => {
    const viewer = await after(demo, 0, 0, 0, 0, '417', 0);
    viewer.director.start();
    await viewer.answer(1, 1, 1, 1, '0', 1);
    const cake = viewer.chart().cards[5];
    expect(cake.save?.place.variables).toEqual({ 'persistent.friend': false, 'persistent.quiet': false });

    viewer.director.start(cake.save);
    await viewer.watch();
    expect([viewer.view.choice?.question, viewer.view.choicesMade]).toEqual([cake.title, 5]);
    expect(viewer.store.held.has(saveKey(demo))).toBe(true);
    viewer.director.back();
    await viewer.answer('417', 1);
    expect([viewer.director.save.place.segment, viewer.view.choicesMade]).toEqual(['endMoon', 6]);
    expect(viewer.chart().endings.found).toBe(3);
  });

  test('an answer that is taken back before it has led anywhere stays a stub', async () => {
    const viewer = await after(demo);
    viewer.director.choose(1);
    await nextTick();
    viewer.director.back();
    await viewer.answer(0, 0);
    viewer.director.back();
    await viewer.answer(1);
    expect(cardsOn(viewer.chart())).toEqual([
      'How do we get in? *Ring the bell ?Launch the goose',
      'Pick a disguise +Moustache *Traffic cone ?Pot plant',
      'What about the guard? ?Sing to him ?Unplug him',
    ]);
  });

  test('skipping to a choice does not show it before its options are up', async () => {
    const viewer = await after(demo);
    viewer.director.choose(1);
    viewer.director.skip();
    await nextTick();
    viewer.close();
    expect(cardsOn(sitting(demo, viewer.store).chart())).toEqual([
      'How do we get in? ?Ring the bell ?Launch the goose',
    ]);
  });

  test('a path goes on through a reload', async () => {
    const before = await after(demo, 1, 2);
    before.close();
    const viewer = sitting(demo, before.store);
    viewer.director.start(viewer.saved.value);
    await viewer.answer(0, 1, '417', 0);
    expect(linksOn(viewer.chart()).map((link) => link.split(' >')[0])).toEqual(
      ['Launch the goose', 'Pot plant', 'Sing to him', 'Dance', 'Right code', 'Share it'].map(
        (label) => `*${label}`,
      ),
    );
  });

  test('a forgotten map keeps nothing for the next group', async () => {
    const viewer = await after(demo, 0, 0, 0, 0, '417', 0);
    viewer.forgetMap();
    viewer.director.watchCredits();
    await viewer.watch();
    viewer.close();
    expect([...viewer.store.held]).toEqual([]);
    expect(sitting(demo, viewer.store).hasMap.value).toBe(false);
  });

  test('forgotten in the lobby, it leaves no place to resume from', async () => {
    const before = await after(demo, 1, 2);
    before.close();
    const viewer = sitting(demo, before.store);
    viewer.forgetMap();
    viewer.close();
    expect([viewer.saved.value, [...viewer.store.held]]).toEqual([undefined, []]);
  });

  test('the vote offers first what has something left to try, in the order of the map', async () => {
    const viewer = await after(demo, 0, 0, 0, 0, '417', 0);
    viewer.director.back();
    await viewer.answer(1);
    const [page = [], ...more] = destinationsOf(viewer.chart());
    expect([more, page.map(({ letter, name, note }) => [letter, name, note]).slice(4)]).toEqual([
      [],
      [
        ['E', 'What is the vault code?', 'not tried: Wrong code'],
        ['F', 'What do we do with the cake?', ''],
      ],
    ]);
  });
});

describe('a place that the first release saved', () => {
  const step = (segment: string, lamp: boolean) => ({
    segment,
    moment: 0,
    variables: { 'persistent.lamp': lamp },
  });
  const saved = (place: object, ...history: object[]) =>
    JSON.stringify({ version: 1, positionMs: 0, place, history });

  test('has its answers worked out, and stays on the map after a fresh start', async () => {
    const text = saved(step('door', true), step('hall', false), step('lift', false));
    const viewer = sitting(sample, storeWith({ [saveKey(sample)]: text }));
    viewer.director.start();
    await viewer.answer(0, '7707');
    expect(cardsOn(viewer.chart())).toEqual([
      'Which way? *Stairs +Lift',
      '?Lamp ?Rope',
      '*Right code ?Wrong code',
      '*Ending 1',
    ]);
    viewer.director.start(viewer.saved.value);
    await viewer.answer('7707');
    expect(cardsOn(viewer.chart())).toContain('*Lamp ?Rope');
  });

  test('claims no option where several lead the same way', async () => {
    const at = (segment: string) => ({
      segment,
      moment: demo.moments.get(segment)?.findIndex(({ choice }) => choice),
      variables: demo.initialVariables,
    });
    const viewer = sitting(demo, storeWith({ [saveKey(demo)]: saved(at('lobby'), at('street')) }));
    viewer.director.start(viewer.saved.value);
    await viewer.watch();
    expect(linksOn(viewer.chart())).toEqual(['*How do we get in? > Pick a disguise']);
  });
});

describe('a story that has changed', () => {
  const version = (hall: ReturnType<typeof to>[], attic = [to('Up', 'roof'), to('Down', 'yard')]) =>
    storyOf(segmentMap('hall attic cellar roof yard'), {
      momentsBySegment: {
        hall: [choiceAt(1000, hall)],
        attic: attic.length > 0 ? [choiceAt(11_000, attic)] : [],
        cellar: [choiceAt(21_000, [to('Secret', 'roof'), to('Other secret', 'yard')])],
      },
    });

  test.each([
    [
      'another language',
      version([to('Haut', 'attic'), to('Bas', 'cellar')]),
      ['+Haut ?Bas', '+Up ?Down', '+Ending 1'],
    ],
    [
      'its options swapped',
      version([to('Low', 'cellar'), to('High', 'attic')]),
      ['?Low +High', '+Up ?Down', '+Ending 1'],
    ],
    [
      'an option led elsewhere',
      version([to('High', 'cellar'), to('Low', 'yard')]),
      ['?High ?Low', '+Up ?Down', '+Ending 1'],
    ],
    ['a choice removed', version([to('High', 'attic'), to('Low', 'cellar')], []), ['?High ?Low']],
  ])('with %s shows only what was seen', async (_, story, cards) => {
    const viewer = await after(version([to('High', 'attic'), to('Low', 'cellar')]), 0, 0);
    viewer.close();
    expect(cardsOn(sitting(story, viewer.store).chart())).toEqual(cards);
  });
});

test('a hidden option is unknown until offered, a lone one has no card, and a time-out may be a way of its own', async () => {
  const story = storyOf(segmentMap('hall shed out lost'), {
    momentsBySegment: {
      hall: [
        choiceAt(
          1000,
          [
            to('Unlock', 'out', { exception: ['not', ['persistentState', 'key']] }),
            to('Shed', 'shed'),
            to('Wait', 'hall'),
          ],
          { timeoutSegment: { segmentId: 'lost' } },
        ),
      ],
      shed: [choiceAt(11_000, [to('Take the key', 'hall', writing({ key: true }))])],
    },
  });
  const viewer = await after(story, null);
  expect(cardsOn(viewer.chart())).toEqual(['?Shed ?Wait *No answer', '*Ending 1']);
  viewer.director.start();
  await viewer.answer(0, 0, 0);
  const chart = viewer.chart();
  expect(cardsOn(chart)).toEqual(['*Unlock *Shed ?Wait +No answer', '+Ending 1', '*Ending 2']);
  expect([...linksBack(chart.links)].map(({ branch }) => branch?.label)).toEqual(['Shed']);
});

test('what rolls on behind the end screen is not on the map', async () => {
  const story = storyOf(segmentMap('hall end>extra extra x y'), {
    momentsBySegment: {
      hall: [choiceAt(1000, [to('Go', 'end'), to('Stay', 'hall')])],
      end: [{ startMs: 12_000, action: { type: 'exitToPostPlay' } }],
      extra: [choiceAt(21_000, [to('Secret', 'x'), to('Other secret', 'y')])],
    },
  });
  const viewer = await after(story, 0);
  while (viewer.view.creditsRolling) {
    viewer.reel.timeMs += 500;
    viewer.director.tick();
    await nextTick();
  }
  expect([viewer.director.save.place.segment, cardsOn(viewer.chart())]).toEqual([
    'x',
    ['*Go ?Stay', '*Ending 1'],
  ]);
  viewer.close();
  expect(cardsOn(sitting(story, viewer.store).chart())).toEqual(['+Go ?Stay', '+Ending 1']);
});

test('an ending is the scene before the credits, and a flagged one may lead back into the story', () => {
  const flagged = (outline: string, flags: Record<string, object>, choices: ReturnType<typeof to>[]) => {
    const map = segmentMap(outline) as { segments: Record<string, object> };
    for (const id in flags) Object.assign(map.segments[id], flags[id]);
    return [...endingsOf(storyOf(map, { momentsBySegment: { a: [choiceAt(0, choices)] } }))];
  };
  const both = [to('B', 'b'), to('C', 'c')];
  expect(flagged('a b>z c>z z unused', { z: { credits: true } }, both)).toEqual(['b', 'c']);
  expect(flagged('a b>z c>z z', {}, both)).toEqual(['z']);
  expect(flagged('a b>menu c menu>a', { b: { storyEnd: true }, menu: { storyEnd: true } }, both)).toEqual([
    'b',
    'c',
  ]);
});

test('a Twine film’s endings, and its choices that ask nothing, have their passages’ names', async () => {
  const { story } = await filmOf(
    ':: Start\n[[Left->Cave]] [[Right->Sea]]\n:: Cave\n[[Home]]\n:: Sea\nWet.\n:: Home\nDry.',
  );
  if (!story) throw new Error('Not a story.');
  const start = begin(story);
  const [, home] = placesToNextChoice(story, answer(story, start, 0));
  const chart = chartOf(story, [], { history: [{ ...start, given: 0 }], place: home, arrived: true });
  expect([cardsOn(chart), chart.endings]).toEqual([['Start *Left ?Right', '*Home'], { found: 1, total: 2 }]);
});

test('the lines of one box do not cross', () => {
  const size = { width: 100, height: 20 };
  for (const offsets of [
    [10, 50, 90],
    [90, 50, 10],
    [50, 90, 10],
  ]) {
    const lines = offsets.map((offset, index) => ({ from: 0, to: index + 1, offset }));
    const { boxes } = arrange([size, size, size, size], lines, 30);
    expect(lines.sort((a, b) => boxes[a.to].x - boxes[b.to].x).map(({ offset }) => offset)).toEqual([
      10, 50, 90,
    ]);
  }
});

describe('going back to a choice whose options depend on a lamp', () => {
  const [LAMP, DARK] = [0, 1];

  async function voteAfter(...paths: number[]) {
    const { story } = await filmOf(
      ':: Start\n[[Lamp->Hall]] {remember lamp}\n[[Dark->Hall]]\n:: Hall\n[[Left]]\n[[Right]]\n[[Cellar]] {if lamp}\n:: Left\n:: Right\n:: Cellar',
    );
    if (!story) throw new Error('Not a story.');
    const store = storeWith();
    const play = async (...answers: number[]) => {
      const viewer = sitting(story, store);
      viewer.director.start();
      // A Twine scene's timeline is a day long, so each is skipped through.
      for (const given of [...answers, undefined]) {
        viewer.director.skip();
        await viewer.watch();
        if (given !== undefined) viewer.director.choose(given);
      }
      return viewer;
    };
    for (const first of paths.slice(0, -1)) (await play(first, 0)).close();
    const last = await play(paths.at(-1) ?? 0, 0);
    const hallOn = (chart: Chart) => destinationsOf(chart)[0].find(({ name }) => name === 'Hall');
    const offerAtHall = (chart: Chart) => {
      const { note, card } = hallOn(chart) ?? {};
      return [note, card?.save && offerAt(story, card.save.place)?.options.length];
    };
    const now = offerAtHall(last.chart());
    last.close();
    // On a later evening the map has only the stored paths to go by.
    return { now, later: offerAtHall(sitting(story, store).chart()) };
  }

  test.each([
    [[LAMP, DARK, DARK], 'not tried: Right', 2],
    [[DARK, LAMP, DARK], 'not tried: Right', 2],
    [[LAMP, DARK, LAMP], 'not tried: Right, Cellar', 3],
  ])('after the paths %j, the vote names only what the latest one offers', async (paths, ...expected) => {
    expect(await voteAfter(...paths)).toEqual({ now: expected, later: expected });
  });
});
