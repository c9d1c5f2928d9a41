import { existsSync, readFileSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { mend } from '../../../cli/mend/mend';
import { hostCautions } from '../../../cli/publish/host-limits';
import { StoredNames } from '../../../cli/publish/stored-names';
import { fromBytes } from '../../../stories/files/source';
import { openingOf } from '../../../stories/published/cover';
import { scratchFolder } from '../../support/cleanup';
import { filesIn, listIn, runPublish } from '../../support/command/publishing';
import { inside, mp4Shell } from '../../support/media/handed-over';
import { SAMPLE, bytesOf } from '../../support/media/player-stories';
import { filmOf, published, writeFiles, type Files } from '../../support/media/twine-film';
import { zipOf } from '../../support/media/zip';

const TWEE =
  ':: StoryTitle\nFork\n\n:: Start\nWhich way?\n[[Left]]\n[[Right]]\n\n:: Left\nGone\n\n:: Right\nLost\n';
const FORK = { 'fork.twee': TWEE, 'Start.png': 'start', 'Left.png': 'left' };
const PLAYER = ['player/LICENSE.txt', 'player/THIRD-PARTY-NOTICES.txt', 'player/assets/player.1.js'];

const builtPlayer = (): string =>
  join(
    writeFiles({
      LICENSE: 'ours',
      ...inside('dist/web/play/', {
        'index.html':
          '<title>Show of Hands</title><script src="/play/assets/player.1.js"></script><div id="app"></div>',
        'assets/player.1.js': 'script',
        'THIRD-PARTY-NOTICES.txt': 'theirs',
        'demo/demo.mp4': 'demo',
      }),
    }),
    'dist',
  );

const publishTo = (out: string, path: string, ...flags: string[]) =>
  runPublish([path, '--out', out, ...flags], builtPlayer());

async function publishing(files: Files, ...flags: string[]) {
  const out = join(scratchFolder(), 'site');
  return { out, ...(await publishTo(out, writeFiles(files), ...flags)) };
}

const read = (...path: string[]): string => readFileSync(join(...path), 'utf8');
const pathsIn = (out: string): string[] => listIn(out).files.map(({ path }: { path: string }) => path);

describe('what is published', () => {
  test('is the page, the player with its notices, the list, and only what the film uses', async () => {
    const { out, code } = await publishing({
      ...FORK,
      '.env': 'SECRET=1',
      'notes.txt': 'Pay the actors',
      'holiday.jpg': 'private',
      'outtake.mp4': mp4Shell(),
    });
    expect(code).toBe(0);
    expect(filesIn(out)).toEqual([
      ...[
        '.nojekyll',
        '.show-of-hands-files',
        'film/fork.twee',
        'film/left.png',
        'film/start.png',
        'index.html',
      ],
      ...[...PLAYER, 'show-of-hands.json'],
    ]);
    expect(listIn(out)).toMatchObject({ version: 1, kind: 'film', title: 'Fork', picture: 'film/start.png' });
    expect(listIn(out).files).toContainEqual({ path: 'Left.png', size: 4, at: 'film/left.png' });
  });

  test('leaves out the passages that are the author’s notes', async () => {
    const notes =
      ':: Plan [annotation]\nThe butler did it\n\n:: Cast [Annotation]\n[[Fees]]\n:: Fees [ANNOTATION]\n:: Budget [draft Twine.private]\nNone\n';
    const { out } = await publishing({ 'fork.twee': notes + TWEE });
    expect(read(out, 'film/fork.twee')).toBe(TWEE);
    expect(listIn(out).files[0].size).toBe(TWEE.length);
  });

  test.each([
    [['Take cover.png', 'art/The end title.png', 'old poster.jpg', 'folder.jpg'], 'film/start.png'],
    [['Take cover.png', 'art/Cover.PNG'], 'film/cover.png'],
    [['poster.jpg', 'drafts/cover.png'], 'film/poster.jpg'],
  ])('of the pictures %j is only a cover that is named so', async (paths, picture) => {
    const { out } = await publishing({ ...FORK, ...Object.fromEntries(paths.map((path) => [path, path])) });
    expect(listIn(out).picture).toBe(picture);
    expect(filesIn(out).filter((path) => path.startsWith('film/'))).toEqual(
      [...new Set(['film/fork.twee', 'film/left.png', 'film/start.png', picture])].sort(),
    );
  });

  test('has a frame from the part of the first clip that plays', async () => {
    const film = await filmOf(':: Start\n<video src="a.mp4#t=2,4.5">', ['a.mp4']);
    expect(openingOf({ kind: 'twine-film', film, items: [] }).stretch).toEqual({ from: 2, to: 4.5 });
  });

  test.each(['site', 'site.zip'])('as "%s" is neither published again nor mended', async (name) => {
    const out = join(scratchFolder(), name);
    await publishTo(out, writeFiles({ ...FORK, 'Right.mp4': mp4Shell() }));
    expect(await publishTo(join(scratchFolder(), 'again'), out)).toEqual({
      code: 1,
      said: expect.stringContaining('a published copy already'),
    });
    await expect(mend(out, false)).rejects.toThrow('A published copy cannot be mended');
  });

  test('of a film in Netflix’s format is its video, each language, its subtitles and its options’ pictures', async () => {
    const srt = '1\n00:00:01,000 --> 00:00:02,000\nHello\n';
    const { out } = await publishing({
      ...{ 'map.json': bytesOf(SAMPLE.map), 'package.json': '{"name": "private"}' },
      ...{ 'moments.en.json': bytesOf(SAMPLE.moments), 'moments.fr.json': bytesOf(SAMPLE.moments) },
      ...{ 'film.mp4': mp4Shell(900), 'film.fr.srt': srt, 'trailer.mp4': mp4Shell(), 'trailer.srt': srt },
      ...{ 'art/lamp.svg': '<svg/>', 'art/sketch.svg': '<svg/>', 'cover.jpg': 'cover' },
    });
    expect(pathsIn(out).sort().join(' ')).toBe(
      'art/lamp.svg film.fr.srt film.mp4 map.json moments.en.json moments.fr.json',
    );
    expect(read(out, listIn(out).picture)).toBe('cover');
  });

  test('from an archive names neither the archive nor the folder in it', async () => {
    const folder = writeFiles({ 'draft 7.zip': zipOf(inside('Desktop/fork/', FORK)) });
    const out = join(folder, 'site');
    await publishTo(out, join(folder, 'draft 7.zip'));
    expect(pathsIn(out).sort()).toEqual(['Left.png', 'Start.png', 'fork.twee']);
    expect(read(out, 'film/left.png')).toBe('left');
  });

  test('from a folder of titles is a shelf, with one player and a list for each title', async () => {
    const other = { 'b.twee': ':: StoryTitle\nÉté\n:: StoryAuthor\nThe class\n:: Start\nHot' };
    const { out } = await publishing({ ...inside('a/', FORK), ...inside('b/', other) }, '--title', 'Ours');
    expect(listIn(out)).toMatchObject({
      kind: 'shelf',
      title: 'Ours',
      titles: [
        { list: 'titles/fork/show-of-hands.json', title: 'Fork', picture: 'titles/fork/film/start.png' },
        { list: 'titles/ete/show-of-hands.json', title: 'Été', author: 'The class' },
      ],
    });
    expect(pathsIn(join(out, 'titles/ete'))).toEqual(['b.twee']);
  });

  test('has plain names, of which no two differ only in letter case', () => {
    const names = new StoredNames();
    const paths = [
      'a/Café #1?.MP4',
      'b/cafe 1.mp4',
      '_intro.png',
      '庭.png',
      'CON.srt',
      'index.html',
      'story',
    ];
    expect(paths.map((path) => names.forFile(path)).join(' ')).toBe(
      'cafe-1.mp4 cafe-1-2.mp4 intro.png part.png con-2.srt index.txt story.txt',
    );
    expect(names.forFile(`${'long '.repeat(60)}.mp4`).length).toBeLessThan(50);
  });
});

describe('the page', () => {
  test('has relative addresses, and a preview whose picture has the address given', async () => {
    const { out } = await publishing(FORK, '--url', 'https://example.org/my films/fork/index.html?x');
    const page = read(out, 'index.html');
    expect(page).toContain('<script src="player/assets/player.1.js">');
    expect(page).toContain('<meta property="og:title" content="Fork">');
    expect(page).toContain('"og:image" content="https://example.org/my%20films/fork/film/start.png"');
    expect(page).toMatch(/"og:description" content="An interactive film\. About \d+ minutes?\."/);
  });

  test('keeps the author’s texts as text', async () => {
    const text = '"><script>$&</script>';
    const { out } = await publishing(FORK, '--title', text, '--description', text, '--author', text);
    const page = read(out, 'index.html');
    expect(page).toContain('<title>&quot;&gt;&lt;script&gt;$&amp;&lt;/script&gt;</title>');
    expect(page.match(/<script/g)).toHaveLength(1);
  });

  test.each([
    [[], /No --site was given.*until --url/s],
    [['--site', 'http://party.example.org'], /party.example.org is not on HTTPS/],
  ])('with the flags %j is said to lack something', async (flags, note) => {
    expect((await publishing(FORK, ...flags)).said).toMatch(note);
  });
});

test.each<[string, Files, RegExp]>([
  ['a film with a fault', { 'a.twee': ':: Start\n[[Nowhere]]' }, /1 fault:\n.*"Nowhere"/],
  [
    'a film without its video',
    { 'a.json': bytesOf(SAMPLE.map), 'b.json': bytesOf(SAMPLE.moments) },
    /Missing: Video/,
  ],
  ['a clip that is cut short', { ...FORK, 'Right.mp4': mp4Shell().subarray(0, 99) }, /Right\.mp4/],
  [
    'a film that leads to a note',
    { 'a.twee': ':: Start\n[[Plan]]\n:: Plan [Annotation]' },
    /"Plan" is tagged/,
  ],
  ['a web story', { 'index.html': published({ Start: '[[End]]', End: '' }) }, /web story.*page-host\.md/],
  ['a shelf with a faulty title', { ...inside('a/', FORK), 'b/b.twee': ':: Start\n[[X]]' }, /^b cannot/],
  ['a folder with no film', { 'notes.txt': 'Soon' }, /notes\.txt/],
])('%s is refused, and nothing is written', async (_, files, cause) => {
  const { out, code, said } = await publishing(files);
  expect(said).toMatch(cause);
  expect([code, existsSync(out)]).toEqual([1, false]);
});

test.each([
  [['film']],
  [['--out', 'x']],
  [['film', '--out']],
  [['film', '--out', 'x', '--url', 'nowhere']],
  [['film', '--out', 'x', '--site', 'ftp://x']],
  [['film', '--zip']],
])('%j is wrong usage', async (args) =>
  expect(await runPublish(args)).toEqual({ code: 2, said: expect.stringContaining('Usage:') }),
);

describe('the folder that is written', () => {
  test('loses what the film no longer uses, and keeps what its owner added', async () => {
    const [film, out] = [writeFiles(FORK), writeFiles({ 'README.md': 'mine', '.git/HEAD': 'main' })];
    await publishTo(out, film);
    writeFiles({ 'film/extra.txt': 'mine', 'about.html': 'mine' }, out);
    rmSync(join(film, 'Left.png'));
    expect((await publishTo(out, writeFiles({ 'Start.png': 'new' }, film))).code).toBe(0);
    expect(readdirSync(join(out, 'film'))).toEqual(['extra.txt', 'fork.twee', 'start.png']);
    expect(['film/start.png', 'README.md', 'about.html'].map((path) => read(out, path))).toEqual([
      'new',
      'mine',
      'mine',
    ]);
  });

  test.each([['index.html'], ['thesis.doc']])('is left alone if it holds someone’s %s', async (name) => {
    const out = writeFiles({ [name]: 'mine' });
    expect((await publishTo(out, writeFiles(FORK))).said).toContain(`holds ${name}`);
    expect(filesIn(out)).toEqual([name]);
  });

  test('is left alone if a new part would replace a file of its owner’s', async () => {
    const { out } = await publishing(FORK);
    writeFiles({ 'film/right.png': 'mine' }, out);
    expect((await publishTo(out, writeFiles({ ...FORK, 'Right.png': 'right' }))).code).toBe(1);
    expect(read(out, 'film/right.png')).toBe('mine');
  });

  test('leads to no other folder, by its record or by a link', async () => {
    const { out } = await publishing(FORK);
    const beside = writeFiles({ 'keep.txt': 'mine', 'other/start.png': 'mine' }, join(out, '..'));
    writeFiles({ '.show-of-hands-files': `${read(out, '.show-of-hands-files')}film/../../keep.txt\n` }, out);
    expect((await publishTo(out, writeFiles(FORK))).code).toBe(0);
    rmSync(join(out, 'film'), { recursive: true });
    symlinkSync(join(beside, 'other'), join(out, 'film'), 'junction');
    expect((await publishTo(out, writeFiles(FORK))).said).toContain('holds film,');
    expect([read(beside, 'keep.txt'), read(beside, 'other/start.png')]).toEqual(['mine', 'mine']);
  });

  test.each(['.', 'site', 'site.zip', '..'])('cannot be "%s" of the film’s own folder', async (out) => {
    const film = join(writeFiles(inside('fork/', FORK)), 'fork');
    expect((await publishTo(join(film, out), film)).said).toContain('must lie apart');
  });
});

test('a ZIP has index.html at its top, and replaces only one that was published', async () => {
  const folder = writeFiles({ 'other.zip': zipOf({ 'mine.txt': 'mine' }) });
  await publishTo(join(folder, 'fork.zip'), writeFiles({ ...FORK, 'Right.png': 'right' }));
  expect((await publishTo(join(folder, 'fork.zip'), writeFiles(FORK))).code).toBe(0);
  const entries = unzipSync(readFileSync(join(folder, 'fork.zip')));
  expect(Object.keys(entries).sort()).toEqual([
    ...['.nojekyll', 'film/fork.twee', 'film/left.png', 'film/start.png', 'index.html'],
    ...[...PLAYER, 'show-of-hands.json'],
  ]);
  expect(Buffer.from(entries['film/fork.twee']).toString()).toBe(TWEE);
  expect((await publishTo(join(folder, 'other.zip'), writeFiles(FORK))).said).toContain('did not write it');
  expect(readdirSync(folder)).toEqual(['fork.zip', 'other.zip']);
});

test.each<[string, number[], RegExp[]]>([
  ['nothing for 1,000 small files', Array(1000).fill(1), []],
  ['git for a file that GitHub’s page refuses', [100 * 2 ** 20], [/push these with git: 0\.mp4/]],
  ['GitHub’s size of a file', [100 * 2 ** 20 + 1], [/GitHub Pages takes no file over.*0\.mp4/]],
  [
    'both sizes of a file',
    [1, 200e6 + 1],
    [/GitHub.*: 1\.mp4/, /itch\.io takes no file over 200 MB: 1\.mp4/],
  ],
  ['itch.io’s total', Array(6).fill(90e6), [/itch\.io takes 500 MB in all, and this is 540 MB/]],
  ['both totals', Array(12).fill(90e6), [/GitHub Pages takes 1,000 MB in all/, /itch\.io takes 500 MB/]],
  ['itch.io’s count', Array(1001).fill(1), [/itch\.io takes 1000 files, and this has 1001/]],
])('of the hosts’ limits, it names %s', (_, sizes, expected) => {
  const files = sizes.map((size, at) => ({
    at: '',
    source: { ...fromBytes(Buffer.of(), `${at}.mp4`), size },
  }));
  expect(hostCautions(files)).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});
