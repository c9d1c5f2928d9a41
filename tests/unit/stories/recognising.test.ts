// What a folder, an archive or a file is taken for. The command and the player's drop must agree.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { workAt } from '../../../cli/opening/work';
import { describe as summaryOf, problemsOf, titleNames } from '../../../stories/files/describe';
import { videoPathIn } from '../../../stories/files/direct';
import { itemsOf } from '../../../stories/files/identify';
import { playerAfter } from '../../support/media/opened';
import { fromFile } from '../../../player/files/sources';
import { SAMPLE, bytesOf } from '../../support/media/player-stories';
import { published, writeFiles } from '../../support/media/twine-film';
import { zipOf } from '../../support/media/zip';

type Files = Record<string, string | Uint8Array>;

const TWEE = ':: Start\n[[Two]]\n:: Two';
const PAGE = published({ Start: '[[Two]]', Two: '' });
const OWN_CLIPS = published({ Start: '<video src="start.mp4"></video>[[Two]]', Two: '' });
const PAIR = {
  'map.json': bytesOf({ ...SAMPLE.map, title: undefined }),
  'info.json': bytesOf(SAMPLE.moments),
};
const PACK = zipOf(PAIR);
const FILM = { 'story.twee': TWEE, 'Start.mp4': 'x' };

const inside = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [folder + path, content]));
const foundAt = async (files: Files, name = '') => (await workAt(join(writeFiles(files), name))).found;

const dropOf = (files: Files) =>
  playerAfter(
    Object.entries(files).map(([path, content]) => fromFile(new File([content], path), `Top/${path}`)),
  );

function kindOnScreen({ isShelf, files: { webStory, twine, assembly } }: Awaited<ReturnType<typeof dropOf>>) {
  if (isShelf) return 'shelf';
  if (webStory.value) return 'web-story';
  return twine.value ? 'twine-film' : assembly.value.mapFile ? 'netflix-film' : 'nothing';
}

