import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readSubtitles } from '../../../stories/subtitles/read';
import { withoutTimelineOffset } from '../../../stories/subtitles/timeline';
import { runsOf } from '../../../player/subtitles/runs';
import { subtitleWarnings } from '../../../player/video/warnings';

const stamp = (ms: number, mark: string): string =>
  new Date(ms).toISOString().slice(11, 23).replace('.', mark);
const srtOf = (text: string): string => `1\n00:00:01,000 --> 00:00:02,000\n${text}\n`;

/** Encodes in a single-byte code page by looking each character up in its decoder. */
function inCodePage(text: string, codePage: string): Uint8Array {
  const table = new TextDecoder(codePage).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  return Uint8Array.from(text, (character) => table.indexOf(character));
}

test('cues survive either format, any line ending and any Unicode encoding', async () => {
  const line = fc.string({ unit: 'grapheme', maxLength: 20 }).map((text) => `«${text}»`);
  const cue = fc.tuple(
    fc.nat(20_000_000),
    fc.integer({ min: 1, max: 9000 }),
    fc.array(line, { minLength: 1, maxLength: 2 }),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(cue, { minLength: 1 }),
      fc.constantFrom(',', '.'),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.constantFrom('\n\n', '\n \n', '\n'),
      fc.constantFrom<BufferEncoding>('utf8', 'utf16le'),
      async (raw, mark, newline, between, encoding) => {
        const cues = raw.map(([startMs, length, lines]) => ({
          startMs,
          endMs: startMs + length,
          text: lines.join('\n'),
        }));
        const blocks = cues.map(
          (each, at) =>
            `${at + 1}\n${stamp(each.startMs, mark)} --> ${stamp(each.endMs, mark)}\n${each.text}`,
        );
        const text = `\ufeff${mark === '.' ? 'WEBVTT\n\n' : ''}${blocks.join(between)}`.replaceAll(
          '\n',
          newline,
        );
        const read = await readSubtitles(Buffer.from(text, encoding));
        expect(read.cues).toEqual(cues.sort((a, b) => a.startMs - b.startMs));
      },
    ),
  );
});

test('any bytes give only well-formed cues', async () => {
  const parts = fc.array(
    fc.oneof(
      fc.uint8Array(),
      fc.constantFrom(srtOf(''), '-->', '\n', 'NOTE', 'REGION').map((text) => Buffer.from(text)),
    ),
  );
  await fc.assert(
    fc.asyncProperty(parts, async (chunks) => {
      const { cues } = await readSubtitles(Buffer.concat(chunks));
      return cues.every(({ startMs, endMs, text }) => startMs < endMs && text !== '');
    }),
  );
});

test('WebVTT notes, styles, ids, settings and short times are not shown', async () => {
  const vtt =
    'WEBVTT\n\nNOTE mine\n\nSTYLE\n::cue { color: red }\n\nintro\n00:01.500 --> 00:02.000 line:0 align:start\nHello\n';
  expect((await readSubtitles(Buffer.from(vtt))).cues).toEqual([
    { startMs: 1500, endMs: 2000, text: 'Hello' },
  ]);
});

test('a stray byte or a control character spoils nothing else', async () => {
  const bytes = Buffer.concat([Buffer.from(`WEBVTT\n\n${srtOf('Déjà été\0')}\nNOTE `), Buffer.of(0xe9)]);
  expect(await readSubtitles(bytes)).toMatchObject({
    cues: [{ text: 'Déjà été' }],
    guessedEncoding: undefined,
  });
});

