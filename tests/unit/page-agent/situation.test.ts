import { expect, test } from 'vitest';
import type { FoundChoice, FoundOption } from '../../../page-agent/adapters/adapter';
import { guardedIn, situationOf } from '../../../page-agent/scanning/situation';
import { MAX_OPTIONS } from '../../../shared/limits';

const option = (label: string): FoundOption => ({ label, element: {} as HTMLElement });
const choiceOf = (count: number): FoundChoice => ({
  options: Array.from({ length: count }, (_, index) => option(String(index))),
  timing: 'waits',
});
const seeing = (choice: FoundChoice) => situationOf({ choice }, { choice }, Infinity);

test('a choice is open unless it has been made or is too long for a round', () => {
  expect(seeing(choiceOf(MAX_OPTIONS)).open?.options).toHaveLength(MAX_OPTIONS);
  expect(seeing({ ...choiceOf(2), made: true }).open).toBeUndefined();
  expect(seeing(choiceOf(MAX_OPTIONS + 1))).toMatchObject({ open: undefined, tooMany: MAX_OPTIONS + 1 });
});

test('a step waits, and the page is polled faster, while other options may be fading in', () => {
  const told = { step: option('On') };
  const [fading, still] = [situationOf({}, told, 0), situationOf({}, told, Infinity)];
  expect([fading.step, still.step]).toEqual([undefined, told.step]);
  expect(fading.nextLookMs).toBeLessThan(still.nextLookMs);
  expect(situationOf(undefined, {}, Infinity).nextLookMs).toBe(Infinity);
});

test('options are guarded unless the host has to use them', () => {
  const options = [option('Left'), { ...option('Close'), unguarded: true }];
  const situation = seeing({ options, timing: 'waits' });
  expect(guardedIn(situation)).toEqual([options[0]]);
  expect(guardedIn({ ...situation, needsHost: 'unchanged' })).toEqual([]);
  expect(guardedIn(seeing({ options, timing: 'waits', typed: { maxLength: 9 } }))).toEqual([]);
  expect(guardedIn(seeing(choiceOf(MAX_OPTIONS + 1)))).toEqual([]);
});
