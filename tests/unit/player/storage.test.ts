import { describe, expect, test } from 'vitest';
import { nextTick } from 'vue';
import { begin, offerAt } from '../../../stories/engine/play';
import { saveKey, saveSlot } from '../../../player/storage/saves';
import { useSettings } from '../../../player/storage/settings';
import { KEPT_STEPS, TrailLog, type Trail } from '../../../player/storage/trails';
import { webStore } from '../../../ui/browser/web-store';
import { SAMPLE, segmentMap, storyOf } from '../../support/media/player-stories';
import { storeWith } from '../../support/virtual/sitting';

const story = storyOf(SAMPLE.map, SAMPLE.moments);

// Written by version 1. These texts, and the key, must go on working.
const PLACE_KEY = 'show-of-hands.player.place.c499aeca';
const PLACE_V1 =
  '{"version":1,"positionMs":31000,"place":{"segment":"door","moment":0,"variables":{"persistent.lamp":true}},"history":[{"segment":"hall","moment":0,"variables":{"persistent.lamp":false}}]}';
const SETTINGS_KEY = 'show-of-hands.player.settings';
const SETTINGS_V1 =
  '{"version":1,"volume":0.4,"muted":false,"subtitlesOn":false,"subtitleSize":1.5,"track":"a.srt","tracks":[{"name":"a.srt","delayMs":-500,"codePage":""}]}';

test('a version-1 place opens', () => {
  const { save } = saveSlot(storeWith({ [PLACE_KEY]: PLACE_V1 }), story).read();
  expect(save).toMatchObject({ positionMs: 31_000, place: { variables: { 'persistent.lamp': true } } });
  expect(save && offerAt(story, save.place)?.choice.code).toBeDefined();
});

test('version-1 settings open, and changes are stored', async () => {
  const store = storeWith({ [SETTINGS_KEY]: SETTINGS_V1 });
  const settings = useSettings(store);
  expect(settings).toEqual(JSON.parse(SETTINGS_V1));
  settings.muted = true;
  await nextTick();
  expect(useSettings(store)).toMatchObject({ muted: true, subtitlesOn: false });
});

test.each([
  ['cut short', PLACE_V1.slice(0, 50)],
  ['of an unknown version', PLACE_V1.replace('"version":1', '"version":99')],
  ['in a segment that is gone', PLACE_V1.replace('door', 'attic')],
  ['with a history that holds no choice', PLACE_V1.replace('hall', 'stairs')],
])('a place %s is set aside', (_, text) => {
  const store = storeWith({ [PLACE_KEY]: text });
  expect(saveSlot(store, story).read()).toEqual({ damaged: true });
  expect([...store.held]).toEqual([[`${PLACE_KEY}.damaged`, text]]);
});

test('each story has its own place, whatever its title', () => {
  expect(saveKey(storyOf({ ...SAMPLE.map, title: 'Other' }, SAMPLE.moments))).toBe(PLACE_KEY);
  expect(saveKey(storyOf(segmentMap('hall'), {}))).not.toBe(PLACE_KEY);
});

test('blocked storage throws nothing', () => {
  const refuse = (): never => {
    throw new DOMException('denied', 'SecurityError');
  };
  const store = webStore(() => ({ getItem: refuse, setItem: refuse, removeItem: refuse }));
  const slot = saveSlot(store, story);
  slot.clear();
  expect(slot.read()).toEqual({ damaged: false });
  expect(slot.write({ place: begin(story), positionMs: 0, history: [] })).toBe(false);
  expect(useSettings(store).volume).toBe(1);
});

describe('the map', () => {
  const MAP_KEY = 'show-of-hands.player.map.c499aeca';
  const MAP_V1 =
    '{"version":1,"trails":[{"history":[{"segment":"hall","moment":0,"variables":{"persistent.lamp":false},"given":1},{"segment":"lift","moment":0,"variables":{},"given":0}],"place":{"segment":"door","moment":0,"variables":{"persistent.lamp":true}},"arrived":true}]}';
  const trail = (answers: number[], segment = 'door'): Trail => ({
    history: answers.map((given) => ({ ...begin(story), given })),
    place: { ...begin(story), segment },
    arrived: true,
  });
  function keep(log: TrailLog, ...trails: Trail[]) {
    for (const each of trails) {
      log.note(each);
      log.flush();
    }
    return log.read();
  }

  test('opens from version 1, and is written as it was', () => {
    const trails = new TrailLog(storeWith({ [MAP_KEY]: MAP_V1 }), story).read();
    expect(trails[0].history[1].variables).toEqual({ 'persistent.lamp': false });
    const store = storeWith();
    keep(new TrailLog(store, story), ...trails);
    expect([...store.held]).toEqual([[MAP_KEY, MAP_V1]]);
  });

  test('is set aside when damaged, and begun again', () => {
    const store = storeWith({ [MAP_KEY]: MAP_V1.slice(0, 60) });
    expect(keep(new TrailLog(store, story), trail([0]))).toEqual([trail([0])]);
    expect(store.held.get(`${MAP_KEY}.damaged`)).toBe(MAP_V1.slice(0, 60));
  });

  test('keeps each way once, from two tabs, with the latest last', () => {
    const store = storeWith();
    const [one, other] = [new TrailLog(store, story), new TrailLog(store, story)];
    keep(one, trail([0]));
    keep(other, trail([1]), trail([1, 0]));
    expect(keep(one, trail([0, 0]), trail([1]))).toEqual([trail([1, 0]), trail([0, 0]), trail([1])]);
    expect(keep(one, trail([1, 0]))).toEqual([trail([0, 0]), trail([1, 0])]);
  });

  test('lasts as long as the page when storage is full', () => {
    const log = new TrailLog({ ...storeWith({ [MAP_KEY]: MAP_V1 }), set: () => false }, story);
    expect(keep(log, trail([0]), trail([2])).slice(1)).toEqual([trail([0]), trail([2])]);
  });

  test('is bounded, and gives up repeats before an ending that was found once', () => {
    const repeats = Array.from({ length: 60 }, (_, go) =>
      trail([...Array(go + 1).fill(0), ...Array(60).fill(1)]),
    );
    const log = new TrailLog(storeWith(), story);
    const kept = keep(log, trail([2], 'rich'), ...repeats);
    expect(kept.flatMap(({ history }) => history).length).toBeLessThan(KEPT_STEPS);
    expect([kept[0], kept.at(-1)]).toEqual([trail([2], 'rich'), repeats.at(-1)]);
    expect(keep(log, trail(Array(KEPT_STEPS * 2).fill(3))).map(({ history }) => history.length)).toEqual([
      KEPT_STEPS - 1,
    ]);
  });
});
