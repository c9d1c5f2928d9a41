import { describe, expect, test } from 'vitest';
import { News } from '../../../page-agent/general/news';
import { withTheirSpeakers } from '../../../page-agent/general/speakers';
import { BEGIN, FORWARD, TOOL, WAY_OUT, plain } from '../../../page-agent/general/vocabulary';
import { isSentAway } from '../../../page-agent/story/site-forms';

describe('the new text', () => {
  const drawn = (...texts: string[]) => texts.map((text) => ({ text, start: {} as Node }));

  /** What is shown of each page, with a choice between one and the next. */
  function shown(...pages: ReturnType<typeof drawn>[]): string[][] {
    const news = new News();
    return pages.map((lines) => {
      const texts = news.among(lines).map(({ text }) => text);
      news.turn();
      return texts;
    });
  }

  test('of a transcript is what was added, at either end, even if it repeats a line', () => {
    const pages = [
      drawn('Dawn.', 'Calm.'),
      drawn('Dawn.', 'Calm.', 'Noon.', 'Calm.'),
      drawn('Dusk.', 'Dawn.', 'Calm.', 'Noon.', 'Calm.'),
    ];
    expect(shown(...pages).slice(1)).toEqual([['Noon.', 'Calm.'], ['Dusk.']]);
  });

  test('of a page that is redrawn is all of it, but for a title that was not', () => {
    const title = drawn('The Well');
    const pages = [
      [...title, ...drawn('A rope.', 'What now?')],
      [...title, ...drawn('A bucket.', 'What now?')],
    ];
    expect(shown(...pages)[1]).toEqual(['A bucket.', 'What now?']);
  });

  test("keeps a speaker's name with the line, whichever of the two has changed", () => {
    const [title, name, line] = [{}, { isSpeaker: true }, {}];
    for (const fresh of [name, line]) {
      const kept = withTheirSpeakers([fresh], [title, name, line]);
      expect(kept.map((each) => [title, name, line].indexOf(each))).toEqual([1, 2]);
    }
  });

  test('stays as it was after choices that bring none', () => {
    const first = drawn('Dawn.');
    const second = [...first, ...drawn('Noon.')];
    expect(shown(first, second, second, second)).toEqual([['Dawn.'], ['Noon.'], ['Noon.'], ['Noon.']]);
  });
});

test.each([
  ['Toggle captions', TOOL],
  ['Q.Save', TOOL],
  ['Sound: ON', TOOL],
  ['Paramètres', TOOL],
  ['▶ Start the game', BEGIN],
  ['New Game', BEGIN],
  ['Click to continue…', FORWARD],
  ['Настройки', TOOL],
  ['Русский', WAY_OUT],
  ['ロード', TOOL],
  ['Restart', WAY_OUT],
  ['Save her', undefined],
  ['Load the cannon', undefined],
  ['Go home', undefined],
  ['Play dead', undefined],
  ['Help him up', undefined],
  ['', undefined],
])('the label "%s" is known by its whole words', (label, kind) => {
  expect([TOOL, BEGIN, FORWARD, WAY_OUT].find((words) => words.test(plain(label)))).toBe(kind);
});

test.each([
  [{}, false],
  [{ action: '#', method: 'post' }, false],
  [{ action: '../scenes/cave.html?lamp' }, false],
  [{ action: 'cave.html', method: 'POST' }, true],
  [{ method: 'post' }, true],
  [{ action: '/subscribe' }, true],
  [{ action: 'https://elsewhere.test/a.html' }, true],
  [{ action: '//elsewhere.test/a.html' }, true],
  [{ action: 'mailto:a@b.html' }, true],
])('a form with %j is sent away: %s', (attributes: Record<string, string>, expected) => {
  const form = { getAttribute: (name: string) => attributes[name] ?? null };
  expect(isSentAway(form as HTMLFormElement)).toBe(expected);
});
