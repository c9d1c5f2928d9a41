// The marks that direct a Twine film.
import { describe, expect, test } from 'vitest';
import { drawStory } from '../../../cli/story/map';
import { chartOf } from '../../../player/map/chart';
import { fits, saveKey, type Answered } from '../../../player/storage/saves';
import { answer, begin, offerAt, placesToNextChoice, type Answer } from '../../../stories/engine/play';
import type { Story } from '../../../stories/engine/story';
import { walk } from '../../../stories/engine/walk';
import { fromBytes } from '../../../stories/files/source';
import { typicalLengthMs } from '../../../stories/map/typical-length';
import { endingsOf } from '../../../stories/map/endings';
import { sceneSpan, timesBeyondClips } from '../../../stories/twine/footage/lengths';
import { usedFiles } from '../../../stories/twine/footage/used-files';
import { readScript } from '../../../stories/twine/read-script';
import { filmOf, published } from '../../support/media/twine-film';

const FORK = '\n[[A]]\n[[B]]\n:: A\n:: B';
const FORMATS = ['', 'harlowe', 'sugarcube', 'chapbook', 'snowman'];

const pathOf = async (twee: string, ...answers: string[]) =>
  walk((await filmOf(twee)).story, answers).segments.join(' ');

/** Seconds from the scene's start until its options show, until they go, and until its footage ends. */
async function timesOf(passage: string, paths: string[] = [], clipSeconds = 30) {
  const { story, scenes, faults, warnings } = await filmOf(`:: Start${passage}`, paths);
  expect([faults, warnings]).toEqual([[], []]);
  const [scene] = scenes.values();
  const { originMs, endMs } = sceneSpan(scene, new Map([['start.mp4', clipSeconds * 1000]]));
  const { showMs, hideMs, playsOut } = offerAt(story, begin(story))?.choice ?? {};
  const [show, hide, end] = [showMs, hideMs, endMs].map((ms) => ms && (ms - originMs) / 1000);
  return { show, hide, end, playsOut };
}

describe('timing', () => {
  test.each([
    ['', { show: 30, hide: 41, end: 30, playsOut: false }],
    ['{at 12.5}', { show: 12.5, hide: 23.5, end: 30, playsOut: true }],
    ['{AT: 0:12,5 s} {time8}', { show: 12.5, hide: 20.5, end: 30 }],
    ['{at 0} {time 1:00}', { show: 0, hide: 60 }],
    ['<video src="start.mp4#t=2,4">', { show: 2, end: 2 }],
    ['<video><source src="start.mp4#t=npt:0:20"></video> {at 1.5}', { show: 1.5, end: 10 }],
    ['<video src="#t=,4" loop> {at 9}', { show: 9, end: 4, playsOut: false }],
  ])('a clip of 30 s with %j', async (marks, times) => {
    expect(await timesOf(`\n${marks}${FORK}`, ['start.mp4'])).toMatchObject(times);
  });

  test.each([
    [`\nWell?${FORK}`, { show: 0, hide: 11 }],
    [`\nWell? {at 6} {time 5}${FORK}`, { show: 6, hide: 11, playsOut: false }],
    ['\nDawn. {time 9}', { end: 9 }],
    [` [told]\nOne.\nTwo?${FORK}`, { show: 5, end: 5 }],
    [` [told]\nOne.\nTwo? {at 1}${FORK}`, { show: 1, end: 5 }],
  ])('a still with %j', async (passage, times) => {
    expect(await timesOf(passage, ['start.png'])).toMatchObject(times);
  });

  test('a picture in a passage is its still, and its lines are told, of which the last is the question', async () => {
    const { scenes, story } = await filmOf(
      `:: Start\n<img src="art/hall.svg">\nIt is dark.\nWhich way?${FORK}\n[img[hall.svg]]`,
      ['art/hall.svg', 'a.png'],
    );
    expect([...scenes.values()].map(({ still, beats }) => [still, beats.map(({ text }) => text)])).toEqual([
      ['art/hall.svg', ['It is dark.', 'Which way?']],
      ['a.png', []],
      ['art/hall.svg', []],
    ]);
    expect(offerAt(story, begin(story))?.choice.question).toBe('Which way?');
  });

  test('times beyond a clip’s end are named', async () => {
    const { scenes } = await filmOf(
      `:: Start\n<video src="a.mp4#t=2,4"> {at 3}${FORK}\n<video src="a.mp4#t=9">\n:: C\n<video src="a.mp4#t=1,8">`,
      ['a.mp4'],
    );
    expect(timesBeyondClips(scenes.values(), new Map([['a.mp4', 6000]]))).toEqual([
      expect.stringMatching(/"Start" shows its options at 3 s, and its clip plays for 2 s.*after the trim/),
      expect.stringContaining('"B" is trimmed to start at 9 s, and a.mp4 lasts 6 s'),
      expect.stringContaining('"C" is trimmed to end at 8 s'),
    ]);
  });

  test('no mark changes the key of a saved place, which is still the released one', async () => {
    const marked = await filmOf(':: Start\n{at 2} {time 3}\n[[A]]\n[[B]] {default}\n:: A\n{ending X}\n:: B');
    const { story } = await filmOf(`:: Start${FORK}`);
    expect([saveKey(marked.story), saveKey(story)]).toEqual([
      'show-of-hands.player.place.aa912ba5',
      'show-of-hands.player.place.aa912ba5',
    ]);
    expect(fits(marked.story, { place: begin(story), positionMs: 0, history: [] })).toBe(true);
  });
});

