import type { World } from '../../../shared/world';

/** The host's computer. It checks only so many messages a second, and during a stall nothing runs on it. */
export class BusyComputer {
  readonly world: World;
  /** The share of a message's cost that goes on reading it, which a repeat costs too. The rest is its check. */
  readShare = 0.1;
  private stalledUntil = -Infinity;
  private busyUntil = -Infinity;
  private checkedAt = -Infinity;

  constructor(
    private readonly outside: World,
    public checksPerSecond: number,
  ) {
    this.world = { now: outside.now, random: outside.random, after: (ms, run) => this.after(ms, run, 0) };
  }

  get isStalled(): boolean {
    return this.outside.now() < this.stalledUntil;
  }

  stall(ms: number): void {
    this.stalledUntil = Math.max(this.stalledUntil, this.outside.now()) + ms;
    this.busyUntil = Math.max(this.busyUntil, this.outside.now()) + ms;
    if (this.checkedAt > this.outside.now()) this.checkedAt += ms;
  }

  /** How long new work would wait for the processor. */
  get queuedMs(): number {
    return this.busyUntil - this.outside.now();
  }

  /** Reads a socket's message in its turn. Until then the host cannot see it. After a stall its timers run first. */
  read(run: () => void): void {
    this.after(this.spend(this.readShare), run, 1);
  }

  /** Reads a long poll's answer, which holds up everything else until all its messages have been handed on. */
  readAll(count: number, run: () => void): void {
    this.after(0, () => [run(), this.stall((1000 * count * this.readShare) / this.checksPerSecond)], 1);
  }

  /** Resolves after the checks before it. It does not wait for what is unread, which waits for it instead. */
  check(): Promise<void> {
    const [now, cost] = [this.outside.now(), 1 - this.readShare];
    this.spend(cost);
    this.checkedAt = Math.max(this.checkedAt, now) + (1000 * cost) / this.checksPerSecond;
    return new Promise((resolve) => this.world.after(this.checkedAt - now, resolve));
  }

  private spend(checks: number): number {
    const now = this.outside.now();
    this.busyUntil = Math.max(this.busyUntil, now) + (1000 * checks) / this.checksPerSecond;
    return this.busyUntil - now;
  }

  private after(ms: number, run: () => void, msAfterStall: number): () => void {
    const due = (): void => {
      if (!this.isStalled) return run();
      cancel = this.outside.after(this.stalledUntil - this.outside.now() + msAfterStall, due);
    };
    let cancel = this.outside.after(ms, due);
    return () => cancel();
  }
}
