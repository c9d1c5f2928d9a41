export interface Clock {
  timeMs: number;
  /** How fast film time passes: 0 while it stands. */
  speed: number;
}

/** The next cut: the time at which it is made, and the time that it jumps to. An ending has no `nextMs`. */
export interface Ahead {
  cutMs: number;
  nextMs?: number;
}

/** A jump of this size is too large to be jitter. */
export const LEAP_MS = 1500;

/** Where part of a file is missing, a browser raises no error: its clock leaps over the gap, often to the end. */
export class LeapWatch {
  /** The last time that the film truly reached. */
  reachedMs = 0;
  /** When the clock was last read, and the time before. The earlier is used, since a busy page may read a stale time. */
  private looks: [earlier: number, last: number] = [0, 0];
  private speed = 0;

  /** Call after a deliberate seek, so that it is not taken for a leap. */
  reset(timeMs: number, now: number): void {
    [this.reachedMs, this.looks] = [timeMs, [this.looks[1], now]];
  }

  hasLeapt({ timeMs, speed }: Clock, now: number): boolean {
    const passedMs = now - this.looks[0];
    if (timeMs > this.reachedMs + (passedMs + LEAP_MS) * Math.max(1, speed, this.speed)) return true;
    this.reset(timeMs, now);
    this.speed = speed;
    return false;
  }
}