describe('the default', () => {
  test('is taken when nobody answers, or the first option if it is hidden', async () => {
    const twee = (more: string) => `:: Start\n[[A]]\n[[B]]\n[[C]] {default} ${more}\n:: A\n:: B\n:: C`;
    expect([await pathOf(twee(''), '-'), await pathOf(twee('{if key}'), '-')]).toEqual([
      'Start C',
      'Start A',
    ]);
  });

  test('stays with its link when a mark of the scene starts the line', async () => {
    expect(await pathOf(':: Start\n{time 5} [[A]] [[B]] {default} [[C]]\n:: A\n:: B\n:: C', '-')).toBe(
      'Start B',
    );
  });
});

describe('counters', () => {
  test.each([
    ['', 'n == 0', true],
    ['{remember n +1}', 'n >= 2', false],
    ['{remember n +1} {remember N+1}', 'n>=2', true],
    ['{remember n = 3} {remember n -1}', 'n = 2', true],
    ['{remember n += 5} {remember n = 1}', 'n < 2', true],
    ['{remember n −2} {remember n--}', 'n == -3', true],
    ['{remember n +2} {forget n}', 'n != 0', false],
    ['{remember n}', 'n == 1', true],
    ['{remember n +1} {remember n -1}', 'not n', true],
    ['{remember n = 2}', 'n ≤ 1', false],
    ['{remember n = 2} {remember old fear +1}', 'n > old fear', true],
    ['{remember n = 2}', 'n > 1 and key', false],
    ['{remember n = 2}', 'n > 1} {if n < 2', false],
    ['{remember n = 2}', 'n > 1, not key', true],
    ['{remember n = 2}', 'key and lamp or n > 1', true],
    ['{remember salt and pepper}', 'salt and pepper', true],
    ['{remember door-2}', 'door-2', true],
    ['{remember room - 2}', 'room - 2', true],
    ['{remember Key--}', 'not key--', false],
    ['{remember room - 2} {forget room - 2}', 'room - 2', false],
    ['{remember n = 1} {remember n +1}', 'n = 1', false],
  ])('after %j, {if %s} is %s', async (marks, condition, holds) => {
    const twee = `:: Start\n${marks}\n[[Yes]] {if ${condition}}\n[[No]] {else}\n:: Yes\n:: No`;
    expect(await pathOf(twee)).toBe(holds ? 'Start Yes' : 'Start No');
  });

  test('count at each visit, on the scene and on its only link', async () => {
    const twee = ':: Start\n{remember n +1}\n[[Test]] {remember n +1}\n:: Test\n[[Start]] {unless n > 4}\n';
    expect(await pathOf(twee)).toBe('Start Test Start Test Start Test');
  });
});