test.each<[string, Files, string, RegExp]>([
  ['Twee with a clip', FILM, 'twine-film', /story\.twee, with footage for 1 of 2/],
  ['Twee with none yet', { 'a.twee': TWEE }, 'twine-film', /0 of 2/],
  ['a page whose first passage has no clip', { 'a.html': PAGE, 'two.mp4': 'x' }, 'twine-film', /a\.html/],
  [
    'a page with only a still',
    { 'a.html': PAGE, 'start.png': 'x', '._start.mp4': 'x' },
    'web-story',
    /a\.html/,
  ],
  ['Twee and its page, with no clip', { 'a.twee': TWEE, 'a.html': PAGE }, 'web-story', /a\.html/],
  ['Twee and its page, with a clip', { ...FILM, 'a.html': PAGE }, 'twine-film', /story\.twee/],
  [
    'a page that plays its own clips',
    { ...FILM, 'index.html': OWN_CLIPS },
    'web-story',
    /plays its own clips/,
  ],
  [
    'a title page that links to a player',
    { 'index.html': '<a href=main.html>', 'main.html': '<video>', 'a.mp4': 'x' },
    'web-story',
    /index\.html/,
  ],
  ['a home-made player', { 'index.html': '<video src="a.mp4">', 'a.mp4': 'x' }, 'web-story', /index\.html/],
  [
    'a page with a library called moment',
    { 'www/index.html': '<script>', 'www/moment.js': 'x()', 'www/a.mp4': 'x', notes: '' },
    'web-story',
    /index/,
  ],
  [
    'an index page among others',
    { 'index.html': '', 'credits.html': '', 'part/index.html': '' },
    'web-story',
    /index\.html/,
  ],
  [
    'story files that came with a player',
    { ...PAIR, 'index.html': '<video>', 'a.mkv': 'x' },
    'netflix-film',
    /a\.mkv, info\.json, map\.json\.$/,
  ],
  ['story files with no video', PAIR, 'netflix-film', /Missing: Video\./],
  ['half of them', { 'map.json': PAIR['map.json'], 'a.mkv': 'x' }, 'netflix-film', /Missing: Moments\./],
  ['a pack beside its video', { 'A.intpak': PACK, 'A.mkv': 'x' }, 'netflix-film', /A\.mkv\.$/],
  [
    'both in a ZIP',
    { 'all.zip': zipOf({ 'T/A.intpak': PACK, 'T/A.mkv': 'x' }) },
    'netflix-film',
    /A\.mkv\.$/,
  ],
  [
    'a direct.json that leads nowhere',
    { ...PAIR, 'direct.json': '{"Directory":"D:\\\\A.mkv"}' },
    'netflix-film',
    /D:\/A\.mkv, which was not found/,
  ],
  [
    'a story and its video in different folders',
    { ...inside('data/', PAIR), ...inside('old/', PAIR), 'video/a.mkv': 'x', 'docs/index.html': '<script>' },
    'netflix-film',
    /a\.mkv/,
  ],
  [
    'a story’s source beside its build',
    { 'src/a.twee': `:: StoryTitle\nPublished\n${TWEE}`, 'dist/index.html': PAGE, 'dist/start.mp4': 'x' },
    'twine-film',
    /1 of 2/,
  ],
  [
    'a film with a backup and extras',
    { ...FILM, 'backup.zip': zipOf(FILM), ...inside('draft/', FILM) },
    'twine-film',
    /story\.twee/,
  ],
  [
    'a film beside its raw footage and a readme',
    { ...inside('Film/', FILM), 'raw.zip': zipOf({ 'a.mov': 'x' }), 'Help/a.html': '<p>' },
    'twine-film',
    /1 of 2/,
  ],
  ['videos alone', { 'a.mp4': 'x', 'readme.html': '<p>' }, 'nothing', /video \(a\.mp4\), but no story/],
  [
    'pages of which none is the first',
    { 'a.html': '', 'b.html': '' },
    'nothing',
    /a\.html, b\.html\), and none is index/,
  ],
  ['other things', { 'tax.pdf': '%PDF' }, 'nothing', /among tax\.pdf\. A film needs/],
  ['no files', {}, 'nothing', /no files/],
  ['two films', { ...inside('A/', FILM), 'B.zip': zipOf(FILM) }, 'shelf', /2 titles: A, B\./],
  [
    'two stories in one folder',
    { 'a.html': published({ Start: '' }, 'One'), 'b.html': published({ Start: '' }, 'Two') },
    'shelf',
    /One, Two/,
  ],
])('a folder with %s', async (_, files, kind, summary) => {
  const found = await foundAt(files);
  expect([found.kind, summaryOf(found)]).toEqual([kind, expect.stringMatching(summary)]);
  const opened = await dropOf(files);
  expect(kindOnScreen(opened)).toBe(kind);
  if (kind === 'nothing') expect(opened.files.problems.value).toEqual([summaryOf(found)]);
});

test.each([
  ['info.json', '', /^info\.json: /],
  ['info.json', '{"momentsBySegment": {},}', /^info\.json: .*JSON/],
  ['direct.json', '', /direct\.json is damaged/],
])('a pack whose %s is "%s" says so first', async (name, content, cause) => {
  expect(problemsOf(await foundAt({ 'A.intpak': zipOf({ ...PAIR, [name]: content }) }))[0]).toMatch(cause);
});

describe('a file that is named', () => {
  const DOWNLOADS = {
    'A.intpak': PACK,
    'A.mkv': 'x',
    'A.fr.srt': 'x',
    'B.intpak': PACK,
    'B.mkv': 'xx',
    'tale.html': PAGE,
    'start.mp4': 'x',
    'Plain.HTML': '',
  };

  test.each(['A.intpak', 'A.mkv'])('%s brings its own pack, video and subtitles', async (name) => {
    const { kind, items } = await foundAt(DOWNLOADS, name);
    expect([kind, items.map(({ source }) => source.path).sort()]).toEqual([
      'netflix-film',
      ['A.fr.srt', 'A.intpak/info.json', 'A.intpak/map.json', 'A.mkv'],
    ]);
  });

  test.each(['pack.intpak', 'Film.mp4'])('%s takes the only other half, whatever its name', async (name) => {
    expect(problemsOf(await foundAt({ 'pack.intpak': PACK, 'Film.mp4': 'x' }, name))).toEqual([]);
  });

  test('a pack does not guess among videos', async () => {
    expect(problemsOf(await foundAt({ ...DOWNLOADS, 'C.intpak': PACK }, 'C.intpak'))).toEqual([
      'Missing: Video.',
    ]);
  });

  test.each([
    ['tale.html', 'twine-film'],
    ['Plain.HTML', 'web-story'],
  ])('%s is a %s', async (name, kind) => {
    expect((await foundAt(DOWNLOADS, name)).kind).toBe(kind);
  });
});

