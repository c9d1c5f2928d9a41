// Inputs that try to crash the readers or make them work too hard, for the fuzz tests and the benchmark.
import type { Files } from './twine-film';

export const FORMATS = ['', 'harlowe', 'sugarcube', 'chapbook', 'snowman'];

/** The signs that some rule for a passage looks for. */
export const PASSAGE_SIGNS = [
  ...['[[', ']]', '[', ']', '->', '<-', '|', '[[A]]', '[[A][', '[img[', '[[A]] ', '[=', '|a>['],
  ...[
    '{',
    '}',
    '{if ',
    '{if a}',
    '{if a > 1 or b}',
    '{else}',
    '{at 1',
    '{remember a +1}',
    '{ending a}',
    '<img ',
    '{remember a}',
    '{code 1}',
    '{link to: ',
    '{{{',
    '}}}',
    '\n--\n',
    '\n[if a]\n',
  ],
  ...[
    '(',
    ')',
    '(a:',
    '(if:$a)[',
    '(else-if:$a)[',
    '(else:)',
    '(link:"a")[',
    '(goto:"A")',
    '(a:)+',
    '(after:1s)[',
  ],
  ...[
    '<<',
    '>>',
    '<<a ',
    '<<if $a>>',
    '<<elseif $a>>',
    '<</if>>',
    '<<goto ',
    '<<link ',
    '<<script>>',
    '<</script>>',
  ],
  ...['<<run ', '<<audio ', '<<cacheaudio ', '<%', '%>', '<% if (', 'go(', 'a(', '$a', '$a=', 's.a'],
  ...[
    '<',
    '>',
    '<a ',
    '<a data-passage=A>',
    '</a>',
    '<video ',
    '<video>',
    '<source src=a>',
    '<script>',
    '<nowiki>',
  ],
  ...[
    '<!--',
    '/*',
    '/%',
    '`',
    '"""',
    '"',
    "'",
    '\\',
    '\\"',
    '*',
    '*a ',
    '_',
    '_a ',
    '**',
    '//',
    '@@',
    '==',
    '!',
  ],
  ...['a', ' ', '\n', ':', ',', '.', '.mp4', '1', '&', '&amp;', '\u0301\u0323', '\u2028', '😀'],
];

export const TWEE_SIGNS = [
  '::',
  '\n::',
  '\n:: A\n',
  '\n:: StoryData\n',
  '[',
  ']',
  '{',
  '\\',
  ' ',
  '\r',
  'a',
  '[[A]]',
];

export const PAGE_SIGNS = [
  ...[
    '<tw-storydata name=a>',
    '</tw-storydata>',
    '<tw-passagedata name=a>',
    '</tw-passagedata>',
    '<div tiddler=a>',
  ],
  ...[
    '<div>',
    '</div>',
    '</b>',
    '<svg>',
    '<script>',
    '</script>',
    '<title>',
    '<!--',
    '-->',
    '<![CDATA[',
    '<a ',
  ],
  ...['<', '>', '"', "'", '=', ' ', 'a', '&', '&amp', '&#', '1', '[[a]]'],
];

export const SUBTITLE_SIGNS = [
  ...[
    'WEBVTT\n',
    'NOTE ',
    '00:00:01,000 --> 00:00:02,000',
    '00:01.0',
    ' --> ',
    '1',
    '1\n',
    ':',
    '-',
    ',',
    '.',
  ],
  ...[
    '[Script Info]\n',
    'Format: Start,',
    'End,Text\n',
    'Dialogue:',
    'Dialogue: 0,0:00:01.00,0:00:02.00,,,,,,,',
  ],
  ...['{', '}', '{\\p1}', '\\N', '<', '>', '<i>', '&', 'align:', '\n', '\r', '\u2028', ' ', 'a', 'ש', '\0'],
];

const repeated = (unit: string, length: number): string => unit.repeat(Math.floor(length / unit.length));

export const numbered = (count: number, part: (at: number) => string, between = ''): string =>
  Array.from({ length: count }, (_, at) => part(at)).join(between);

/** A story in Netflix's format with one segment. `rules` and `more` are JSON without its braces. */
export const storyJson = (rules: string, more = '"x":0'): string =>
  `{"initialSegment":"a","segments":{"a":{"startTimeMs":0}},${more},"momentsBySegment":{${rules}}}`;

const MB = 1_000_000;

/** A passage of 99 KB at full size. */
const passage =
  (unit: string, start = '') =>
  (share: number): Files => ({ 'story.twee': `:: Start\n${start}${repeated(unit, 99_000 * share)}` });

/** By name, a folder that is costly to read. `share` is its size, where 1 is near a limit. */
export const COSTLY_FOLDERS: Record<string, (share: number) => Files> = {
  'a passage of words': passage('word '),
  'a passage of `{if `': passage('{if '),
  'a passage of backticks': passage('`'),
  'a passage of `*a `': passage('*a '),
  'a passage of `_a `': passage('_a '),
  'a passage of `<<a `': passage('<<a '),
  'a passage of `(a:` lines': passage('(a:\n'),
  'a passage of `(a:)+`': passage('(a:)+'),
  'a passage of one unclosed insert': passage('a', '{'),
  'Twee of 30 MB, all headers': (share) => ({ 'story.twee': repeated('::\n', 30 * MB * share) }),
  'Twee of 30 MB, all links': (share) => ({
    'story.twee': numbered(400 * share, (at) => `:: P${at}\n${numbered(8000, (to) => `[[${to}]]\n`)}`),
  }),
  'StoryData of ten million objects': (share) => ({
    'story.twee': `:: Start\n:: StoryData\n[${repeated('{},', 30 * MB * share)}{}]`,
  }),
  '2,000 Twee files': (share) =>
    Object.fromEntries(Array.from({ length: 2000 * share }, (_, at) => [`${at}.twee`, `:: P${at}`])),
  '4,000 scenes, each with a clip.mp4': (share) => ({
    'story.twee': numbered(4000 * share, (at) => `:: P${at}\n<video src="${at}/clip.mp4"></video>\n`),
    ...Object.fromEntries(Array.from({ length: 4000 * share }, (_, at) => [`${at}/clip.mp4`, 'x'])),
  }),
  'a page of 8 MB, all unclosed tags': (share) => ({
    'story.html': `<tw-storydata name="a">${repeated('<i></b>', 8 * MB * share)}`,
  }),
  'subtitles of 8 MB, all carriage returns': (share) => ({
    'story.twee': ':: Start',
    'Start.srt': `00:01.0 --> 00:02.0${repeated('\r', 8 * MB * share)}a`,
  }),
  'JSON of ten million objects': (share) => ({
    'story.json': storyJson('', `"x":[${repeated('{},', 30 * MB * share)}{}]`),
  }),
  'JSON with 200,000 options': (share) => ({
    'story.json': storyJson(
      `"a":[{"startMs":0,"endMs":1,"choices":[${numbered(200_000 * share, () => '{}', ',')}]}]`,
    ),
  }),
};
