import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assemble } from '../../../stories/engine/assemble';
import { readStoryFile } from '../../../stories/engine/read-file';
import { StoryError } from '../../../stories/engine/story';
import { walk } from '../../../stories/engine/walk';
import { SAMPLE, assembled, bytesOf, choiceAt, segmentMap } from '../../support/media/player-stories';

const read = (content: unknown) =>
  readStoryFile('f.json', Buffer.isBuffer(content) ? content : bytesOf(content));

const WRAPPINGS = [
  (value: unknown) => ({ jsonGraph: { videos: { 1: { interactiveVideoMoments: { value } } } } }),
  (value: unknown) => ({ videos: { 1: { interactiveVideoMoments: { value } } } }),
  (value: unknown) => ({ interactiveVideoMoments: value }),
  (value: unknown) => value,
];
const ENCODINGS = [
  (text: string) => Buffer.from(text),
  (text: string) => Buffer.from(`\ufeff${text}`),
  (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  (text: string) => Buffer.from(text, 'utf16le'),
];

test('any label survives any wrapping, prefix, line ending and encoding', () => {
  const saved = fc.record({
    label: fc.string({ unit: 'grapheme' }),
    wrap: fc.constantFrom(...WRAPPINGS),
    prefix: fc.constantFrom(
      '',
      'bandersnatch=',
      'SegmentMap = ',
      'export default ',
      '// mine\nconst story = ',
    ),
    suffix: fc.constantFrom('', ';', ';\n', '\n\n'),
    newline: fc.constantFrom('\n', '\r\n'),
    encode: fc.constantFrom(...ENCODINGS),
  });
  fc.assert(
    fc.property(saved, ({ label, wrap, prefix, suffix, newline, encode }) => {
      const moments = { momentsBySegment: { a: [choiceAt(0, [{ text: label }])] } };
      const text = (prefix + JSON.stringify(wrap(moments), null, 1) + suffix).replaceAll('\n', newline);
      expect(read(encode(text)).rules?.moments.get('a')?.[0]?.choice?.options[0]?.base.label).toBe(
        label.trim(),
      );
    }),
    { numRuns: 300 },
  );
});

test('a legacy code page is read, and the guess is noted', () => {
  const file = read(
    Buffer.from(JSON.stringify({ ...segmentMap('a'), title: 'Le café de la forêt à côté' }), 'latin1'),
  );
  expect(file.map?.title).toBe('Le café de la forêt à côté');
  expect(assemble([file]).notes).toEqual([expect.stringContaining('read as windows-1252')]);
});

describe('a file is refused by name and cause', () => {
  const moment = (more: object) => ({ momentsBySegment: { a: [choiceAt(0, [{}], { ...more })] } });
  test.each([
    ['', 'It is empty'],
    ['{\n"segments": {\n"a" 1}}', 'not valid JSON at line 3'],
    ['{"segments": {', 'stops in the middle'],
    ['SegmentMap={"segments": (globalThis.ran = true)}', 'not valid JSON'],
    [{ name: 'a package' }, 'not a story file'],
    [{ segments: {} }, 'initialSegment is missing'],
    [
      { initialSegment: 'a', segments: { a: { startTimeMs: '0' } } },
      'segments.a.startTimeMs should be number',
    ],
    [{ initialSegment: 'a', segments: { a: { startTimeMs: 5, endTimeMs: 5 } } }, 'not after its start'],
    [
      { momentsBySegment: {}, preconditions: { p: ['not', ['xor', 1]] } },
      'preconditions.p uses the unknown operator "xor"',
    ],
    [{ momentsBySegment: {}, preconditions: { p: ['eql', 1] } }, 'it takes 2'],
    [moment({ defaultChoiceIndex: 3 }), 'defaultChoiceIndex is 3'],
    [moment({ inputConfig: { sequence: 'abc' } }), 'should be 1 to 12 digits'],
    [moment({ correctIndex: 1 }), 'quiz title (it has "correctIndex")'],
    [{ type: 'triviaQuest', momentsBySegment: {} }, 'quiz title'],
    [{ type: 'battleKitty', momentsBySegment: {} }, 'Battle Kitty'],
    ['['.repeat(201) + ']'.repeat(201), 'more than 200 levels'],
    [Buffer.alloc(32 * 1024 * 1024 + 1), 'over 32 MB'],
  ])('case %#', (content, cause) => {
    expect(() => read(content)).toThrow(/^f\.json: /);
    expect(() => read(content)).toThrow(cause);
    expect(globalThis).not.toHaveProperty('ran');
  });

  test('brackets inside a string are not nesting', () => {
    expect(read({ ...segmentMap('a'), title: `"${'['.repeat(300)}` }).map?.title).toHaveLength(301);
  });
});

describe('faults', () => {
  const chain = Array.from({ length: 5000 }, (_, at) => [`g${at}`, [{ segmentGroup: `g${at + 1}` }]]);
  test.each([
    [
      { momentsBySegment: { a: [choiceAt(0, [{ segmentId: 'z' }])] } },
      'the segment "z", which does not exist',
    ],
    [{ momentsBySegment: { a: [choiceAt(0, [{ sg: 'z' }])] } }, 'the group "z", which does not exist'],
    [{ momentsBySegment: { z: [{ startMs: 0 }] } }, 'moments for the segment "z"'],
    [{ momentsBySegment: { a: [choiceAt(50_000, [{}])] } }, 'outside its segment'],
    [{ segmentGroups: { g: [{ segment: 'a', precondition: 'z' }] } }, 'the precondition "z"'],
    [
      { segmentGroups: { g: [{ segmentGroup: 'h' }], h: [{ segmentGroup: 'g' }] } },
      'groups form a cycle: g → h → g',
    ],
    [{ preconditions: { p: ['not', ['precondition', 'p']] } }, 'preconditions form a cycle: p → p'],
    [{ segmentGroups: Object.fromEntries([...chain, ['g5000', []]]) }, 'more than 200 levels'],
  ])('case %#', (moments, cause) => {
    const { faults } = assembled(segmentMap('a'), moments);
    expect(faults).toEqual([expect.stringContaining(cause)]);
    expect(faults[0]).toMatch(/^moments\.json: /);
  });

  test('of the map name the map', () => {
    expect(assembled({ ...segmentMap('a>z'), initialSegment: 'y' }, {}).faults).toEqual([
      'map.json: The initialSegment "y" does not exist.',
      'map.json: Segment "a" has the defaultNext "z", which does not exist.',
    ]);
  });
});

describe('whatever the input, the only failure is a StoryError', () => {
  function isHandled(bytes: Buffer): boolean {
    try {
      const { story, faults } = assemble([read(bytes)]);
      if (story && faults.length === 0) walk(story, ['1', '0', '-', '-']);
      return true;
    } catch (error) {
      return error instanceof StoryError;
    }
  }

  const paths = (node: unknown): string[][] =>
    typeof node === 'object' && node
      ? Object.entries(node).flatMap(([key, value]) => [[key], ...paths(value).map((rest) => [key, ...rest])])
      : [];

  test('random bytes', () => {
    fc.assert(fc.property(fc.uint8Array({ maxLength: 300 }), (bytes) => isHandled(Buffer.from(bytes))));
  });

  test('a good story with one value replaced', () => {
    const whole = JSON.parse(JSON.stringify({ ...SAMPLE.map, ...SAMPLE.moments }));
    fc.assert(
      fc.property(fc.constantFrom(...paths(whole)), fc.jsonValue({ maxDepth: 2 }), (path, value) => {
        const copy = structuredClone(whole);
        path.slice(0, -1).reduce((node, key) => node[key], copy)[path.at(-1) ?? ''] = value;
        return isHandled(bytesOf(copy));
      }),
      { numRuns: 1500 },
    );
  });
});
