import { expect, test } from 'vitest';
import { nextTick } from 'vue';
import { begin, offerAt } from '../../../player/engine/play';
import { saveKey, saveSlot } from '../../../player/storage/saves';
import { useSettings } from '../../../player/storage/settings';
import { webStore } from '../../../ui/web-store';
import { SAMPLE, segmentMap, storyOf } from '../../support/player-stories';

const story = storyOf(SAMPLE.map, SAMPLE.moments);

// Written by version 1. These texts, and the key, must go on working.
const PLACE_KEY = 'show-of-hands.player.place.c499aeca';
const PLACE_V1 =
  '{"version":1,"positionMs":31000,"place":{"segment":"door","moment":0,"variables":{"persistent.lamp":true}},"history":[{"segment":"hall","moment":0,"variables":{"persistent.lamp":false}}]}';
const SETTINGS_KEY = 'show-of-hands.player.settings';
const SETTINGS_V1 =
  '{"version":1,"volume":0.4,"muted":false,"subtitlesOn":false,"subtitleSize":1.5,"track":"a.srt","tracks":[{"name":"a.srt","delayMs":-500,"codePage":""}]}';

function storeWith(entries: Record<string, string>) {
  const held = new Map(Object.entries(entries));
  const store = webStore(() => ({
    getItem: (key) => held.get(key) ?? null,
    setItem: (key, value) => void held.set(key, value),
    removeItem: (key) => void held.delete(key),
  }));
  return { ...store, held };
}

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