describe('legacy code pages', () => {
  test.each([
    ['windows-1252', 'Il n’y a pas de café à la gare, et le train est déjà parti.'],
    ['windows-1251', 'Мы не знаем, что находится за этой дверью, но нам придётся её открыть.'],
    ['windows-1250', 'Nie wiem, co się stało, ale ktoś już otworzył te drzwi i wziął śniadanie.'],
    ['windows-1253', 'Άκου. Δεν ξέρουμε τι υπάρχει πίσω από την πόρτα, αλλά πρέπει να την ανοίξουμε.'],
  ])('%s is guessed', async (codePage, text) => {
    const { cues, guessedEncoding } = await readSubtitles(inCodePage(srtOf(text), codePage));
    expect(cues[0]?.text).toBe(text);
    expect(guessedEncoding).toBeDefined();
  });

  test('the viewer can overrule the guess', async () => {
    expect((await readSubtitles(inCodePage(srtOf('Да'), 'koi8-r'), 'koi8-r')).cues[0]?.text).toBe('Да');
  });
});

describe('tags', () => {
  test('style the words, or are dropped', async () => {
    const text = '{\\an8}<font color="red"><i>So</i></font> <c.loud>R&amp;B</c>';
    const { cues } = await readSubtitles(Buffer.from(srtOf(text)));
    expect(runsOf(cues[0].text)).toEqual([
      { text: 'So', styles: ['i'] },
      { text: ' ', styles: [] },
      { text: 'R&B', styles: [] },
    ]);
  });

  test.each(['<img src=x onerror=alert(1)>', '<script>x</script>', 'I <3 you, 1 < 2', '&constructor;'])(
    '%s stays text',
    (text) => expect(runsOf(text)).toEqual([{ text, styles: [] }]),
  );
});

test('an early end and unreadable times are warned of', async () => {
  const subtitles = await readSubtitles(
    Buffer.from(`${srtOf('One')}\n2\n00:00:0x,000 --> 00:00:04,000\nTwo\n`),
  );
  expect(subtitleWarnings('a.srt', subtitles, 600_000).map(({ text }) => text)).toEqual([
    expect.stringContaining('end at 0:02, far earlier than the story, which runs to 10:00'),
    expect.stringContaining('1 of its subtitles'),
  ]);
  expect(subtitleWarnings('a.srt', { ...subtitles, unreadable: 0 }, 30_000)).toEqual([]);
});

test.each([
  ['a scene’s, from 01:00:00', [60.5, 61], undefined, [0.5, 1]],
  ['a scene’s, from 10:00:00', [600.5], undefined, [0.5]],
  ['a film’s that run past its end', [61, 149], 90, [1, 89]],
  ['a film’s that only start late', [61, 80], 90, [61, 80]],
  ['any that start in the first hour', [59, 149], 90, [59, 149]],
])('the hours of an editor’s timeline, in subtitles: %s', (_, minutes, length, moved) => {
  const cues = minutes.map((at) => ({ startMs: at * 60_000, endMs: at * 60_000 + 900, text: 'Hi' }));
  expect(withoutTimelineOffset({ cues, unreadable: 0 }, length && length * 60_000).cues).toEqual(
    moved.map((at) => ({ startMs: at * 60_000, endMs: at * 60_000 + 900, text: 'Hi' })),
  );
});

