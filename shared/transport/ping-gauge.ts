// A browser does not say how much is waiting unread in a socket. But the relay's answer to a ping queues behind all of
// it, so the time that a ping takes beyond the line's quickest round trip shows how far behind the reader is.
import type { World } from '../world';

/** A reading holds for this long. */
const FRESH_MS = 250;
/** The quickest round trip is that of this much time, because a line can become slower for good. */
const REMEMBERED_MS = 60_000;

export class PingGauge {
  /** When each unanswered ping was sent, oldest first. */
  private readonly sentAt: number[] = [];
  private latest = { at: -Infinity, roundTripMs: 0 };
  private recent: (typeof this.latest)[] = [];
  private quickestMs = Infinity;

  constructor(private readonly world: World) {}

  get needsPing(): boolean {
    return this.sentAt.length === 0 && this.world.now() - this.latest.at >= FRESH_MS;
  }

  get unreadMs(): number {
    const now = this.world.now();
    const { at, roundTripMs } = this.latest;
    // The last reading also stands in for the next one, until that has taken longer or a second has passed.
    const ms = Math.max(now - (this.sentAt[0] ?? now), now - at < 4 * FRESH_MS ? roundTripMs : 0);
    return Math.max(0, ms - this.quickestMs);
  }

  sent(): void {
    this.sentAt.push(this.world.now());
  }

  answered(): void {
    const [at, sentAt] = [this.world.now(), this.sentAt.shift()];
    if (sentAt === undefined) return;
    this.latest = { at, roundTripMs: at - sentAt };
    this.recent = [...this.recent.filter((each) => at - each.at < REMEMBERED_MS), this.latest];
    this.quickestMs = Math.min(...this.recent.map(({ roundTripMs }) => roundTripMs));
  }
}