describe('endings', () => {
  const ENDINGS =
    ':: Start\n[[A]]\n[[B]]\n[[C]]\n:: A\n{ending Home, at last!}\n[[Credits]]\n:: B\n{ending}\n[[Credits]]';

  function trailOf(story: Story, ...answers: Answer[]) {
    const history: Answered[] = [];
    let place = begin(story);
    for (const given of answers) {
      history.push({ ...place, given });
      place = answer(story, place, given);
      for (place of placesToNextChoice(story, place));
    }
    return { history, place, arrived: true };
  }

  test.each([
    ['an unmarked passage shares the credits', ':: C\n[[Credits]]\n:: Credits\n[[Logo]]\n:: Logo', ['C']],
    ['two passages share a name', ':: C\n{ending Home, at last!}\n:: Credits', []],
    ['the credits lead back', ':: C\n:: Credits\n[[Start]]\n[[Bye]]\n:: Bye', ['C']],
    [
      'one follows the credits',
      ':: C\n:: Credits\n[[Secret]] {if key}\n:: Secret\n{ending Psst}',
      ['C', 'Psst'],
    ],
  ])('count apart where %s', async (_, rest, others) => {
    const { story } = await filmOf(`${ENDINGS}\n${rest}`);
    expect(endingsOf(story)).toEqual(new Set(['Home, at last!', 'B', ...others]));
  });

  test('a tag makes credits of a passage', async () => {
    const { story } = await filmOf(':: Start\n[[A]] [[B]]\n:: A\n[[End]]\n:: B\n[[End]]\n:: End [credits]');
    expect(endingsOf(story)).toEqual(new Set(['A', 'B']));
  });

  test.each(FORMATS)('may start with a capital and be named by a sentence in the format "%s"', (format) => {
    const marks = [
      '{Ending You win!}',
      '{Ending: Home, at last}',
      '{Ending: home, at last}',
      '{ending ...and so on}',
    ];
    expect(marks.map((mark) => readScript(mark, format).ending)).toEqual([
      'You win!',
      'Home, at last',
      'home, at last',
      '...and so on',
    ]);
  });

  test('a Harlowe sentence that starts with the word is kept, and named', () => {
    const { text, ending, slips } = readScript('{Ending it is hard.}', 'harlowe');
    expect([text, ending, ...slips]).toEqual([
      'Ending it is hard.',
      undefined,
      expect.stringContaining('small e'),
    ]);
  });

  test.each([
    [':: A\n{ending Won}\n[[End]]\n:: End\n[[Play again->Start]]', 'Start Hall A End', 'Won'],
    [':: A\n{ending Won}\n[[Play again->Start]]', 'Start Hall A', 'Won'],
    [':: A\n[[End]]\n:: End [credits]\n[[Encore->Start]]', 'Start Hall A End', 'A'],
    [':: A\n[[End]]\n:: End [credits]\n[[Encore->Hall]]', 'Start Hall A End', 'A'],
  ])('the lone link back in %j ends the film', async (rest, path, ending) => {
    const { story, warnings, notes } = await filmOf(
      `:: Start\n[[Hall]]\n:: Hall\n[[A]] [[B]]\n:: B\n${rest}`,
    );
    expect(walk(story, ['0']).segments.join(' ')).toBe(path);
    expect([endingsOf(story), warnings]).toEqual([new Set([ending, 'B']), []]);
    expect(notes).toEqual([expect.stringContaining('ends the film')]);
  });

  test.each([
    [':: A\n[[Encore->Start]]\n:: B\n[[A]]', true],
    [':: A\n[[Play again->Start]]\n:: B', true],
    [':: A\n[[Go back->Start]]\n:: B\n{ending}', false],
    [':: A\n{ending Lost}\n[[Try again->Hall]]\n:: B', false],
  ])('the lone link back in %j is taken, and warned of: %s', async (rest, isWarned) => {
    const { story, warnings } = await filmOf(`:: Start\n[[Hall]]\n:: Hall\n[[A]] [[B]]\n${rest}`);
    expect(story.segments.get('A')?.defaultNext).toBeDefined();
    expect(warnings).toEqual(isWarned ? [expect.stringMatching(/^Passage "A" .*does not end there/)] : []);
  });

  test('both maps name them', async () => {
    const { story } = await filmOf(`${ENDINGS}\n:: C\n:: Credits`);
    const chart = chartOf(story, [trailOf(story, 1)], trailOf(story, 0));
    expect(chart).toMatchObject({ ending: 'Home, at last!', endings: { found: 2, total: 3 } });
    expect(chart.cards.map(({ title }) => title)).toEqual(['Start', 'B', 'Home, at last!']);
    expect(chartOf(story, [], trailOf(story, 2)).ending).toBeUndefined();
    expect(drawStory(story)).toMatch(/3 endings[^]*Ending: Home, at last!/);
  });
});

