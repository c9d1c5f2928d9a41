import { toBase64Url } from './bytes';

export type Cancel = () => void;
/** Uniform in [0, 1). */
export type Random = () => number;

/** Time and chance. Everything in `shared/` is handed these, so that a whole party can be simulated. */
export interface World {
  /** Milliseconds on a monotonic clock. Never compared between devices. */
  now(): number;
  after(ms: number, run: () => void): Cancel;
  random: Random;
}

const { timeOrigin } = performance;

export const realWorld: World = {
  // Anchored to the wall clock once, so that a host's stamps keep rising even if its room is lost.
  now: () => Math.round(timeOrigin + performance.now()),
  after(ms, run) {
    const timer = setTimeout(run, ms);
    return () => clearTimeout(timer);
  },
  random: () => (crypto.getRandomValues(new Uint32Array(1))[0] ?? 0) / 2 ** 32,
};

/** Eight URL-safe characters. */
export const randomId = (random: Random): string =>
  toBase64Url(Uint8Array.from({ length: 6 }, () => random() * 256));

export const drawOne = <T>(items: readonly T[], random: Random): T | undefined =>
  items[Math.floor(random() * items.length)];

/** A timer that is never set twice at once. */
export class Alarm {
  private cancel: Cancel | undefined;

  constructor(private readonly world: World) {}

  set(ms: number, run: () => void): void {
    this.clear();
    if (ms !== Infinity) this.cancel = this.world.after(Math.max(0, ms), run);
  }

  clear(): void {
    this.cancel?.();
    this.cancel = undefined;
  }
}
