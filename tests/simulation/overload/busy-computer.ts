import type { World } from '../../../shared/world';

/** Reading a message that need not be checked costs this share of a check. */
const READ_COST = 0.1;

/** The host's computer. It checks only so many messages a second, and during a stall nothing runs on it. */
export class BusyComputer {
  readonly world: World;
  private stalledUntil = -Infinity;
  private busyUntil = -Infinity;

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
    this.stalledUntil = this.outside.now() + ms;
    this.busyUntil = Math.max(this.busyUntil, this.outside.now()) + ms;
  }

  /** Something from the network. After a stall it is read only once the overdue timers have run, which is the worse order. */
  arrive(ms: number, run: () => void): void {
    this.after(ms, run, 1);
  }

  read(): void {
    this.spend(READ_COST);
  }

  /** Resolves when the processor has got round to one more check. */
  check(): Promise<void> {
    return new Promise((resolve) => this.world.after(this.spend(1), resolve));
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
