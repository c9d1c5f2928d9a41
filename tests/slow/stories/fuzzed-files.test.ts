// Seeded damage and random folders, against the code that opens archives and recognises files. FUZZ_SEED tries others.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  FileIndex,
  nameKey,
  percentDecoded,
  percentEncoded,
  resolveAddress,
} from '../../../shared/text/file-names';
import { pathInside } from '../../../stories/archive/entry-names';
import { ArchiveError } from '../../../stories/archive/limits';
import { describe as summaryOf, problemsOf } from '../../../stories/files/describe';
import { recognise } from '../../../stories/files/recognise';
import { fromBytes } from '../../../stories/files/source';
import { mp4Shell } from '../../support/media/handed-over';
import { SAMPLE, bytesOf } from '../../support/media/player-stories';
import { published } from '../../support/media/twine-film';
import { zipOf } from '../../support/media/zip';

const seed = Number(process.env.FUZZ_SEED ?? 1);
const TWEE = ':: Start\n[[Two]]\n:: Two';
const PACK = zipOf({ 'map.json': bytesOf(SAMPLE.map), 'info.json': bytesOf(SAMPLE.moments) });

const damaged = (whole: Uint8Array) =>
  fc
    .tuple(
      fc.array(fc.tuple(fc.nat(whole.length - 1), fc.oneof(fc.nat(255), fc.constantFrom(0, 255))), {
        maxLength: 4,
      }),
      fc.option(fc.nat(whole.length), { freq: 2, nil: undefined }),
      fc.nat(4),
    )
    .map(([changes, length, dice]) => {
      const bytes = Uint8Array.from(whole);
      for (const [at, value] of changes) bytes[at] = value;
      return bytes.subarray(0, dice === 0 ? length : undefined);
    });

test('a damaged archive is refused with a cause, or gives only bytes that were put in it', () => {
  const entries = [
    { name: 'a/story.twee', content: TWEE },
    { name: 'a/Start.mp4', content: mp4Shell(), method: 0 },
    { name: Buffer.from('a/Caf\x82.txt', 'latin1'), content: 'long '.repeat(9000) },
    { name: 'b.intpak', content: PACK },
  ];
  const contents = [...entries.map(({ content }) => content), bytesOf(SAMPLE.map), bytesOf(SAMPLE.moments)];
  const known = new Set(contents.map((content) => Buffer.from(content).toString('hex')));
  const archives = fc.oneof(damaged(zipOf(entries)), damaged(zipOf(entries, { zip64: true })));
  return fc.assert(
    fc.asyncProperty(archives, async (bytes) => {
      const found = await recognise([fromBytes(bytes, 'x.zip')]);
      expect(summaryOf(found)).toMatch(/\w/);
      for (const { source } of found.items.filter((item) => item.source.unpack)) {
        expect(source.path.split('/')).not.toContain('..');
        const read = await source.read(0, source.size).catch((error: unknown) => error);
        if (read instanceof Uint8Array) expect(known).toContain(Buffer.from(read).toString('hex'));
        else expect(read).toBeInstanceOf(ArchiveError);
      }
    }),
    { seed, numRuns: 1000 },
  );
});

test('any folder is described, in any order of its files, and a shelf accounts for each of them', () => {
  const WHOLE: [string, string | Uint8Array][] = [
    ['.twee', TWEE],
    ['.twee', `:: StoryTitle\nOne\n${TWEE}`],
    ['.twee', ':: Part'],
    ['.html', published({ Start: '[[A]]', A: '' }, 'One')],
    ['.html', published({ Hall: '' }, 'Two')],
    ['.html', '<script>go()</script><video>'],
    ['.html', '<p>Enjoy'],
    ['.json', bytesOf(SAMPLE.map)],
    ['-info.json', bytesOf(SAMPLE.moments)],
    ['.json', '{"Directory": "C:\\\\A.mp4"}'],
    ['.mp4', mp4Shell()],
    ['.mp4', mp4Shell()],
    ['.mp4.part', mp4Shell()],
    ['.en.srt', '1\n00:00:01,000 --> 00:00:02,000\nHi'],
    ['.png', 'x'],
    ['.intpak', PACK],
    ['.zip', zipOf({ 'story.twee': TWEE, 'Start.mp4': mp4Shell() })],
    ['.zip', zipOf({ 'a.mov': 'x' })],
    ['.rar', 'Rar!\x1a\x07'],
    ['.pdf', '%PDF-'],
  ];
  const content = fc.oneof(
    ...WHOLE.map(([ending, whole]) => {
      const bytes = Buffer.from(whole);
      return fc.tuple(
        fc.constant(ending),
        fc.oneof({ weight: 5, arbitrary: fc.constant(bytes) }, damaged(bytes)),
      );
    }),
  );
  const file = fc
    .tuple(
      fc.array(fc.constantFrom('A/', 'B/', 'É /'), { maxLength: 3 }),
      fc.constantFrom('A', 'B', 'index', 'Start', 'direct', 'A-mended'),
      content,
    )
    .map(([folders, stem, [ending, bytes]]) => fromBytes(bytes, `Top/${folders.join('')}${stem}${ending}`));
  const folders = fc.uniqueArray(file, { selector: ({ path }) => path, maxLength: 14, size: 'max' });
  return fc.assert(
    fc.asyncProperty(folders, async (sources) => {
      const found = await recognise(sources);
      expect(summaryOf(await recognise(sources.toReversed()))).toBe(summaryOf(found));
      if (found.kind !== 'shelf') return;
      const owned = found.titles.flatMap(({ work }) => work.items.map(({ source }) => source.path));
      const isListed = (path: string) =>
        found.leftovers.some((each) => `${path}/`.startsWith(`${each.path}/`));
      const paths = found.items.map(({ source }) => source.path);
      expect(paths.filter((path) => !owned.includes(path) && !isListed(path))).toEqual([]);
      expect(sources.filter(({ path }) => !paths.some((each) => `${each}/`.startsWith(`${path}/`)))).toEqual(
        [],
      );
      expect(new Set(found.titles.map(({ path }) => path)).size).toBe(found.titles.length);
      for (const { work } of found.titles)
        if (work.kind === 'nothing') expect(problemsOf(work)).not.toEqual([]);
    }),
    { seed, numRuns: 3000 },
  );
});

test('no entry’s name leads out of its archive', () => {
  const names = fc.string({ unit: fc.constantFrom('.', '..', '/', '\\', ' ', 'a', 'C:', '\0') });
  fc.assert(
    fc.property(
      names,
      (name) => void expect(pathInside(name) ?? '').not.toMatch(/^\/|\\|\0|(^|\/)\.\.[. ]*(\/|$)/),
    ),
    { seed, numRuns: 5000 },
  );
});

test('any name is found from its address, in either Unicode form', () => {
  const names = fc.string({ unit: 'grapheme', minLength: 1 }).filter((name) => !/[/\\%]|^\.+$/.test(name));
  fc.assert(
    fc.property(names, fc.constantFrom('NFC', 'NFD'), (name, form) => {
      const address = percentEncoded(name.normalize(form));
      expect(nameKey(percentDecoded(address))).toBe(nameKey(name));
      expect(new FileIndex([[`a/${name}`, 1]]).get(resolveAddress(address, 'a/index.html')?.path ?? '')).toBe(
        1,
      );
    }),
    { seed, numRuns: 5000 },
  );
});
