// Whether the host is behind: whether ballots that were sent in time may not have reached the room yet.
// They can be waiting in the intake, unread in a socket after a stall, or dropped by the transport and due again.
import { JITTER, SHARES, leastGapMs } from '../transport/budget';
import { lanesFor } from '../transport/channels';
import type { Cadence } from '../transport/transport';
import { Alarm, type World } from '../world';
import type { Waits } from './intake';

/** A shorter wait is ordinary, and phones are not told of it. */
const NOTICEABLE_MS = 250;
/** After a stall or a long queue, more may be on its way for this long: a long poll's round trip, with some to spare. */
const SETTLE_MS = 500;
/** During a countdown a timer runs this often. The host has stalled if it is noticeably late. */
const WATCH_MS = 250;

/** What the host's link knows about messages that have yet to reach the room. */
export interface Inflow extends Waits {
  /** When the transport last dropped messages because the host had not fetched them. */
  overflowedAt?: number;
}

export interface LagPorts {
  world: World;
  cadence(): Cadence;
  /** Absent where messages reach the room the moment that they arrive. */
  inflow?(): Inflow;
}

export class Lag {
  private settledAt = -Infinity;
  /** When the timer that watches for stalls should run. */
  private tickAt = Infinity;
  private readonly alarm: Alarm;

  constructor(
    private readonly ports: LagPorts,
    private readonly guests: () => number,
  ) {
    this.alarm = new Alarm(ports.world);
  }

  /** How far behind the host is, for phones to add to their waits. Undefined while it keeps up. */
  get behindMs(): number | undefined {
    const { ballotsMs = 0, othersMs = 0 } = this.ports.inflow?.() ?? {};
    const ms = Math.round(Math.max(ballotsMs, othersMs));
    return ms >= NOTICEABLE_MS ? ms : undefined;
  }

  /** Whether a round that closed now might leave out ballots that were sent in time. */
  isBehind(): boolean {
    const now = this.ports.world.now();
    const { ballotsMs, overflowedAt = -Infinity } = this.ports.inflow?.() ?? {};
    if (Math.max(ballotsMs ?? 0, now - this.tickAt) >= NOTICEABLE_MS) this.settledAt = now + SETTLE_MS;
    return ballotsMs !== undefined || now < this.settledAt || now < overflowedAt + this.resentWithinMs;
  }

  /** Watches for stalls, or stops watching. */
  watch(isWanted: boolean): void {
    if (isWanted && this.tickAt !== Infinity) return;
    const ms = isWanted ? WATCH_MS : Infinity;
    this.tickAt = this.ports.world.now() + ms;
    this.alarm.set(ms, () => {
      this.isBehind();
      this.tickAt = Infinity;
      this.watch(true);
    });
  }

  /** How long phones take to send a dropped ballot again. */
  private get resentWithinMs(): number {
    const [cadence, guests] = [this.ports.cadence(), this.guests()];
    const gapMs = leastGapMs(cadence, { guests, lanes: lanesFor(guests) }, SHARES.ballot);
    return Math.max(gapMs, 2 * cadence.resendMs) * (1 + JITTER) + SETTLE_MS;
  }
}
