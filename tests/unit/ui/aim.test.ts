// A list that moves takes no click that was meant for another row.
import { describe, expect, test, vi } from 'vitest';
import { effectScope, nextTick, ref } from 'vue';
import { Aim, SETTLE_MS } from '../../../ui/controls/aim';
import { nextRows, waitingIn } from '../../../ui/controls/approval-rows';
import { useShownValue } from '../../../ui/controls/use-shown-value';

/** One button to a row. An empty name leaves the row blank, and what follows a colon is the button's label. */
const list = (...rows: string[]) =>
  rows.flatMap((name, row) =>
    name ? { control: name[0], name, box: { left: 0, right: 90, top: row * 40, bottom: row * 40 + 34 } } : [],
  );

describe('a button is held back', () => {
  test.each([
    ['when a row arrives above it, as is the new one', ['a', 'b'], ['c', 'a', 'b'], ['c', 'a']],
    ['when the row above it goes', ['a', 'b', 'c'], ['b', 'c'], ['b', 'c']],
    ['when it replaces another', ['a', 'b'], ['a', 'c'], ['c']],
    ['when its meaning changes', ['a: Remove'], ['a: Let back in'], ['a']],
    ['not when a row arrives below it', ['a'], ['a', 'b'], []],
    ['not when it moves to where nothing was', ['a'], ['', 'a'], []],
  ])('%s', (_, before, after, held) => {
    const aim = new Aim<string>();
    aim.accept(list(...before));
    expect(aim.change(list(...after), 0)).toEqual(held);
    expect(aim.change(list(...after), 1)).toEqual([]);
  });

  test.each([
    [SETTLE_MS - 1, ['b']],
    [SETTLE_MS, []],
  ])('if its place was left %i ms ago: %j', (ms, held) => {
    const aim = new Aim<string>();
    aim.accept(list('a'));
    aim.change([], 0);
    expect(aim.change(list('b'), ms)).toEqual(held);
  });

  test('not when the user has scrolled', () => {
    const aim = new Aim<string>();
    aim.accept(list('a', 'b'));
    aim.accept(list('', 'a', 'b'));
    expect(aim.change(list('', 'a', 'b'), 0)).toEqual([]);
  });
});

describe('words that wait for approval', () => {
  /** A text that starts with ? is a suggestion. */
  const waiting = (...texts: string[]) =>
    waitingIn(
      texts.map((text) => ({
        id: text,
        name: 'Otter',
        colour: 0,
        state: 'here',
        waiting: [{ kind: text.startsWith('?') ? 'suggestion' : 'name', text }],
      })),
    );
  const textsAfter = (...steps: string[][]) =>
    steps.reduce((shown, texts) => nextRows(shown, waiting(...texts)), waiting()).map(({ text }) => text);

  test('keep their order, and new ones go last', () => {
    expect(textsAfter(['b', '?c'], ['a', '?d', 'b', '?c'])).toEqual(['?c', 'b', '?d', 'a']);
    expect(textsAfter(['b', 'c'], ['a', 'c'])).toEqual(['c', 'a']);
  });

  test('include a suggestion behind a long queue of names', () => {
    const names = [...'abcdefghijkl'];
    expect(textsAfter(names, [...names, '?m'])).toEqual([...'abcdefgh', '?m']);
  });
});

test('a setting shows a change at once, and goes back unless the room takes it', async () => {
  vi.useFakeTimers();
  const [held, ask] = [ref('majority'), vi.fn()];
  const shown = effectScope().run(() => useShownValue(() => held.value, ask));
  shown.value = 'lottery';
  expect([shown.value, ask.mock.calls]).toEqual(['lottery', [['lottery']]]);
  vi.runAllTimers();
  expect(shown.value).toBe('majority');
  shown.value = 'lottery';
  held.value = 'hot-seat';
  await nextTick();
  expect(shown.value).toBe('hot-seat');
  vi.useRealTimers();
});