describe('a shelf', () => {
  async function shelfOf(files: Files) {
    const found = await foundAt(files);
    const titles = found.kind === 'shelf' ? found.titles : [];
    return titles.map(({ work }, index) => {
      const videos = itemsOf(work.items, 'video').map(({ source }) => source.path);
      return `${titleNames(titles)[index]}: ${problemsOf(work)[0] ?? videos}`;
    });
  }

  test('has episodes in order, each with its own video, wherever that lies', async () => {
    expect(
      await shelfOf({
        ...inside('S1/Ep 10/data/', PAIR),
        'S1/Ep 10/video.mkv': 'x',
        ...inside('S1/Ep 2/', {
          ...PAIR,
          'direct.json': '{"Directory":"C:\\\\Films\\\\two.MKV"}',
          'save.json': '{}',
        }),
        'Videos/two.mkv': 'x',
        'S2/Ep 1.intpak': PACK,
        'S2/Ep 1.mp4': 'x',
        'S2/Ep 2.intpak': PACK,
        'S2/Ep 2.mp4': 'x',
      }),
    ).toEqual([
      'S1 · Ep 2: Videos/two.mkv',
      'S1 · Ep 10: S1/Ep 10/video.mkv',
      'S2 · Ep 1: S2/Ep 1.mp4',
      'S2 · Ep 2: S2/Ep 2.mp4',
    ]);
  });

  test('may be one folder, where files are named after their videos', async () => {
    const episodes = ['Ep1', 'Ep10'].map((name) => ({ ...inside(`${name}-`, PAIR), [`${name}.mkv`]: 'x' }));
    expect(await shelfOf(Object.assign({}, ...episodes))).toEqual(['Ep1: Ep1.mkv', 'Ep10: Ep10.mkv']);
  });

  test('lists each broken title with its cause, beside the others', async () => {
    expect(
      await shelfOf({
        ...inside('Good/', FILM),
        'Cut.zip': PACK.subarray(0, 99),
        'Dead link/a.twee': ':: Start\n[[Gone]]',
        ...inside('Half/', { 'map.json': '{"initialSegment":', 'a.mkv': 'x' }),
        ...inside('No video/', PAIR),
        'Extras/trailer.mp4': 'x',
      }),
    ).toEqual([
      expect.stringMatching(/^Cut: .*damaged/),
      expect.stringMatching(/^Dead link: .*"Gone"/),
      expect.stringMatching(/^Extras: There is video \(trailer\.mp4\), but no story/),
      'Good: Good/Start.mp4',
      expect.stringMatching(/^Half: map\.json: /),
      'No video: Missing: Video.',
    ]);
  });
});

describe('direct.json', () => {
  test.each([
    [String.raw`{"Directory": "C:\\new\\Am\u00e9lie.mkv"}`, 'C:/new/Amélie.mkv'],
    [String.raw`{"directory":"C:\new\a.mkv"}`, 'C:/new/a.mkv'],
    ['{"Directory": ""}', undefined],
    ['[]', undefined],
  ])('%s names %s', (text, path) => expect(videoPathIn(text)).toBe(path));

  test('leads the command to a video outside the folder, and to nothing else', async () => {
    const outside = writeFiles({ 'a.mkv': 'x', 'secret.txt': 'x' });
    const elsewhereFor = async (path: string) => {
      const shelf = writeFiles({
        ...inside('T/', { ...PAIR, 'direct.json': JSON.stringify({ Directory: path }) }),
        'beside.mp4': 'x',
      });
      const { elsewhere, found } = await workAt(join(shelf, 'T'));
      return [[...elsewhere.keys()], problemsOf(found).length];
    };
    expect(await elsewhereFor(join(outside, 'a.mkv'))).toEqual([['a.mkv'], 0]);
    expect(await elsewhereFor('D:\\Films\\beside.mp4')).toEqual([['beside.mp4'], 0]);
    expect(await elsewhereFor(join(outside, 'secret.txt'))).toEqual([[], 1]);
    expect(await elsewhereFor(`/${join(outside, 'a.mkv')}`)).toEqual([[], 1]);
  });
});
