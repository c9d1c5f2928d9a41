/** Options come and go within about this much of the same film time, each time they are played through. */
const SLACK_MS = 1500;
/** A smaller step back is the clock's own jitter. */
const JITTER_MS = 100;

/** Knows a film's choice again when the film has been wound back and reaches it a second time. */
export class Rewind {
  private seen:
    { key: string; wording: string; fromMs: number; toMs: number; woundBack: boolean } | undefined;

  /** The key that a choice had before, if the film has been wound back and is at that choice again. */
  keyOf(wording: string, filmMs: number): string | undefined {
    const { seen } = this;
    const isThere = seen && filmMs > seen.fromMs - SLACK_MS && filmMs < seen.toMs + SLACK_MS;
    return isThere && seen.woundBack && seen.wording === wording ? seen.key : undefined;
  }

  shown(key: string, wording: string, filmMs: number): void {
    const { fromMs = filmMs, toMs = filmMs } = this.seen?.key === key ? this.seen : {};
    this.seen = {
      key,
      wording,
      fromMs,
      toMs: Math.max(toMs, filmMs),
      woundBack: false,
    };
  }

  hidden(filmMs: number): void {
    if (this.seen && filmMs < this.seen.toMs - JITTER_MS) this.seen.woundBack = true;
  }

  /** A choice that has been made is a new one the next time. */
  forget(): void {
    this.seen = undefined;
  }
}
