import { expect, test } from 'vitest';
import { LeapWatch } from '../../../player/video/clock';

test.each<[string, number, [now: number, timeMs: number][], boolean]>([
  ['a clock that jumps ahead', 1, [[150, 10_000]], true],
  ['a page that was busy between two looks', 1, [[5100, 5100]], false],
  [
    'a page that was held up during a look',
    1,
    [
      [3150, 150],
      [3200, 3200],
    ],
    false,
  ],
  ['a hurried film whose clock is read a little late', 16, [[150, 4800]], false],
])('%s, at speed %i, with looks %j, has leapt: %s', (_, speed, looks, expected) => {
  const watch = new LeapWatch();
  const all = [[50, 50], [100, 100], ...looks];
  expect(all.some(([now, timeMs]) => watch.hasLeapt({ timeMs, speed }, now))).toBe(expected);
});
