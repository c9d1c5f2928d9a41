/** Each second with sound takes this many seconds off the count of silence, so rare gaps never add up. */
const FORGIVEN = 0.05;
const TOO_MUCH_MS = 2000;
/** A longer gap between two calls of `note` means that the page slept, which is not the decoder's fault. */
const LONGEST_STEP_MS = 1000;

/** Counts how long the film has played without its sound, to tell whether decoding is too slow. */
export class SilenceMeter {
  private silentMs = 0;
  private lookedAt?: number;

  get isTooMuch(): boolean {
    return this.silentMs > TOO_MUCH_MS;
  }

  note(now: number, isSilent: boolean): void {
    const stepMs = Math.min(now - (this.lookedAt ?? now), LONGEST_STEP_MS);
    this.silentMs = Math.max(0, this.silentMs + (isSilent ? stepMs : -FORGIVEN * stepMs));
    this.lookedAt = now;
  }

  /** Call when the film stops, so that the time until it plays again is not counted. */
  rest(): void {
    this.lookedAt = undefined;
  }
}
