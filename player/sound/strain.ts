/** Silence is forgiven at this share of the time that passes, so a rare slow moment never adds up. */
const FORGIVEN = 0.05;
const TOO_MUCH_MS = 2000;
/** A longer wait between two looks means that the page slept, and tells nothing of the decoder. */
const LONGEST_STEP_MS = 1000;

/** Judges whether the sound keeps up, by how long the film has run without it. */
export class Strain {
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

  /** The film has stopped. */
  rest(): void {
    this.lookedAt = undefined;
  }
}
