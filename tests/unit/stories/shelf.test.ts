// A shelf accounts for everything in its folder, and says the same however the folder was handed over.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describe as summaryOf, problemsOf } from '../../../stories/files/describe';
import { itemsOf } from '../../../stories/files/identify';
import type { Recognised } from '../../../stories/files/recognise';
import { isCutPage } from '../../../stories/files/web-story';
import {
  type Contents,
  foundByCommand,
  foundInDrop,
  foundWhenServed,
  inside,
  mp4Shell,
} from '../../support/media/handed-over';
import { SAMPLE, bytesOf } from '../../support/media/player-stories';
import { published } from '../../support/media/twine-film';
import { zipOf } from '../../support/media/zip';

const CLIP = mp4Shell();
const HALF_CLIP = CLIP.subarray(0, 120);
const RAR = 'Rar!\x1a\x07\x01\x00';
const SITE = '<p>Once</p><script>go()</script>';
const PAIR = {
  'map.json': bytesOf({ ...SAMPLE.map, title: undefined }),
  'info.json': bytesOf(SAMPLE.moments),
};
const twee = (title: string) => `:: StoryTitle\n${title}\n:: Start\n[[Two]]\n:: Two`;
const page = (title: string) => published({ Start: '[[Two]]', Two: '' }, title);
const film = (title: string, clip: Uint8Array = CLIP) => ({ 'story.twee': twee(title), 'Start.mp4': clip });
const TWO_FILMS = { ...inside('One/', film('One')), ...inside('Two/', film('Two')) };

const titlesOf = (found: Recognised) => (found.kind === 'shelf' ? found.titles : []);

