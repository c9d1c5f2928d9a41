import type { World } from '../../../shared/world';
import { type Timer, TimerQueue } from './timer-queue';

/** A seeded generator: a Weyl sequence through an integer hash. */
export function seededRandom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x632be5ab);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
}

const MOST_TIMERS_AT_ONCE = 100_000;

/** A clock that moves only when told to. */
export class VirtualWorld implements World {
  readonly random: () => number;
  private time = 1_000_000;
  private readonly timers = new TimerQueue();

  /** After each timer, a chain of `promiseDepth` promises can settle before the clock moves on. */
  constructor(
    seed = 1,
    private readonly promiseDepth = 2,
  ) {
    this.random = seededRandom(seed);
  }

  now = () => this.time;

  after = (ms: number, run: () => void) => {
    const timer: Timer = { at: this.time + ms, run };
    this.timers.add(timer);
    return () => void (timer.run = undefined);
  };

  async pass(ms: number): Promise<void> {
    const end = this.time + ms;
    let atOnce = 0;
    for (let next; (next = this.timers.takeDue(end));) {
      if (!next.run) continue;
      atOnce = next.at === this.time ? atOnce + 1 : 0;
      if (atOnce > MOST_TIMERS_AT_ONCE) throw new Error('timers let the clock move on');
      this.time = next.at;
      next.run();
      for (let depth = 0; depth < this.promiseDepth; depth++) await undefined;
    }
    this.time = end;
  }
}
