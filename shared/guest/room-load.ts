import type { Down } from '../protocol/down';

/** A host that claims to be further behind than this is asked again all the same. */
const MOST_BEHIND_MS = 30_000;

/** What this phone knows of the room's size and of its host's backlog. Any message from the host may tell it. */
export class RoomLoad {
  guests = 1;
  lanes = 0;
  behindMs = 0;
  private stamp = 0;

  /** Whether the host has been heard at all, if only in a reply to another phone. */
  get isKnown(): boolean {
    return this.stamp > 0;
  }

  hear({ stamp, live, lanes = 0, behindMs = 0 }: Down): void {
    if (stamp <= this.stamp) return;
    this.stamp = stamp;
    this.lanes = lanes;
    this.behindMs = Math.min(behindMs, MOST_BEHIND_MS);
    if (live) this.guests = live.present || 1;
  }
}