describe('slips', () => {
  test.each([
    ['{att 1.5}', 'Did you mean {at 12.5}?'],
    ['{timeout 7.5}', 'Did you mean {time 8}?'],
    ['{remeber trust +1}', 'Did you mean {remember trust +1}?'],
    ['{set trust = 451}', 'Did you mean {remember trust +1}?'],
    ['{trust +1}', 'Did you mean {remember trust +1} or'],
    ['{iff trust >= 2}', 'Did you mean {if trust >= 2}?'],
    ['{cod 451}', 'Did you mean {code DIGITS}?'],
    ['{endnig Home}', 'Did you mean {ending '],
    ['{defualt}', 'Did you mean {default}?'],
    ['{loop}', 'Did you mean <video src="clip.mp4" loop>?'],
    ['{zoom 1.5}', 'has {zoom …}, which is not a mark'],
    ['{at 2, time 8}', 'its own braces'],
    ['{At 2.5 and time 8}', 'its own braces'],
    ['{time 8 sec.}', 'Did you mean {time 8}?'],
    ["{endign She's gone}", 'Did you mean {ending '],
    ['{End You win!}', 'Did you mean {ending '],
    ["{remeber Tom's key}", 'Did you mean {remember key}?'],
    ['[[X->A]] {Trust +1}', 'Did you mean {remember trust +1} or'],
    ["[[X->A]] {She's angry, now}", 'Did you mean {if key}, {remember key} or'],
    ['[[X->A]] {else if j}', 'Did you mean {if key}?'],
    ['[[X->A]] {elseif j}', 'Did you mean {if key}?'],
    ['[[X->A]] {when key}', 'Did you mean {if key}?'],
    ['[[X->A]] {when trust > fear}', 'Did you mean {if trust >= 2}?'],
    ['[[X->A]] {iff key}', 'Did you mean {if key}?'],
    ['[[X->A]] {default option}', 'Did you mean {default}?'],
    ['<video src="a.mp4#T=2,4">', 'with a # and a small t'],
    ['<video src="a.mp4?t=2,4">', 'with a # and a small t'],
    ['<video src="a.mp4#2,4">', 'with a # and a small t'],
    ['[[X->A]]\n{remember key}', 'has {remember} on a line below a link'],
    ['[[X->A]]\n\n{time 8}\n {forget key}', 'has {forget} on a line below a link'],
    ['{at twelve}', 'without a number of seconds'],
    ['{at -1}', 'not 0 to 36000 seconds'],
    ['{time 8 min}', 'not 1 to 300 seconds'],
    ['{time 2}', 'too short for a vote'],
    ['{at 1} {at 2}', 'twice'],
    ['{default}', 'on a line with no link'],
    ['[[X->A]] {default} [[Y->B]] {default}', 'on several links'],
    ['[[X->A]] {else}', 'no other link with an {if}'],
    ['[[X->A]] {ending Home}', 'on one of its links'],
    ['<video src="a.mp4#t=4,2">', 'not a start and a later end'],
    ['<audio src="a.mp3#t=4">', 'Only a <video> can be trimmed'],
    ['{remember n-1}\n[[X->A]] {if n < 0}', 'Did you mean {remember n -1}?'],
  ])('%j is named with its passage, and not shown', async (text, warning) => {
    const { story, warnings, faults } = await filmOf(`:: Start\nWell? ${text}${FORK}`);
    expect([faults, warnings]).toEqual([[], [expect.stringMatching(/^Passage "Start" /)]]);
    expect(warnings?.[0]).toContain(warning);
    expect(warnings?.[0]).not.toContain('451');
    expect(offerAt(story, begin(story))?.choice.question).toBe('Well?');
  });

  test.each([
    '[[A]]\n{remember key}',
    '{remember key}\n[[A]]\n[[B]]',
    '[[A]] [[B]]\nYou find a key.\n{remember key}',
    '<video src="a.mp4?t=1699999999"> [[A]] [[B]]',
  ])('%j is no slip', async (text) => {
    expect((await filmOf(`:: Start\n${text}\n:: A\n:: B`)).warnings).toEqual([]);
  });

  test('a {remember} below a link still belongs to the scene', () => {
    expect(readScript('[[A]]\n{remember key}\n[[B]]').sets).toEqual([{ name: 'key', isSo: true }]);
  });

  test('timing with nothing to time is named', async () => {
    const film = await filmOf(':: Start\n{at 2} {time 5} <video loop>', ['start.mp4']);
    expect([...(film.warnings ?? []), ...film.notes]).toEqual([
      expect.stringContaining('has {at}, and no options'),
      expect.stringContaining('has {time} and no options'),
      expect.stringContaining('It plays once'),
    ]);
  });

  test.each(['{remember trust * 2}', '{forget trust -1}', '[[A]] {if trust => 2}', '[[A]] {if trust >}'])(
    '%s is a fault',
    (text) =>
      expect(readScript(text)).toMatchObject({ text: '', faults: [expect.stringContaining('as in {')] }),
  );

  test('a name that is nearly a remembered one is asked about', async () => {
    const { notes } = await filmOf(
      `:: Start\n{remember trust +1}\n[[A]] {if turst > 1} {if trust is 2}${FORK}`,
    );
    expect(notes).toEqual([
      expect.stringMatching(/Is it "trust"\?$/),
      expect.stringMatching(/{if trust == 2}\?$/),
    ]);
  });

  test.each(FORMATS)('no mark is shown in the format "%s"', (format) => {
    const text = 'Well? {at 1.5} {time 8} {remember n +1} {ending You win!}\n[[A {default}]] {if a, n >= 2}';
    expect(readScript(text, format)).toMatchObject({
      text: 'Well?',
      ways: [{ label: 'A', target: 'A ', isDefault: true }],
      faults: [],
      slips: new Set(),
      macros: new Set(),
    });
  });

  test.each([
    [
      'harlowe',
      "{At 5, you leave.} {at the door's edge} {Time passes.}",
      "At 5, you leave. at the door's edge Time passes.",
    ],
    [
      'harlowe',
      '{Sending Tom away.} {Default settings, then.} {Room 1.5}',
      'Sending Tom away. Default settings, then. Room 1.5',
    ],
    ['sugarcube', 'The set {1, 2} is {at best, small}', 'The set {1, 2} is {at best, small}'],
    ['chapbook', 'It is {time}{ending}{timer}{ending.name}', 'It is'],
  ])('in the format "%s", %j holds no mark', (format, source, text) => {
    const script = readScript(source, format);
    expect([script.text, script.slips.size, script.ending]).toEqual([text, 0, undefined]);
  });
});

