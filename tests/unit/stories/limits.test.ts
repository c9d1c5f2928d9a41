// What keeps the cost of reading a story in step with its size.
import { expect, test } from 'vitest';
import { readStoryFile } from '../../../stories/engine/read-file';
import { walk } from '../../../stories/engine/walk';
import { Cursor } from '../../../stories/twine/markup/cursor';
import { readScript } from '../../../stories/twine/read-script';
import { numbered, storyJson } from '../../support/media/hostile';
import { filmOf } from '../../support/media/twine-film';

test('a cursor searches once for something that is far ahead or missing', () => {
  const cursor = new Cursor(`${'a'.repeat(1000)}b`);
  let searches = 0;
  class Counted extends RegExp {
    override exec(text: string) {
      searches++;
      return super.exec(text);
    }
  }
  const [far, missing] = [new Counted('b', 'g'), new Counted('c', 'g')];
  for (; cursor.at < 1000; cursor.at++)
    expect([cursor.find(far), cursor.find(missing)]).toEqual([1000, undefined]);
  expect(searches).toBe(2);
});

test('a cursor gives up on far searches that keep failing', () => {
  const cursor = new Cursor('');
  let searches = 0;
  for (let count = 0; count < 1000; count++) cursor.tryFarSearch(() => void searches++);
  expect(searches).toBe(16);
});

test.each(['*a ', '_a ', '/* ', '{{{ ', '<nowiki> ', '(a:\n', '<<a "\\">> ', '[img[ '])(
  'a link after many an unclosed %j is still read',
  (unit) => expect(readScript(`${unit.repeat(51)}\n[[Hall]]`).ways).toMatchObject([{ target: 'Hall' }]),
);

test('a long chain of Harlowe’s changers does not overflow the stack', () => {
  expect(readScript(`${'(css:)+'.repeat(14_000)}(css:)[Well?]`, 'harlowe').text).toBe('Well?');
});

test('a setter may hold a list of lists', () => {
  expect(readScript('Well? [[Go|Hall][$map to [[1], [2]]]]')).toMatchObject({
    text: 'Well?',
    ways: [{ target: 'Hall' }],
  });
});

test.each([
  ['a long name', `:: ${'a'.repeat(1001)}`, /name of more than 1,000 letters/],
  ['a long mark', `:: A\n{remember ${'a'.repeat(1001)}}`, /name of more than 1,000 letters/],
  ['long StoryData', `:: A\n:: StoryData\n[${'{},'.repeat(40_000)}{}]`, /"StoryData" is longer than 100,000/],
  ['too many passages', '::a\n'.repeat(50_000), /more than 10,000 scenes/],
])('Twee with %s is refused', async (_, twee, why) => {
  expect((await filmOf(twee)).faults).toEqual([expect.stringMatching(why)]);
});

test('a walk, which changes its variables in place, leaves nothing behind for the next', async () => {
  const { story } = await filmOf(':: Start\n[[A]] {remember key}\n[[Skip->A]]\n:: A\n[[B]] {if key}\n:: B');
  expect(['0', '1'].map((answer) => walk(story, [answer]).segments.at(-1))).toEqual(['B', 'A']);
});

test('a list of faults is cut short', async () => {
  const { faults } = await filmOf(`:: Start\n${numbered(1500, (at) => `[[${at}]]`)}`);
  expect([faults.length, faults.at(-1)]).toEqual([1001, 'And 500 more.']);
});

test('a tag finds the clip in its own folder, among many of that name', async () => {
  const twee = numbered(100, (at) => `:: P${at}\n<video src="Scene${at}/clip.mp4"></video>\n`);
  const paths = Array.from({ length: 100 }, (_, at) => `scene${at}/clip.mp4`);
  expect([...(await filmOf(twee, paths)).scenes.values()].map(({ clip }) => clip)).toEqual(paths);
});

test('of many Twee stories, the one with a clip plays', async () => {
  const files = Array.from({ length: 40 }, (_, at) => [`${at}.twee`, `:: Start\n[[P${at}]]\n:: P${at}`]);
  expect((await filmOf(Object.fromEntries(files), ['p33.mp4'])).paths).toEqual(['33.twee']);
});

test.each([
  ['too many values', storyJson('', `"x":[${'0,'.repeat(1e6)}0]`), /more than a million values/],
  ['a long name', storyJson(`"${'a'.repeat(1001)}":[]`), /name of more than 1,000 letters/],
  [
    'too many overrides',
    storyJson(`"a":[{"startMs":0,"endMs":1,"choices":[{"overrides":[${numbered(33, () => '{}', ',')}]}]}]`),
    /choices\.0 has more than 32 overrides/,
  ],
])('JSON with %s is refused', (_, json, why) => {
  expect(() => readStoryFile('a.json', Buffer.from(json))).toThrow(why);
});
