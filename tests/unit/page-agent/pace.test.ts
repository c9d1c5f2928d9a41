import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Pace } from '../../../page-agent/general/pace';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function story() {
  const pace = new Pace();
  /** Lets `ms` pass and then looks, with a timer just set for `timerMs`. */
  function isRunning(ms: number, lines: string[], labels: string[] = [], timerMs?: number): boolean {
    vi.advanceTimersByTime(ms);
    const setAt = performance.now();
    return pace.isRunning({ lines, labels }, timerMs ? [{ setAt, dueAt: setAt + timerMs }] : []);
  }
  return { pace, isRunning };
}

test('a page that sets no timer and adds nothing is offered at once', () => {
  expect(story().isRunning(0, ['A'], ['Left', 'Right'])).toBe(false);
});

test('a chat is waited for while it has a timer or keeps its pace, and no longer', () => {
  const { pace, isRunning } = story();
  expect(isRunning(0, ['A'], [], 1000)).toBe(true);
  expect(isRunning(1000, ['A', 'B'], [], 1000)).toBe(true);
  expect(isRunning(1000, ['A', 'B'], ['Left'])).toBe(true);
  expect(isRunning(1000, ['A', 'B'], ['Left', 'Right'])).toBe(true);
  expect(isRunning(1600, ['A', 'B'], ['Left', 'Right'])).toBe(false);
  expect(pace.isChat).toBe(true);
});

test('a story whose timeouts have run out is not waited for as long again', () => {
  const { isRunning } = story();
  isRunning(0, ['A'], [], 5000);
  isRunning(5000, ['B']);
  expect(isRunning(600, ['B'])).toBe(false);
});

test('options that have been offered are not taken back for a late line or option', () => {
  const { isRunning } = story();
  isRunning(0, ['A'], ['Left', 'Right']);
  expect(isRunning(1000, ['A', 'B'], ['Left', 'Right', 'Up'], 500)).toBe(false);
});

test('options that race a timer, beside its countdown, are not held', () => {
  const { isRunning } = story();
  expect(isRunning(0, ['5 s'], ['Jump'], 5000)).toBe(false);
  expect(isRunning(1000, ['4 s'], ['Jump'])).toBe(false);
});

test('text that is being typed out is no chat', () => {
  const { pace, isRunning } = story();
  isRunning(0, ['Hel']);
  expect(isRunning(800, ['Hello.', 'Wh'])).toBe(false);
  expect(pace.isChat).toBe(false);
});

test('timers that twice bring nothing are no longer waited for', () => {
  const { pace, isRunning } = story();
  const waits = ['A', 'B', 'C'].map((line) => {
    pace.turn();
    isRunning(0, [line], [], 1500);
    return isRunning(1500, [line], [], 1500);
  });
  expect(waits).toEqual([true, true, false]);
});