describe('beside two films', () => {
  test.each<[string, Contents, RegExp]>([
    [
      'a film that lacks its story',
      { 'X/Start.mp4': CLIP },
      /^X will not play\. There is video \(Start\.mp4\), but no story/,
    ],
    ['a loose video', { 'X.mkv': 'x' }, /^X\.mkv will not play\. There is video/],
    ['half a clip', inside('X/', film('X', HALF_CLIP)), /^X will not play\. Start\.mp4: Only a part/],
    [
      'half a clip in an archive',
      { 'X.zip': zipOf(film('X', HALF_CLIP)) },
      /^X will not play\. Start\.mp4: Only a part/,
    ],
    ['an empty clip', inside('X/', film('X', Buffer.alloc(0))), /Start\.mp4: Only a part/],
    [
      'an error page for a clip',
      inside('X/', film('X', Buffer.from('<html>Sign in'))),
      /Start\.mp4: Only a part/,
    ],
    [
      'a video with holes',
      inside('X/', { ...PAIR, 'a.mp4': mp4Shell(4e5).fill(0, 2e5) }),
      /a\.mp4: Only a part/,
    ],
    [
      'a pack whose video is downloading',
      { 'X.intpak': zipOf(PAIR), 'X.mkv.part': 'x' },
      /^X will not play\. X\.mkv\.part: Only a part/,
    ],
    [
      'half a Twine page',
      { 'X/index.html': page('X').slice(0, -30) },
      /^X will not play\. index\.html: Only a part/,
    ],
    ['half a loose page', { 'X.html': SITE.slice(0, -12) }, /^X will not play\. X\.html: Only a part/],
    ['an empty page', { 'X/index.html': '' }, /^X will not play\. index\.html: Only a part/],
    [
      'a page whose script is downloading',
      { 'X/index.html': SITE, 'X/a.js.crdownload': 'go' },
      /a\.js\.crdownload: Only a part/,
    ],
    [
      'an archive that is downloading',
      { 'X.zip.crdownload': 'PK' },
      /will not play\. X\.zip\.crdownload: Only a part/,
    ],
    ['a RAR', { 'X.rar': RAR }, /will not play\. X\.rar: It is an archive in RAR format/],
    [
      'pages with no index',
      { 'X/a.html': SITE, 'X/b.html': SITE },
      /^X will not play\. There are several pages/,
    ],
    ['a backup', { 'Old/story.twee': twee('One') }, /^Old is passed over\. It is another copy of One/],
    ['a readme', { 'readme.html': '<p>Enjoy' }, /^readme\.html is passed over\. A page without scripts/],
    ['papers', { 'Tax/a.pdf': '%PDF-', 'Tax/b.pdf': '%PDF-' }, /^Tax is passed over\. It is not a film/],
    [
      'raw footage',
      { 'raw.zip': zipOf({ 'a.mov': 'x' }) },
      /^raw\.zip is passed over\. The archive holds no story/,
    ],
  ])('%s is listed with its cause, by the command, served and dropped', async (_, thing, line) => {
    const files = { ...TWO_FILMS, ...thing };
    const summary = summaryOf(await foundByCommand(files));
    expect(summary.split('\n')).toEqual([
      expect.stringMatching(/^A shelf of .*One, Two/),
      expect.stringMatching(line),
    ]);
    expect(summaryOf(await foundWhenServed(files))).toBe(summary);
    expect(summaryOf(await foundInDrop(files))).toBe(summary);
  });

  test.each<[string, Contents, string, string[]]>([
    ['Twine page', { 'X.html': page('X') }, 'web-story', []],
    ['page with scripts', { 'X.html': SITE }, 'web-story', []],
    ['Twee film', film('X'), 'twine-film', ['Start.mp4']],
    [
      'Twee film with a folder of clips',
      { 'X.twee': twee('X'), 'clips/Start.mp4': CLIP },
      'twine-film',
      ['clips/Start.mp4'],
    ],
    ['film in Netflix’s format', { ...PAIR, 'X.mp4': CLIP }, 'netflix-film', ['X.mp4']],
  ])('a loose %s is a third title, with no video but its own', async (_, thing, kind, videos) => {
    const titles = titlesOf(await foundByCommand({ ...TWO_FILMS, ...thing }));
    const loose = titles.filter(({ path }) => !['One', 'Two'].includes(path)).map(({ work }) => work);
    expect(titles.flatMap(({ work }) => problemsOf(work))).toEqual([]);
    expect([titles.length, loose[0].kind]).toEqual([3, kind]);
    expect(itemsOf(loose[0].items, 'video').map(({ source }) => source.path)).toEqual(videos);
  });
});

test('a season with a loose story in it joins the shelf, title by title', async () => {
  const found = await foundByCommand({
    ...inside('S1/', { ...TWO_FILMS, 'X.html': page('X') }),
    ...inside('Y/', film('Y')),
  });
  expect(titlesOf(found).map(({ path }) => path)).toEqual(['S1/One', 'S1/Two', 'S1/X.html', 'Y']);
});

test.each<[string, Contents]>([
  [
    'an index page and its chapters',
    { 'index.html': SITE, 'one/a.html': page('One'), 'two/a.html': page('Two') },
  ],
  [
    'a page and the game that it frames',
    { 'X.html': published({ Start: '<iframe src="game/index.html">' }), 'game/index.html': SITE },
  ],
  ['a page and its source', { 'X.html': page('X'), 'src/story.twee': twee('X') }],
])('%s are one story', async (_, files) => expect((await foundByCommand(files)).kind).toBe('web-story'));

test('the command tells of half a clip in a single film too', async () => {
  expect(summaryOf(await foundByCommand(film('X', HALF_CLIP)))).toMatch(/\nStart\.mp4: Only a part/);
});

test.each([
  ['<p>Once', false],
  ['<p>1 < 2', false],
  ['<script>if (a<b) write("<!--")</script>', false],
  ['<!-- <script> --><p>', false],
  ['<p>Once<img src="a', true],
  ['<STYLE>p {', true],
  ['<p><!-- note', true],
  ['<p>Once\0\0\0\0', true],
])('the page %j is cut short: %s', (html, isCut) => expect(isCutPage(html)).toBe(isCut));