test('a page that Twine published is a film once it is directed, though it has a <video>', async () => {
  const isWebStory = async (marks: string) => {
    const page = published({ Start: `<video src="a.mp4#t=2,4"> ${marks}\n[[A]] [[B]]`, A: '', B: '' });
    return (await filmOf({ 'a.html': page }, ['a.mp4'])).isWebStory;
  };
  const all = ['', '{remember me}', '{at 1}', '{remember n +1}'];
  expect(await Promise.all(all.map(isWebStory))).toEqual([true, true, false, false]);
});

describe('for publishing', () => {
  test('a film uses the files of the scenes that can be reached', async () => {
    const twee =
      ':: Start\n<audio src="theme.mp3">\n[[Go->A]]\n[[B]]\n:: A\n<img src="hall.svg">\n:: B\n:: Attic';
    const used = ['start.mp4', 'theme.mp3', 'start.fr.srt', 'art/go.png', 'hall.svg'];
    const paths = [...used, 'attic.mp4', 'notes.png', 'old/start.mp4'];
    const sources = paths.map((path) => fromBytes(new Uint8Array(), path));
    expect(usedFiles(await filmOf(twee, paths), sources)).toEqual(['story.twee', ...used]);
  });

  test('its typical length counts the scenes and the votes of one play-through', async () => {
    const film = await filmOf(
      ':: Start\n{at 5} {time 8}\n[[A]]\n[[B]]\n:: A\n{time 20}\n[[End]]\n:: B\n{time 20}\n[[End]]\n:: End\n{ending} {at 2}\n[[Start]] [[A]]',
    );
    expect(await typicalLengthMs({ kind: 'twine-film', film, items: [] })).toBe(35_000);
  });
});
