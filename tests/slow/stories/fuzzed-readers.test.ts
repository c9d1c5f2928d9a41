// The readers of stories, subtitles and videos, on seeded random input. Each gives a result or a clear refusal.
// Cost is bounded by counting what is read and made, and by a cap on memory. `npm run bench -- costly` has the times.
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { drawStory } from '../../../cli/story/map';
import { readContainer } from '../../../stories/container/read';
import { assemble } from '../../../stories/engine/assemble';
import { readStoryFile } from '../../../stories/engine/read-file';
import { StoryError, type Story } from '../../../stories/engine/story';
import { walk } from '../../../stories/engine/walk';
import { readSubtitles } from '../../../stories/subtitles/read';
import { runNode } from '../../support/command/command';
import {
  COSTLY_FOLDERS,
  FORMATS,
  PAGE_SIGNS,
  PASSAGE_SIGNS,
  SUBTITLE_SIGNS,
  TWEE_SIGNS,
} from '../../support/media/hostile';
import { filmOf, writeFiles } from '../../support/media/twine-film';
import { filmWith, srtOf } from '../../support/media/video';

const seeded = (numRuns: number) => ({ seed: Number(process.env.FUZZ_SEED ?? 1), numRuns });

/** A jumble of signs, in which some runs of signs are repeated many times. */
function jumbleOf(signs: string[]): fc.Arbitrary<string> {
  const run = fc.array(fc.constantFrom(...signs), { minLength: 1, maxLength: 4 });
  return fc
    .array(fc.tuple(run, fc.constantFrom(1, 1, 1, 1, 1, 2, 3, 250)), { maxLength: 10 })
    .map((runs) => runs.map(([parts, times]) => parts.join('').repeat(times)).join(''));
}

/** Any other error is a crash, and fails the test. */
function unlessRefused<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof StoryError)) throw error;
    expect(error.message).toMatch(/\w.*\.$/s);
    return undefined;
  }
}

function expectToPlay(story: Story): void {
  const segments = unlessRefused(() => walk(story, ['0', '-', '1', '0']).segments) ?? [];
  expect(segments.filter((id) => !story.segments.has(id))).toEqual([]);
}

describe('Twine', () => {
  async function expectFilmOrFaults(name: string, text: string): Promise<void> {
    const {
      story,
      scenes,
      faults,
      warnings = [],
      notes,
    } = await filmOf({ [name]: text }, ['A.mp4', 'a.mp3']);
    const made = JSON.stringify([[...scenes.values()], faults, warnings, notes]);
    expect(made.length).toBeLessThan(50 * text.length + 2000);
    if (faults.length === 0) expectToPlay(story);
  }

  test.each(FORMATS)('passages in the format "%s"', (format) =>
    fc.assert(
      fc.asyncProperty(jumbleOf(PASSAGE_SIGNS), (text) =>
        expectFilmOrFaults('a.twee', `:: StoryData\n{"format":"${format}"}\n:: Start\n${text}\n:: A`),
      ),
      seeded(600),
    ),
  );

  test.each([
    ['a.twee', '::', TWEE_SIGNS],
    ['a.html', '<tw-storydata name=a>', PAGE_SIGNS],
  ])('files such as %s', (name, start, signs) =>
    fc.assert(
      fc.asyncProperty(jumbleOf(signs), (text) => expectFilmOrFaults(name, start + text)),
      seeded(600),
    ),
  );
});

test('SRT, WebVTT and ASS give cues in order, and no more words than the file has', () =>
  fc.assert(
    fc.asyncProperty(jumbleOf(SUBTITLE_SIGNS), fc.uint8Array({ maxLength: 4 }), async (text, noise) => {
      const bytes = Buffer.concat([Buffer.from(text), noise]);
      const { cues } = await readSubtitles(bytes);
      const starts = cues.map(({ startMs }) => startMs);
      expect(starts).toEqual(starts.toSorted((a, b) => a - b));
      expect(cues.filter(({ startMs, endMs, text }) => !(startMs < endMs && text))).toEqual([]);
      // An ampersand in ASS becomes "&amp;".
      expect(cues.map((cue) => cue.text).join('').length).toBeLessThanOrEqual(5 * bytes.length);
    }),
    seeded(3000),
  ));

test('a story in Netflix’s format with any values replaced is refused, has faults, or plays and can be drawn', () => {
  const demo = ['segments', 'moments'].map((name) => readFileSync(`player/demo/${name}.json`, 'utf8'));
  const whole = JSON.stringify(Object.assign({}, ...demo.map((json) => JSON.parse(json))));
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom('__proto__', 'constructor', ['not'], ['precondition', 'x'], [{}], -1, 1e308),
    fc.constantFrom(...Object.keys(JSON.parse(whole).segments)),
  );
  let count = 0;
  JSON.parse(whole, () => count++);
  const changes = fc.array(fc.tuple(fc.nat(count - 1), value), { minLength: 1, maxLength: 3 });
  let played = 0;
  fc.assert(
    fc.property(changes, (changed) => {
      const byPlace = new Map(changed);
      let place = -1;
      const json = JSON.stringify(
        JSON.parse(whole, (_, own) => (byPlace.has(++place) ? byPlace.get(place) : own)),
      );
      const { story, faults } =
        unlessRefused(() => assemble([readStoryFile('a.json', Buffer.from(json))])) ?? {};
      if (!story || faults?.length) return;
      expectToPlay(story);
      if (++played % 10 === 0) expect(drawStory(story)).not.toContain('NaN');
    }),
    seeded(3000),
  );
  expect(played).toBeGreaterThan(100);
});

