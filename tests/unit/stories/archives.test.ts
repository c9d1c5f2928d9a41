// Archives as people make them, and as nobody should.
import { randomBytes } from 'node:crypto';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { openArchives } from '../../../stories/archive/open-archive';
import { fromBytes } from '../../../stories/files/source';
import { filesInZip } from '../../../stories/archive/zip';
import { playerAfter } from '../../support/media/opened';
import { asFiles } from '../../../player/files/unpack';
import { fromFile } from '../../../player/files/sources';
import { published } from '../../support/media/twine-film';
import { type ZipEntry, zipOf } from '../../support/media/zip';

const dropped = (bytes: Uint8Array, name = 'a.zip') => fromFile(new File([bytes], name));
const pathsIn = async (bytes: Uint8Array) =>
  (await filesInZip(dropped(bytes))).map(({ path }) => path.slice('a.zip/'.length));

describe('names', () => {
  test('backslashes part folders, and folders and clutter are no files', async () => {
    const names = [
      'Film\\',
      'Film\\clips\\a.mp4',
      './b.mp4',
      'c/',
      '/',
      './',
      '__MACOSX/Film/._a.mp4',
      'Film/.DS_Store',
    ];
    expect(await pathsIn(zipOf(names.map((name) => ({ name }))))).toEqual(['Film/clips/a.mp4', 'b.mp4']);
  });

  test.each([
    ['UTF-8', '436166c3a9', 'Café'],
    ['code page 437', '43616682', 'Café'],
    ['code page 850', '4187c66f', 'Ação'],
    ['code page 850', '477294e165', 'Größe'],
    ['windows-1252', '436166e9', 'Café'],
    ['code page 866', '8da0e7a0abae', 'Начало'],
    ['Shift JIS', '82cd82b682dc82e8', 'はじまり'],
    ['code page 949', 'bdc3c0db', '시작'],
    ['GBK', 'bfaacabc', '开始'],
  ])('a name in %s, %s, is %s', async (_, hex, name) => {
    const raw = Buffer.concat([Buffer.from(hex, 'hex'), Buffer.from('.mp4')]);
    expect(await pathsIn(zipOf([{ name: raw }, { name: 'Süd.mp4' }]))).toEqual([`${name}.mp4`, 'Süd.mp4']);
  });
});

test.each([
  ['stored', 0, false],
  ['deflated', 8, false],
  ['in ZIP64', 8, true],
])('any part of a file that is %s can be read', async (_, method, zip64) => {
  const content = randomBytes(1_500_000);
  const [file] = await filesInZip(dropped(zipOf([{ name: 'a.mp4', content, method }], { zip64 })));
  for (const [start, end] of [
    [0, 10],
    [700_000, 1_400_000],
    [1_499_990, 9e6],
    [0, file.size],
  ])
    expect(content.subarray(start, end).equals(await file.read(start, end))).toBe(true);
});

test('listing an archive and looking at a file’s start read little of it', async () => {
  const archive = dropped(zipOf([{ name: 'a.mp4', content: randomBytes(20e6), method: 0 }]));
  let bytesRead = 0;
  const read = (start: number, end: number) => ((bytesRead += end - start), archive.read(start, end));
  await (await filesInZip({ ...archive, read }))[0].read(0, 8192);
  expect(bytesRead).toBeLessThan(4e6);
});

test('an archive over 4 GB that lacks ZIP64 is refused with that cause', async () => {
  const end = zipOf({ 'a.mp4': 'x' });
  const size = 2 ** 32 + end.length;
  const read = async (start: number, stop: number) =>
    Buffer.concat([Buffer.alloc(1e5), end]).subarray(start - size, stop < size ? stop - size : undefined);
  await expect(filesInZip({ ...dropped(end), size, read })).rejects.toThrow(/over 4 GB.*Unzip it/);
});

test('a folder’s archives are opened only until they have given 30,000 files', async () => {
  const pack = zipOf({ 'story.twee': ':: Start' });
  const served = Array.from({ length: 29_999 }, (_, at) => ({
    kind: 'picture' as const,
    source: fromBytes(pack, `a.zip/${at}.png`),
  }));
  const archives = ['b.zip', 'c.zip'].map((name) => ({
    kind: 'archive' as const,
    source: fromBytes(pack, name),
  }));
  expect([...(await openArchives([...served, ...archives], () => true)).values()]).toMatchObject([
    [{ kind: 'twine' }],
    [{ kind: 'refused', message: expect.stringMatching(/^c\.zip: .*Open this one on its own/) }],
  ]);
});

describe('unpacking in a browser', () => {
  test('gives each file its bytes and its type, and copies only what was compressed', async () => {
    const entries = [
      { name: 'a.MP4', content: 'stored', method: 0 },
      { name: 'b.mjs', content: 'deflated' },
      { name: 'c.svg', content: 'stored too', method: 0 },
      { name: 'd.webm', content: 'last' },
    ];
    const gathering = vi.spyOn(Response.prototype, 'blob');
    onTestFinished(() => gathering.mockRestore());
    const files = await asFiles(await filesInZip(dropped(zipOf(entries))));
    expect(await Promise.all(files.map(async ({ file }) => [await file?.text(), file?.type]))).toEqual([
      ['stored', 'video/mp4'],
      ['deflated', 'text/javascript'],
      ['stored too', 'image/svg+xml'],
      ['last', 'video/webm'],
    ]);
    expect((await gathering.mock.results[0].value).size).toBe('deflatedlast'.length);
  });

  test('says what to do when the browser has no room', async () => {
    const gathering = vi
      .spyOn(Response.prototype, 'blob')
      .mockRejectedValue(new TypeError('Failed to fetch'));
    onTestFinished(() => gathering.mockRestore());
    await expect(asFiles(await filesInZip(dropped(zipOf({ 'a.mp4': 'x' }))))).rejects.toThrow(
      /no room.*Unzip/,
    );
  });

  test('does not start on more than Safari can hold', async () => {
    vi.stubGlobal('navigator', { vendor: 'Apple Computer, Inc.' });
    onTestFinished(() => void vi.unstubAllGlobals());
    const archive = zipOf([{ name: 'a.mp4', content: 'x', statedSize: 2.5e9 }]);
    await expect(asFiles(await filesInZip(dropped(archive)))).rejects.toThrow(/no room to unpack 2.5 GB/);
  });
});

