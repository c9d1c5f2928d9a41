export interface Clock {
  timeMs: number;
  /** How fast film time passes: 0 while it stands. */
  speed: number;
}

/** Where the film will next leave off, and where it goes on. With no `nextMs`, that is an ending. */
export interface Ahead {
  cutMs: number;
  nextMs?: number;
}

/** No clock is out by this much from jitter. */
export const LEAP_MS = 1500;

/** Where part of a file is missing, a browser raises no error: its clock leaps over the gap, often to the end. */
export class LeapWatch {
  /** The last time that the film truly reached. */
  reachedMs = 0;
  /** The last two looks. A page that was held up during one noted a time that the clock had already left. */
  private looks: [earlier: number, last: number] = [0, 0];
  private speed = 0;

  /** The film was sent here on purpose. */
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
