// Whether the host is behind: whether ballots that were sent in time may not have reached the room yet.
// They can be waiting in the intake, unread in a socket, or dropped by the transport and due again.
import { guestIndex } from '../room/guest-index';
import type { Room } from '../room/room';
import { JITTER, SHARES, WAIT_PER_LAG, leastGapMs } from '../transport/budget';
import { lanesFor } from '../transport/channels';
import type { Cadence, Unread } from '../transport/transport';
import { Alarm, type World } from '../world';
import type { Waits } from './intake';

/** A shorter wait is ordinary, and phones are not told of it. */
const NOTICEABLE_MS = 250;
/** After a stall or a long queue, more may be on its way for this long: a long poll's round trip, with some to spare. */
const SETTLE_MS = 500;
/** During a countdown a timer runs this often. The host has stalled if it is noticeably late. */
const WATCH_MS = 250;

/** What the host's link knows about messages that have yet to reach the room. */
export type Inflow = Waits & Unread;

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
  /**
   * The last tick was late, and nothing has arrived since. Another late one then shows only that the browser slows
   * its timers, as some do in a hidden tab.
   */
  private isLateAndQuiet = false;
  private readonly alarm: Alarm;

  constructor(
    private readonly ports: LagPorts,
    private readonly room: Room,
  ) {
    this.alarm = new Alarm(ports.world);
  }

  /**
   * How far behind the host is, for phones to add to their waits. Undefined while it keeps up. In a round only the
   * ballots' wait counts, because a phone whose ballot was dropped must not wait for the hellos' turn.
   */
  get behindMs(): number | undefined {
    const { ballotsMs = 0, othersMs = 0, unreadMs = 0 } = this.ports.inflow?.() ?? {};
    const ms = Math.round(unreadMs + (this.room.round ? ballotsMs : othersMs));
    return ms >= NOTICEABLE_MS ? ms : undefined;
  }

  /** Whether the transport has lately dropped messages that the host was too slow to fetch. */
  get isOverflowing(): boolean {
    const { overflowedAt = -Infinity } = this.ports.inflow?.() ?? {};
    return this.ports.world.now() < overflowedAt + this.resentWithinMs(0);
  }

  /** Whether a round that closed now might leave out ballots that were sent in time. */
  isBehind(): boolean {
    const now = this.ports.world.now();
    const { ballotsMs, unreadMs = 0, overflowedAt = -Infinity } = this.ports.inflow?.() ?? {};
    const waitMs = unreadMs + (ballotsMs ?? 0);
    const isSlow = waitMs >= NOTICEABLE_MS || (this.isTickLate && !this.isLateAndQuiet);
    const resentAt = overflowedAt + this.resentWithinMs(waitMs);
    this.settledAt = Math.max(this.settledAt, isSlow ? now + SETTLE_MS : -Infinity, resentAt);
    return ballotsMs !== undefined || now < this.settledAt;
  }

  heard(): void {
    this.isLateAndQuiet = false;
  }

  /** Watches for stalls, or stops watching. */
  watch(isWanted: boolean): void {
    if (isWanted && this.tickAt !== Infinity) return;
    const ms = isWanted ? WATCH_MS : Infinity;
    this.tickAt = this.ports.world.now() + ms;
    this.alarm.set(ms, () => {
      this.isBehind();
      this.isLateAndQuiet = this.isTickLate;
      this.tickAt = Infinity;
      this.watch(true);
    });
  }

  private get isTickLate(): boolean {
    return this.ports.world.now() - this.tickAt >= NOTICEABLE_MS;
  }

  /** How long phones take to send a dropped ballot again, if they are told of this lag. */
  private resentWithinMs(behindMs: number): number {
    const [cadence, guests] = [this.ports.cadence(), guestIndex(this.room).guests.size];
    const gapMs = leastGapMs(cadence, { guests, lanes: lanesFor(guests) }, SHARES.ballot);
    return Math.max(gapMs, 2 * cadence.resendMs + WAIT_PER_LAG * behindMs) * (1 + JITTER) + SETTLE_MS;
  }
}
