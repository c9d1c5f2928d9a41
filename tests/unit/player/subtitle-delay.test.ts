import { expect, test } from 'vitest';
import { nextTick, ref } from 'vue';
import { fromFile } from '../../../player/files/sources';
import { useSettings, type Settings } from '../../../player/storage/settings';
import { offeredTracks } from '../../../player/subtitles/offered';
import { useTracks } from '../../../player/subtitles/tracks';
import { storeWith } from '../../support/virtual/sitting';

const file = fromFile(new File(['1\n00:00:00,000 --> 00:00:02,000\nHello'], 'English.srt'));
const delayOf = (film: string, settings: Settings) =>
  useTracks(ref(offeredTracks([file])), settings, { key: ref(film), videoMs: ref(9000) }).delayMs;

test('a delay is stored for its own film, though another has a track of the same name', async () => {
  const store = storeWith();
  delayOf('Ferry', useSettings(store)).value = 2500;
  await nextTick();
  expect(['Bridge', 'Ferry'].map((film) => delayOf(film, useSettings(store)).value)).toEqual([0, 2500]);
});

test('a delay that a released player stored goes to the first film with such a track', () => {
  const settings = useSettings(storeWith());
  settings.tracks = [{ name: 'English.srt', delayMs: -500, codePage: '' }];
  expect(['Ferry', 'Bridge', 'Ferry'].map((film) => delayOf(film, settings).value)).toEqual([-500, 0, -500]);
});
