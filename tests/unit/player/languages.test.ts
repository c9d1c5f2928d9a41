import { expect, test } from 'vitest';
import type { Track } from '../../../stories/container/container';
import type { Source } from '../../../stories/files/source';
import { filesFor, firstChoice, offeredTracks } from '../../../player/subtitles/offered';
import { languageInName } from '../../../stories/text/languages';

test.each([
  ['film.eng.srt', 'en'],
  ['film.fre.forced.srt', 'fr'],
  ['film.ger.sdh.srt', 'de'],
  ['film.pt-BR.srt', 'pt-BR'],
  ['film_zh_Hant.srt', 'zh-Hant'],
  ['film.pob.srt', 'pt-BR'],
  ['film.en.hi.srt', 'en'],
  ['film.hi.srt', 'hi'],
  ['Subs/2_English.srt', 'en'],
  ['Subs/Español/1.srt', 'es'],
  ['film.русский.srt', 'ru'],
  ['Title - French - info.json', 'fr'],
  ['moments-en.json', 'en'],
  ['film-bg-cp1251.srt', 'bg'],
  ['It.Follows.2014.WEB.srt', ''],
  ['no.time.to.lose.srt', ''],
  ['My films/bandersnatch.json', ''],
])('%s is in %j', (path, language) => expect(languageInName(path)).toBe(language));

const files = (names: string): Source[] =>
  names.split(' ').map((path) => ({ path, inFolder: true }) as Source);
const inside = (id: number, language: string, more: Partial<Track> = {}) =>
  ({ id, kind: 'subtitles', language, name: '', isDefault: false, openCues: () => {}, ...more }) as Track;

test('subtitles are named by language, and no two alike', () => {
  const tracks = [
    inside(3, 'eng', { name: 'Forced' }),
    inside(4, 'fre', { openCues: undefined }),
    inside(5, 'und'),
  ];
  const offered = offeredTracks(
    files('French.Kiss.srt French.Kiss.en.srt en.vtt a.eng.sdh.srt'),
    'French.Kiss.mkv',
    tracks,
  );
  expect(offered.map(({ label }) => label)).toEqual([
    'French.Kiss.srt',
    'English',
    'English 2',
    'English (SDH)',
    'English (forced)',
    'French (cannot be shown)',
    'Track 7',
  ]);
});

test.each([
  ['film.ara.srt film.eng.srt film.fre.srt', '', 'film.eng.srt'],
  ['film.en.forced.srt film.en.sdh.srt film.en.srt', '', 'film.en.srt'],
  ['another.en.srt film.en.srt', '', 'film.en.srt'],
  ['film.en.forced.srt film.de.srt', '', 'film.mkv#4'],
  ['film.en.srt subs/film.fr.srt', 'film.fr.srt', 'subs/film.fr.srt'],
])('of %s and two tracks inside, with %j remembered, an English browser gets %s', (names, remembered, id) => {
  const offered = offeredTracks(files(names), 'film.mkv', [
    inside(3, 'eng', { isForced: true, isDefault: true }),
    inside(4, 'eng'),
  ]);
  expect(firstChoice(offered, remembered, ['en-US'])?.id).toBe(id);
});

test('the subtitles of another film in the folder are not offered', () => {
  const videos = files('a-mended.mp4 a.mkv b.mkv');
  expect(filesFor(videos[0], videos, files('a.en.srt b.en.srt English.srt'))).toEqual(
    files('a.en.srt English.srt'),
  );
});
