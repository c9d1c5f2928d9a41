/** The audience's ballots in one round. They are too many to be saved with the room, and are forgotten with the round. */
export class BallotBox {
  readonly picks = new Map<string, string>();
  /** The number of voters for each pick that has any. */
  readonly counts = new Map<string, number>();

  /** The voters whose ballots have changed since the box was last saved. */
  readonly unsaved = new Set<string>();

  /** Without a pick, takes the voter's ballot out. Returns whether anything changed. */
  put(voter: string, pick: string | undefined): boolean {
    const earlier = this.picks.get(voter);
    if (earlier === pick) return false;
    this.unsaved.add(voter);
    if (earlier !== undefined) this.count(earlier, -1);
    if (pick === undefined) return this.picks.delete(voter);
    this.picks.set(voter, pick);
    this.count(pick, 1);
    return true;
  }

  /** Keeps the box out of the saved room. */
  toJSON(): undefined {
    return undefined;
  }

  private count(pick: string, by: number): void {
    const count = (this.counts.get(pick) ?? 0) + by;
    if (count > 0) this.counts.set(pick, count);
    else this.counts.delete(pick);
  }
}
