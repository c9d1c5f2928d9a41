import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Appearance, type Offer } from '../../../page-agent/scanning/appearance';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Each call draws new elements. */
const drawn = (labels: string, more: Partial<Offer> = {}): Offer => ({
  options: labels.split(' ').map((label) => ({ label, element: {} as HTMLElement })),
  timed: false,
  ...more,
});

function showing(offer: Offer, filmMs?: number) {
  const appearance = new Appearance();
  appearance.update(offer, filmMs);
  return { appearance, key: appearance.key as string };
}

test.each([
  ['are redrawn', drawn('a b'), true],
  ['are joined by another', drawn('a b c'), true],
  ['change places', drawn('b a'), false],
  ['are redrawn under another question', drawn('a b', { question: 'Sure?' }), false],
  ['get another id', drawn('a b', { id: '2' }), false],
])('options that %s', (_, next, keepKey) => {
  const { appearance, key } = showing(drawn('a b'));
  appearance.update(next);
  expect(appearance.key === key).toBe(keepKey);
});

test('a press that changed nothing is offered again after 2.5 s, and marked as ignored', () => {
  const offer = drawn('a b');
  const { appearance, key } = showing(offer);
  appearance.claim(key);
  vi.advanceTimersByTime(2499);
  appearance.update(offer);
  expect([appearance.key, appearance.ignored]).toEqual([key, false]);
  vi.advanceTimersByTime(1);
  appearance.update(offer);
  expect([appearance.key === key, appearance.ignored, appearance.pressed]).toEqual([false, true, false]);
});

test('a copy of the old options that fades out is no new choice, but a loop back to them is', () => {
  const { appearance, key } = showing(drawn('a b'));
  appearance.claim(key);
  appearance.update(drawn('a b'));
  expect(appearance.key).toBeUndefined();
  vi.advanceTimersByTime(1001);
  appearance.update(drawn('a b'));
  expect([typeof appearance.key, appearance.key === key]).toEqual(['string', false]);
});

test.each([
  ['unanswered, keeps its key', false],
  ['answered, gets a new key', true],
])('a choice that the film is wound back to, %s', (_, answered) => {
  const { appearance, key } = showing(drawn('a b', { timed: true }), 60_000);
  if (answered) appearance.claim(key);
  appearance.update(undefined, 50_000);
  appearance.update(drawn('a b', { timed: true }), 60_200);
  expect(appearance.key === key).toBe(!answered);
});