describe('no words are lost', () => {
  const AT = '00:00:01,000 --> 00:00:03,000';
  const NEXT = '2\n00:00:04,000 --> 00:00:06,000\nGood.';
  async function shown(text: string): Promise<(string | number)[]> {
    const { cues, unreadable } = await readSubtitles(Buffer.from(text));
    return [
      ...cues.map((cue) =>
        runsOf(cue.text)
          .map((run) => run.text)
          .join(''),
      ),
      unreadable,
    ];
  }

  test.each([
    ['after a blank line', `${AT}\n\nTea.`, 'Tea.'],
    ['after a line of spaces', `${AT}\n \xa0\nTea.`, 'Tea.'],
    ['around a blank line', `${AT}\nTea.\n\nCups.`, 'Tea.\nCups.'],
    ['on the timing’s line', `${AT} X1:10 Y1:20 Tea.`, 'Tea.'],
    ['that are a number', `${AT}\n1984`, '1984'],
    ['that look like a note', `${AT}\nTea.\n\nNOTE TO SELF`, 'Tea.\nNOTE TO SELF'],
    ['that look like a tag', `${AT}\n<I am here>`, '<I am here>'],
    ['that look like times', `${AT}\n10:30 - 11:00`, '10:30 - 11:00'],
    ['with breaks as tags', `${AT}\nA<br>B<br />C\\ND\\hE`, 'A\nB\nC\nD\xa0E'],
    ['under a short arrow', '00:00:01,000 -> 00:00:03,000\nTea.', 'Tea.'],
    ['under a long dash', '0:0:1:000 —> 0:0:3:000\nTea.', 'Tea.'],
    ['under swapped times', '00:00:03,000 --> 00:00:01,000\nTea.', 'Tea.'],
  ])('%s', async (_, cue, words) => {
    const text = `1\n${cue}\n\n${NEXT}`;
    expect(await shown(text)).toEqual([words, 'Good.', 0]);
    expect(await shown(text.replaceAll('\n', '\r\n\r\n'))).toEqual([words, 'Good.', 0]);
  });

  test.each([
    '00:00:01,000 --> 00:00:01,000',
    '01:00:01,000 --> 00:00:03,000',
    '00:00:01,000 00:00:03,000',
    '00:00:01,000 --> soon',
    'no timing at all',
  ])('without being counted, under %j', async (timing) =>
    expect(await shown(`1\n${timing}\nTea.\n\n${NEXT}`)).toEqual(['Good.', 1]),
  );

  test('in automatic captions', async () => {
    const vtt =
      'WEBVTT\nKind: captions\n\n00:00.100 --> 00:02.000 align:start\n \nthe<00:00:00.500><c> tea</c>\n\nname\n00:02.000 --> 00:03.000\nNOTE this\n';
    expect(await shown(vtt)).toEqual(['the tea', 'NOTE this', 0]);
  });

  test('in an ASS file, which loses only its styling', async () => {
    const events = [
      '[Script Info]\n[V4+ Styles]\nFormat: Name, Fontname\n[Events]\nFormat: Layer, Start, End, Style, Text',
      'Comment: 0,0:00:00.00,0:00:01.00,Default,Not for show',
      'Dialogue: 0,0:00:01.00,0:00:02.50,Default,{\\i1}Yes,{\\i0} <b> & no\\NTwo',
      'Dialogue: 1,0:00:01.00,0:00:02.50,Shadow,Yes, <b> & no\\NTwo',
      'Dialogue: 0,0:00:03.00,0:00:04.00,Sign,{\\p1}m 0 0 l 9 9{\\p0}Exit',
      'Dialogue: 0,later,0:00:04.00,Default,Lost',
    ];
    expect(await shown(events.join('\n'))).toEqual(['Yes, <b> & no\nTwo', 'Exit', 1]);
  });

  test('or turned round, unless they were typed for a left-to-right player', async () => {
    expect(await shown(srtOf('<i>?שלום</i>\n.מה נשמע -\nOK.'))).toEqual(['שלום?\n- מה נשמע.\nOK.', 0]);
    const proper = '- שלום.\n...ואז\nרציתי -';
    expect(await shown(srtOf(proper))).toEqual([proper, 0]);
  });
});

test.each([
  ['film.bg.srt', 'windows-1251', 'Къде беше?'],
  ['film.hrv.srt', 'windows-1250', 'Hvala što si već tu.'],
  ['film.cs.srt', 'iso-8859-2', 'Už jsi přišel?'],
  ['film.Polish.srt', 'windows-1250', 'Są tutaj.'],
  ['film.th.srt', 'windows-874', 'ขอบคุณ'],
  ['film.ru.srt', 'koi8-r', 'Где ты был?'],
  ['film.sr.srt', 'windows-1250', 'Već je kasno, čekam.'],
  ['film.sr.srt', 'windows-1251', 'Већ је касно.'],
  ['film-cp1254.srt', 'windows-1254', 'Işık'],
])('%s is read as %s, by its name', async (name, codePage, text) =>
  expect((await readSubtitles(inCodePage(srtOf(text), codePage), '', name)).cues[0]?.text).toBe(text),
);
