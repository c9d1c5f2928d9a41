import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Progress } from '../../../page-agent/video/clip';

beforeEach(() => void vi.useFakeTimers({ toFake: ['performance'] }));
afterEach(() => void vi.useRealTimers());

const clip = (change: object = {}) => ({
  autoplay: true,
  currentSrc: 'a.mp4',
  currentTime: 3,
  duration: 40,
  ended: false,
  error: null,
  paused: false,
  readyState: 4,
  ...change,
});

test.each([
  ['plays', {}, false, true],
  [
    'is loading, to start by itself',
    { paused: true, currentTime: 0, readyState: 0, duration: NaN },
    false,
    true,
  ],
  ['a guest has paused', { paused: true }, true, true],
  ['its page has paused', { paused: true }, false, false],
  ['the browser would not start', { paused: true, currentTime: 0 }, false, false],
  ['has ended', { ended: true, paused: true }, true, false],
  ['is broken', { error: {} }, false, false],
  ['is live', { duration: Infinity }, false, false],
])('a clip that %s', (_, change, isPausedByRoom, isUnderWay) => {
  expect(new Progress().isUnderWay(clip(change), isPausedByRoom)).toBe(isUnderWay);
});

test('a clip that stalls is given up, until it moves again', () => {
  const [progress, video] = [new Progress(), clip()];
  const after = (ms: number) => (vi.advanceTimersByTime(ms), progress.isUnderWay(video, false));
  expect([after(0), after(5000), after(2000)]).toEqual([true, true, false]);
  video.currentTime += 1;
  expect(after(0)).toBe(true);
});

test('a skip winds this clip to its end, and does not touch the next in the same player', () => {
  const [progress, video] = [new Progress(), clip()];
  progress.skip(video);
  expect([video.currentTime, progress.isUnderWay(video, false)]).toEqual([40, false]);
  video.currentSrc = 'b.mp4';
  expect(progress.isUnderWay(video, false)).toBe(true);
});