describe('videos', () => {
  /** Reads every subtitle, and says how many bytes that read and how many letters it made. */
  async function costOf(bytes: Uint8Array) {
    const cost = { bytesRead: 0, letters: 0 };
    const container = await readContainer({
      size: bytes.length,
      async read(start, end) {
        const part = bytes.subarray(start, end);
        cost.bytesRead += part.length;
        return part;
      },
    });
    for (const { openCues } of container?.tracks ?? [])
      for (const { startMs, endMs, text } of (await openCues?.()(0, Infinity))?.cues ?? []) {
        expect(startMs).toBeLessThan(endMs);
        cost.letters += text.length;
      }
    return cost;
  }

  test.each([
    ['film.mkv', 'srt'],
    ['film.mkv', 'ass'],
    ['film.mp4', 'mov_text'],
  ])('%s with %s, damaged anywhere', (name, codec) => {
    const text = srtOf([0, 1, 'One'], [1, 2, 'Two'], [2, 3, 'Three']);
    const whole = readFileSync(filmWith(name, { seconds: 3, subtitles: [{ codec, language: 'eng', text }] }));
    const byte = fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), fc.nat(255));
    const damage = fc.array(fc.tuple(fc.nat(whole.length - 1), byte, fc.constantFrom(1, 1, 4)), {
      maxLength: 30,
    });
    return fc.assert(
      fc.asyncProperty(damage, async (changes) => {
        const bytes = Buffer.from(whole);
        for (const [at, value, length] of changes) bytes.fill(value, at, Math.min(at + length, bytes.length));
        const { bytesRead, letters } = await costOf(bytes);
        expect(bytesRead).toBeLessThan(50 * bytes.length);
        expect(letters).toBeLessThan(bytes.length);
      }),
      seeded(1500),
    );
  });

  const words = (...numbers: number[]): Buffer =>
    Buffer.from(numbers.map((number) => number.toString(16).padStart(8, '0')).join(''), 'hex');

  test('an MP4 whose subtitles all lie in one place', async () => {
    function box(type: string, ...parts: Buffer[]): Buffer {
      const content = Buffer.concat(parts);
      return Buffer.concat([words(content.length + 8), Buffer.from(type), content]);
    }
    const count = 2000;
    const tables = box(
      'stbl',
      box('stsd', words(0, 1), box('tx3g')),
      box('stsz', words(0, 20_000, count)),
      box('stts', words(0, 1, count, 1000)),
      box('stsc', words(0, 1, 1, 1, 1)),
      box('stco', words(0, count, ...Array<number>(count).fill(8))),
    );
    const media = [box('hdlr', words(0, 0), Buffer.from('sbtl')), box('mdhd', words(0, 0, 0, 1000, 0, 0))];
    const bytes = Buffer.concat([
      box('mdat', Buffer.alloc(20_000, 'a')),
      box('moov', box('trak', box('tkhd', words(1, 0, 0, 1)), box('mdia', ...media, box('minf', tables)))),
    ]);
    expect((await costOf(bytes)).letters).toBe(19_998);
  });

  test('a Matroska subtitle that inflates a thousandfold', async () => {
    function element(id: string, ...parts: Buffer[]): Buffer {
      const content = Buffer.concat(parts);
      return Buffer.concat([Buffer.from(id, 'hex'), words(0x10000000 + content.length), content]);
    }
    const track = [
      element('d7', words(1)),
      element('83', words(17)),
      element('86', Buffer.from('S_TEXT/UTF8')),
    ];
    const block = (text: string | Buffer): Buffer => element('a3', words(0x81000000), deflateSync(text));
    const bytes = Buffer.concat([
      element('1a45dfa3'),
      element(
        '18538067',
        element('1654ae6b', element('ae', ...track, element('6d80', element('6240', element('5034'))))),
        element('1f43b675', element('e7', words(0)), block(Buffer.alloc(20e6, 'a')), block('Hello')),
      ),
    ]);
    expect((await costOf(bytes)).letters).toBe('Hello'.length);
  });
});

test.each(Object.keys(COSTLY_FOLDERS))('%s is checked within 400 MB of heap', async (name) => {
  const folder = writeFiles(COSTLY_FOLDERS[name](1));
  const command = runNode([
    '--max-old-space-size=400',
    'dist/cli/show-of-hands.cjs',
    'story',
    'check',
    folder,
  ]);
  expect([0, 1]).toContain(await command.exited);
  expect(command.output).toMatch(/^(No faults\.|\d+ faults?:|It plays, but)/m);
  expect(command.output.length).toBeLessThan(500_000);
});