describe('a drop', () => {
  const TWEE = { name: 'story.twee', content: ':: Start\n[[Two]]\n:: Two' };
  const CLIP = { name: 'Start.mp4', content: 'footage' };
  const HALF_FULL = zipOf(Array.from({ length: 5000 }, (_, at) => ({ name: `${at}` })));
  const good = zipOf([TWEE, CLIP]);

  async function after(...drops: ReturnType<typeof dropped>[]) {
    return (await playerAfter(...drops.map((source) => [source]))).files;
  }

  test.each(['Film.ZIP', 'Film.intpak', 'Film'])(
    'of %s opens its film, whose clips have addresses',
    async (name) => {
      const opened = await after(
        dropped(zipOf({ 'In/story.twee': TWEE.content, 'In/START.MP4': 'footage' }), name),
      );
      const clip = opened.sourceAt(opened.twine.value?.scenes.get('Start')?.clip);
      expect([opened.title.value, await clip?.file?.text(), clip?.url()]).toEqual([
        'Film',
        'footage',
        expect.stringMatching(/^blob:/),
      ]);
    },
  );

  test('of a web story hands over its files', async () => {
    const opened = await after(
      dropped(zipOf({ 'index.html': published({ Start: 'Hi' }), 'js/a.js': 'run()', 'a.pdf': '' })),
    );
    const texts = await Promise.all(opened.webStory.value?.sources.map(({ file }) => file?.text()) ?? []);
    expect(texts).toEqual([undefined, expect.stringContaining('<tw-storydata'), 'run()']);
  });

  test('of clips adds them to the story that is open', async () => {
    const opened = await after(dropped(Buffer.from(TWEE.content), 'story.twee'), dropped(zipOf([CLIP])));
    expect(opened.twine.value?.scenes.get('Start')?.clip).toBe('a.zip/Start.mp4');
  });

  const withClip = (change: Partial<ZipEntry>, options?: { zip64: boolean }) =>
    zipOf([TWEE, { ...CLIP, ...change }], options);

  test.each([
    ['cut short', good.subarray(0, -30), /damaged/],
    ['that lacks its start', good.subarray(40), /damaged/],
    ['that is empty', Buffer.alloc(0), /damaged/],
    ['that is a login page', Buffer.from('<html>Sign in'), /damaged/],
    ['with a damaged story', zipOf([{ ...TWEE, statedCrc: 1 }, CLIP]), /damaged/],
    ['with a damaged clip', withClip({ statedCrc: 1 }), /damaged/],
    ['whose clip is larger than it says', withClip({ content: 'x'.repeat(1e6), statedSize: 10 }), /damaged/],
    ['whose clip is smaller than it says', withClip({ statedSize: 100 }), /damaged/],
    ['with a password', withClip({ isEncrypted: true }), /password/],
    ['packed with LZMA', withClip({ method: 14 }), /unusual/],
    ...[
      '../a.mp4',
      'a/../../a.mp4',
      '..\\a.mp4',
      '/etc/a.mp4',
      'C:\\a.mp4',
      '\\\\server\\a.mp4',
      '.. /a.mp4',
    ].map((name) => [`with the entry ${name}`, withClip({ name }), /points outside/] as const),
    ['with a link that leads out', withClip({ isLink: true, content: '../secret' }), /points outside/],
    ['with a damaged large clip', withClip({ content: randomBytes(1e5), statedCrc: 1 }), /damaged/],
    ['with a damaged clip that is stored', withClip({ method: 0, statedCrc: 1 }), /damaged/],
    ['with a path 40 folders deep', withClip({ name: 'a/'.repeat(40) + 'a.mp4' }), /unusual/],
    [
      'whose packs have over 10,000 entries together',
      zipOf({ 'a.intpak': HALF_FULL, 'b.intpak': HALF_FULL }),
      /over 10000 entries/,
    ],
    [
      'that swells to 40 MB of text',
      zipOf({ 'a.json': ' '.repeat(20e6), 'b.json': ' '.repeat(20e6) }),
      /far more text/,
    ],
    ['of 33 GB', withClip({ statedSize: 33e9 }, { zip64: true }), /over 32 GB/],
    [
      'of 10,001 files',
      zipOf(Array.from({ length: 10_001 }, (_, at) => ({ name: `${at}` }))),
      /over 10000 entries/,
    ],
  ])('of an archive %s is refused, and costs nothing that was open', async (_, bytes, why) => {
    const opened = await after(dropped(good, 'good.zip'), dropped(bytes, 'bad.zip'));
    expect(opened.problems.value).toEqual([expect.stringMatching(why)]);
    expect(opened.problems.value[0]).toMatch(/^bad\.zip: /);
    expect(opened.twine.value?.scenes.get('Start')?.clip).toBe('good.zip/Start.mp4');
  });
});
