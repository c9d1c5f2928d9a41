import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadEntitiesFor } from '../../../stories/subtitles/entities';
import { readScript } from '../../../stories/twine/read-script';

await loadEntitiesFor('&amp;');

const linksOf = (text: string, format?: string) =>
  readScript(text, format).ways.map(({ label, target }) => `${label} > ${target}`);

test.each([
  ['[[Hall]]', 'Hall > Hall'],
  ['[[Go|Hall]]', 'Go > Hall'],
  ['[[Go->Hall]]', 'Go > Hall'],
  ['[[Hall<-Go]]', 'Go > Hall'],
  ['[[A->B->Hall]]', 'A->B > Hall'],
  ['[[Hall<-A<-B]]', 'A<-B > Hall'],
  ['[[A|B->Hall]]', 'A|B > Hall'],
  ["[[//Don't// go &amp; ''stay''->Hall]]", "Don't go & stay > Hall"],
  ['[[>>->Hall]]', '>> > Hall'],
  ['[[Go|Hall][$seen to $all[0]]]', 'Go > Hall'],
  ['[[Go|Hall][$a to 1][$b to 2]]', 'Go > Hall'],
  ['[img[Go|door.png][Hall]]', 'Go > Hall'],
  ['<<link "Go" "Hall">><</link>>', 'Go > Hall'],
  ['<<button [[Go|Hall]]>><<set $a to 1>><</button>>', 'Go > Hall'],
  ['<<link "Go">><<goto "Hall">><</link>>', 'Go > Hall'],
  ['<<link "Go" Hall>><</link>>', 'Go > Hall'],
  ["<<link [img[Don't go|door.png][Hall]]>><</link>>", "Don't go > Hall"],
  ['<<choice "Hall" "Go">>', 'Go > Hall'],
  ['<a data-passage="Hall" class="big"><b>Go</b></a>', 'Go > Hall'],
  ['(link-goto: "Go :)", "Hall")', 'Go :) > Hall'],
  ["(Link-Goto:'Hall')", 'Hall > Hall'],
  ['(link: "Go")[(set: $a to 1)(go-to: "Hall")]', 'Go > Hall'],
  ['(if: $a\'s 1st is "x")[[[Go->Hall]]]', 'Go > Hall'],
  ['(text-colour: red)[[Go->Hall]]', 'Go > Hall'],
  ["> {link to: 'Hall', label: 'Go'}", 'Go > Hall'],
  ['[[Go->Hall]]\n[[Go->Hall]]', 'Go > Hall'],
])('%s is the link %s, and no part of the question', (text, link) => {
  for (const format of ['', 'harlowe', 'sugarcube', 'chapbook']) {
    expect(linksOf(text, format)).toEqual([link]);
    expect(readScript(`Well?\n${text}`, format).text).toBe('Well?');
  }
});

test('an apostrophe in a macro’s link swallows no other link', () => {
  const text = "<<link [[Don't go|Stay]]>><</link>>\n<<button [[Let's go->Hall]]>><</button>>\n[[Wait]]";
  expect(linksOf(text, 'sugarcube')).toEqual(["Don't go > Stay", "Let's go > Hall", 'Wait > Wait']);
});

test.each([
  '<<link "Go" $where>><</link>>',
  '<<link "Go" setup.where>><</link>>',
  '<!-- [[Hall]] -->',
  '/* [[Hall]] */',
  '/% [[Hall]] %/',
  '`[[Hall]]`',
  '<<include [[Hall]]>>',
  '<<script>>grid = [[1]]<</script>>',
  '<script>grid = [[1]]</script>',
  '<% grid = [[1]] %>',
  '[note]\n[[Hall]]',
])('%s holds no link', (text) => expect(linksOf(text)).toEqual([]));

test.each([
  ['', 'Which door? [[Green]] [[Black]]', 'Which door?'],
  ['', 'Do you go [[left]] or [[right->R]]?', 'Do you go left or right?'],
  ['', 'You can go [[north]], [[south]].', 'You can go north, south.'],
  ['', 'Well? [[Left]] | [[Right]], [[Back]].', 'Well?'],
  ['', '**Well? [[Left]] - [[Right]]**', 'Well?'],
  ['', 'Pick one ([[A]] / [[B]])', 'Pick one'],
  ['harlowe', '{If you dare, open it.} {Remember me!}', 'If you dare, open it. Remember me!'],
  ['harlowe', 'You (link: "run")[(goto: "Road")] away.', 'You run away.'],
  ['', 'Pick:\n1. [[A]]\n2. [[B]]', 'Pick:'],
  ['', '# Night\n\n**Who** is *there*?<br>_Well_?\n---', 'Night\nWho is there?\nWell?'],
  [
    '',
    'It costs $5, 2 * 3 < 7, at http://a.test/b//c_d_e',
    'It costs $5, 2 * 3 < 7, at http://a.test/b//c_d_e',
  ],
  [
    'sugarcube',
    "!Night\n@@color:red;Run@@, ''now'' (Hint: left) [sic]",
    'Night\nRun, now (Hint: left) [sic]',
  ],
  ['harlowe', '=><=\n{\nWait,\n}|a>[then] [run]<b|.|c)[Not yet]', 'Wait,\nthen run.'],
])('in the format "%s", the words of %j are %j', (format, text, words) => {
  expect(readScript(text, format)).toMatchObject({ text: words, macros: new Set(), faults: [] });
});

