import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hasHoles, readContainer } from '../../stories/container/read';
import { runsOf } from '../../player/subtitles/runs';
import { codecOf } from '../../player/video/codecs';
import { encodedVideo, filmWith, srtOf } from '../support/media/video';

function readable(bytes: Uint8Array) {
  const file = {
    size: bytes.length,
    bytesRead: 0,
    async read(start: number, end: number) {
      file.bytesRead += Math.min(end, bytes.length) - start;
      return bytes.subarray(start, end);
    },
  };
  return file;
}

const CUES: [number, number, string][] = [
  [1, 2.5, 'Déjà vu, 1 < 2\nand a second line'],
  [100, 400, 'A long one'],
  [590, 592, 'The last'],
];
const long = (name: string, codec: string, more: string[] = []): Buffer =>
  readFileSync(
    filmWith(name, {
      seconds: 600,
      picture: `${name.endsWith('webm') ? 'libvpx -deadline realtime -threads 1' : 'libx264 -preset ultrafast -b:v 200k -minrate 200k -maxrate 200k -bufsize 50k -x264-params nal-hrd=cbr'} -g 10 -pix_fmt yuv420p`,
      subtitles: [{ codec, language: 'fre', text: srtOf(...CUES) }],
      more,
    }),
  );

async function cuesOf(file: ReturnType<typeof readable>) {
  const read = (await readContainer(file))?.tracks.find(({ openCues }) => openCues)?.openCues?.();
  return async (from: number, to: number) =>
    (await read?.(from * 1000, to * 1000))?.cues.map(({ startMs, endMs, text }) => [
      startMs / 1000,
      endMs / 1000,
      runsOf(text)
        .map((run) => run.text)
        .join(''),
    ]);
}

describe.each([
  ['film.mkv', 'srt'],
  ['film.mkv', 'ass'],
  ['film.webm', 'webvtt'],
  ['film.mp4', 'mov_text'],
])('subtitles in %s as %s', (name, codec) => {
  test('are found in any order, each once, even one that began long before', async () => {
    const between = await cuesOf(readable(long(name, codec)));
    expect(await between(585, 595)).toEqual([CUES[2]]);
    expect(await between(300, 310)).toEqual([CUES[1]]);
    expect(await between(0, 600)).toEqual([CUES[0]]);
  });
});

test.each([
  ['film.mkv', 'srt'],
  ['film.mp4', 'mov_text'],
])('a subtitle near the end of %s costs a small part of the file', async (name, codec) => {
  const file = readable(long(name, codec));
  expect(await (await cuesOf(file))(585, 595)).toEqual([CUES[2]]);
  expect(file.bytesRead).toBeLessThan(file.size / 8);
});

test('a Matroska file with no index and no stated size gives its subtitles too', async () => {
  const file = readable(long('film.mkv', 'srt', ['-live', '1']));
  expect((await readContainer(file))?.isCutShort).toBe(false);
  const between = await cuesOf(file);
  expect([await between(585, 595), await between(0, 10)]).toEqual([[CUES[2]], [CUES[0]]]);
});

test('compressed subtitles in clusters of unknown size are read, and a damaged one is counted', async () => {
  const element = (id: string, ...parts: (Buffer | string)[]): Buffer => {
    const value = Buffer.concat(
      parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'hex') : part)),
    );
    return Buffer.concat([Buffer.from(id, 'hex'), Buffer.of(0x40, value.length), value]);
  };
  const cluster = (ms: string, words: Buffer): Buffer[] => [
    Buffer.from('1f43b675ff', 'hex'),
    element('e7', ms),
    element('a0', element('9b', '03e8'), element('a1', '81ffff00', words)),
  ];
  const encodings = element('6d80', element('6240', element('5034')));
  const track = element(
    'ae',
    element('d7', '01'),
    element('83', '11'),
    element('86', Buffer.from('S_TEXT/UTF8')),
    encodings,
  );
  const bytes = Buffer.concat([
    element('1a45dfa3'),
    Buffer.from('18538067ff', 'hex'),
    element('1654ae6b', track),
    ...cluster('03e9', Buffer.from('not deflated')),
    ...cluster('07d1', deflateSync('Hello')),
  ]);
  expect(await (await readContainer(readable(bytes)))?.tracks[0]?.openCues?.()(0, 10_000)).toEqual({
    cues: [{ startMs: 2000, endMs: 3000, text: 'Hello' }],
    unreadable: 1,
  });
});

const short = (name: string): Buffer =>
  readFileSync(
    filmWith(name, {
      seconds: 2,
      sounds: [
        { codec: 'ac3', language: 'fre', pitch: 440 },
        { codec: 'aac', language: 'ger', pitch: 440, disposition: 'default' },
      ],
      subtitles: [
        {
          codec: name.endsWith('mkv') ? 'srt' : 'mov_text',
          language: 'eng',
          text: srtOf([0, 1, 'Hi']),
          disposition: 'forced',
        },
      ],
    }),
  );

describe.each(['film.mkv', 'film.mp4'])('%s', (name) => {
  test('lists its tracks with their languages and flags', async () => {
    expect(await readContainer(readable(short(name)))).toMatchObject({
      isCutShort: false,
      lengthMs: expect.closeTo(2000, -3),
      tracks: [
        { id: 1, kind: 'picture' },
        { id: 2, kind: 'sound', language: 'fre', isDefault: false },
        { id: 3, kind: 'sound', language: 'ger', isDefault: true },
        { id: 4, kind: 'subtitles', language: 'eng', isForced: true },
      ],
    });
  });

  test('is known to be cut short, wherever the cut is', async () => {
    const bytes = short(name);
    const isCutShort = async (length: number) =>
      (await readContainer(readable(bytes.subarray(0, length))))?.isCutShort;
    await fc.assert(fc.asyncProperty(fc.integer({ min: 8, max: bytes.length - 1 }), isCutShort));
  });

  test('gives an answer or an error, and never hangs, whichever bytes are damaged', async () => {
    const whole = short(name);
    const damage = fc.array(
      fc.tuple(fc.integer({ min: -3000, max: 1500 }), fc.constantFrom(0, 1, 0x80, 0xff)),
      { minLength: 5, maxLength: 40 },
    );
    await fc.assert(
      fc.asyncProperty(damage, async (changes) => {
        const bytes = Buffer.from(whole);
        for (const [at, value] of changes) bytes[(at + bytes.length) % bytes.length] = value;
        const cues = await (await cuesOf(readable(bytes)))(0, 10).catch(() => []);
        return (cues ?? []).every(([from, to]) => from < to);
      }),
    );
  });
});

test('a stretch of zeros is a hole, and a whole file has none', async () => {
  const bytes = long('film.mkv', 'srt');
  expect(await hasHoles(readable(bytes))).toBe(false);
  expect(await hasHoles(readable(bytes.fill(0, 5e6, 6e6)))).toBe(true);
});

test.each(['mp4', 'mkv'])(
  'codecs are read from an %s file, and a cut-off one does no harm',
  async (container) => {
    const bytes = readFileSync(encodedVideo(`hevc.${container}`, 'libx265', 'eac3'));
    const codecsIn = async (file: ReturnType<typeof readable>) =>
      (await readContainer(file))?.tracks.map((track) => codecOf(track).name);
    expect(await codecsIn(readable(bytes))).toEqual(['HEVC', 'E-AC-3']);
    expect((await codecsIn({ ...readable(bytes.subarray(0, 40)), size: bytes.length })) ?? []).toEqual([]);
  },
);