describe('any mix of things', () => {
  type Fate = 'plays' | 'broken' | 'other';
  const THINGS: [Fate, (name: string) => Contents][] = [
    ['plays', (name) => inside(`${name}/`, film(name))],
    ['plays', (name) => ({ [`${name}/src/a.twee`]: twee(name), [`${name}/clips/Start.mp4`]: CLIP })],
    ['plays', (name) => ({ [`${name}.zip`]: zipOf(film(name)) })],
    ['plays', (name) => ({ [`${name}.intpak`]: zipOf(PAIR), [`${name}.mp4`]: CLIP })],
    ['plays', (name) => inside(`${name}/`, { ...PAIR, 'a.mp4': CLIP, 'notes.txt': 'x' })],
    ['plays', (name) => ({ [`${name}.html`]: page(name) })],
    ['plays', (name) => ({ [`${name}.html`]: SITE })],
    ['plays', (name) => ({ [`${name}/index.html`]: SITE, [`${name}/a.css`]: 'p {}' })],
    ['broken', (name) => ({ [`${name}/Start.mp4`]: CLIP })],
    ['broken', (name) => ({ [`${name}.mp4`]: CLIP })],
    ['broken', (name) => inside(`${name}/`, film(name, HALF_CLIP))],
    ['broken', (name) => ({ [`${name}.html`]: page(name).slice(0, -30) })],
    ['broken', (name) => ({ [`${name}.zip`]: zipOf(film(name)).subarray(0, 60) })],
    ['broken', (name) => ({ [`${name}.rar`]: RAR })],
    ['broken', (name) => ({ [`${name}/a.twee`]: ':: Start\n[[Gone]]' })],
    ['other', (name) => ({ [`${name}.pdf`]: '%PDF-' })],
    ['other', (name) => ({ [`${name}/a.jpg`]: 'x', [`${name}/b.doc`]: 'x' })],
    ['other', (name) => ({ [`${name}.zip`]: zipOf({ 'a.txt': 'x' }) })],
  ];
  const mixes = fc.array(fc.tuple(fc.nat(THINGS.length - 1), fc.constantFrom('', '', 'Season/')), {
    maxLength: 7,
  });

  test('has each file in a title or a leftover, and offers exactly the titles that play', () =>
    fc.assert(
      fc.asyncProperty(mixes, async (mix) => {
        const things = mix.map(([kind, folder], at) => {
          const [fate, make] = THINGS[kind];
          return { fate, path: `Top/${folder}T${at}`, files: inside(folder, make(`T${at}`)) };
        });
        const anchors = { ...TWO_FILMS, ...inside('Season/', TWO_FILMS) };
        const found = await foundInDrop(Object.assign(anchors, ...things.map(({ files }) => files)));
        if (found.kind !== 'shelf') return expect.fail(summaryOf(found));

        const inTitles = new Set(
          found.titles.flatMap(({ work }) => work.items.map(({ source }) => source.path)),
        );
        const isListed = (path: string) =>
          found.leftovers.some((each) => each.cause && `${path}/`.startsWith(`${each.path}/`));
        const paths = found.items.map(({ source }) => source.path);
        expect(paths.filter((path) => !inTitles.has(path) && !isListed(path))).toEqual([]);

        const titlesThat = (plays: boolean) =>
          found.titles
            .filter(({ path, work }) => /T\d/.test(path) && (problemsOf(work).length === 0) === plays)
            .map(({ path }) => path.replace(/\.\w+$/, ''))
            .sort();
        const meantTo = (wanted: Fate) =>
          things
            .filter(({ fate }) => fate === wanted)
            .map(({ path }) => path)
            .sort();
        expect([titlesThat(true), titlesThat(false)]).toEqual([meantTo('plays'), meantTo('broken')]);
      }),
      { seed: 1, numRuns: 60 },
    ));
});