test.each([
  ['harlowe', '(set: $pin to "4)51")Well?', ['(set:)']],
  ['harlowe', '(if: $a)[Yes [451]](else:)[No]Well?', ['(if:)', '(else:)']],
  ['harlowe', '(font: "Arial") + (t8n: "fade")[Well?]', ['(font:)', '(t8n:)']],
  ['harlowe', 'Well?(link: "More")[451]', ['(link:)']],
  ['harlowe', 'Well?(if: $a)[==\n451', ['(if:)']],
  ['harlowe', 'Well? $name _count {lamp oil}', ['$name', '_count', '{lamp}']],
  ['harlowe', '(set: $pin to 451\nWell?', ['(set:)']],
  ['sugarcube', '<<if $a > 1>>451<<else>>No<</if>>Well?', ['<<if>>', '<<else>>']],
  ['sugarcube', '<<set $pin to ">> 451">><<= $pin>>Well?', ['<<set>>', '<<=>>']],
  ['sugarcane', '<<if $a>>451<<endif>>Well?', ['<<if>>']],
  ['harlowe', '(if: $a)[The code is [[451->Safe]], mind.]Well?', ['(if:)']],
  ['snowman', '<% if (s.a == "}") { %>451<% } else { %>No<% } %>Well?', ['<% %>']],
  ['chapbook', 'Well? {code}', ['{code}']],
  ['snowman', '<%= s.pin + 451 %>Well?', ['<% %>']],
  [
    'chapbook',
    'pin: 451\n--\n[if pin]\n451\n[continue]\nWell? {pin}',
    ['the variables above "--"', '[if]', '{pin}'],
  ],
  ['', "Well? {embed passage: 'Pin 451'}", ['{embed passage}']],
])('in the format "%s", the macros of %j are named and not shown', (format, text, macros) => {
  expect(readScript(text, format)).toMatchObject({ text: 'Well?', macros: new Set(macros) });
});

test('a mark belongs to the link on its line, or else to the scene', () => {
  const { sets, ways, text } = readScript(
    '{Remember: Red Key}\n[[A]] {if key} {forget key} [[B]] {unless key}\n{if not lamp} [[C]] {if key} [[D]]',
  );
  const [key, noKey] = [true, false].map((isSo) => ({ name: 'key', isSo }));
  expect([text, sets]).toEqual(['', [{ name: 'red key', isSo: true }]]);
  expect(ways.map((way) => [way.needs, way.sets])).toEqual([
    [[key], [noKey]],
    [[noKey], []],
    [[{ name: 'lamp', isSo: false }], []],
    [[key], []],
  ]);
});

test('a mark may stand inside its link', () => {
  const { ways } = readScript('[[Open {code 451}->Safe]]');
  expect(ways).toMatchObject([{ label: 'Open', target: 'Safe', code: '451' }]);
});

test.each([
  ['{if key}\n[[A]]', '{if} on a line with no link'],
  ['[[A]] {code 451x}', 'not 1 to 12 digits'],
  ['[[A]] {if $key > 451}', 'without a plain name'],
  ['[[A]] {code 451}\n[[B]]\n[[C]]', 'at most one other'],
])('%j is a fault that does not give the code away', (text, fault) => {
  const script = readScript(text);
  expect(script.faults).toEqual([expect.stringContaining(fault)]);
  expect(script.faults[0] + script.text).not.toContain('451');
});

test('any jumble of markup is read to its end, and shows no code', () => {
  const parts = [
    '[[',
    ']]',
    '[',
    ']',
    '->',
    '(if:',
    ')',
    '<<if ',
    '>>',
    '<</if>>',
    '{',
    '}',
    '"',
    "'",
    'a',
    '\n',
    '`',
    '<a ',
    '*',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...parts), { maxLength: 40 }), (jumble) => {
      const { text, ways } = readScript(`[[Open]] {code 451}\n${jumble.join('')}`);
      expect(text + ways.map(({ label }) => label).join()).not.toContain('451');
    }),
  );
});
