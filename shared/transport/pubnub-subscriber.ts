// One subscription to PubNub, kept alive.
//
// A long poll cannot be pinged, and the SDK takes five minutes to notice a dead one. So a probe replaces it: a spare
// client shakes hands, which proves that PubNub can be reached, and the polling client then starts a new poll.
//
// That client holds the cursor of PubNub's last response, and the new poll resumes from it, so no message is lost or
// delivered twice. A message's own timetoken would not do: it is earlier than the cursor, and fetches
// the message again.
//
// A phone between rounds only renews its poll, without the handshake. That mends a dead poll for one request, but does
// not show whether PubNub can be reached. The phone finds that out when it misses the host's heartbeat.
import PubNub from 'pubnub';
import { Alarm, type World } from '../world';
import { failureOf, troubleOf } from './pubnub-status';
import type { Connection } from './transport';

/**
 * For this long after a handshake or a message, a probe waits. So probes cost little however often they are
 * asked for.
 */
const TRUSTED_MS = 1500;
/** How long a handshake may take: twice the last round trip, within these bounds. */
const PATIENCE_MS = { least: 2000, most: 10_000 };
/**
 * Each unanswered handshake gives the next one longer, by these factors, so that a very slow link can still
 * connect.
 */
const PATIENCE_FACTORS = [1, 2, 4];
const RETRY_MS = { offline: 1000, turnedAway: 5000 };
/**
 * After a longer gap the subscription starts afresh, because old acts and countdowns would do harm.
 * It must be longer than `idleMs` and `renewMs` in PubNub's cadence, or a party that is merely quiet would keep starting afresh.
 */
const CATCH_UP_MS = 20_000;

interface SubscriberPorts {
  world: World;
  clients: [PubNub, PubNub];
  channels: string[];
  /**
   * One more channel for a subscription that starts afresh. It is left after its first message, or at the
   * next probe.
   */
  afterGap?: string;
  message(data: unknown): void;
  /** The state has changed, or messages may have been missed. */
  changed(): void;
}

export class Subscriber {
  state: Connection = 'connecting';
  lastFailure: string | undefined;
  /** When an answer last held as many messages as PubNub keeps, so that older ones may have been dropped. */
  overflowedAt = -Infinity;
  /** The client that holds the cursor and makes the long polls. */
  private poller: PubNub;
  private spare: PubNub;
  /** Set while the spare client's handshake is on its way. */
  private handshakeAt: number | undefined;
  /** The `afterGap` channel, while the poller is on it. */
  private extraChannels: string[] = [];
  private provenAt = -Infinity;
  private renewedAt = -Infinity;
  private roundTripMs = 0;
  private unanswered = 0;
  private closed = false;
  private readonly alarm: Alarm;

  constructor(private readonly ports: SubscriberPorts) {
    this.alarm = new Alarm(ports.world);
    [this.poller, this.spare] = ports.clients;
    for (const client of ports.clients) {
      client.addListener({
        message: ({ channel, message }) => {
          if (this.closed) return;
          this.proven();
          if (channel === ports.afterGap && this.extraChannels.length > 0) this.pollAgain();
          ports.message(message);
        },
        status: (status) => {
          if (this.closed) return;
          if (status.error)
            this.failed(client, 'statusCode' in status ? Number(status.statusCode) : undefined);
          else if (status.category === PubNub.CATEGORIES.PNConnectedCategory) this.handshakeAnswered();
          else if (status.category === PubNub.CATEGORIES.PNRequestMessageCountExceededCategory)
            this.overflowedAt = ports.world.now();
        },
      });
    }
    this.shakeHands();
  }

  /** True if the poll was last proven or renewed too long ago to catch up from its cursor, as in a phone that was locked. */
  get hasGap(): boolean {
    return this.ports.world.now() - Math.max(this.provenAt, this.renewedAt) > CATCH_UP_MS;
  }

  probe(): void {
    if (this.state !== 'online' || this.handshakeAt !== undefined) return;
    this.alarm.set(this.provenAt + TRUSTED_MS - this.ports.world.now(), () => this.shakeHands());
  }

  renew(): void {
    if (this.state !== 'online' || this.handshakeAt !== undefined) return;
    if (this.hasGap) return this.probe();
    this.renewedAt = this.ports.world.now();
    this.pollAgain();
  }

  close(): void {
    this.closed = true;
    this.state = 'offline';
    this.alarm.clear();
    for (const client of this.ports.clients) client.destroy(true);
  }

  private shakeHands(): void {
    const { world, channels, afterGap } = this.ports;
    this.endHandshake();
    this.handshakeAt = world.now();
    this.spare.subscribe({ channels: afterGap ? [...channels, afterGap] : channels });

    const patience = Math.max(PATIENCE_MS.least, 2 * this.roundTripMs);
    const factor = PATIENCE_FACTORS[this.unanswered % PATIENCE_FACTORS.length] ?? 1;
    this.alarm.set(Math.min(patience * factor, PATIENCE_MS.most), () => {
      const isFirst = this.unanswered++ === 0 && this.state === 'connecting';
      this.lastFailure = failureOf('a handshake', undefined);
      this.shakeHands();
      if (!isFirst) this.report('offline');
    });
  }

  /** `destroy` ends the client's subscription and forgets its cursor, and leaves it fit to subscribe again. */
  private endHandshake(): void {
    if (this.handshakeAt !== undefined) this.spare.destroy(true);
    this.handshakeAt = undefined;
  }

  private handshakeAnswered(): void {
    if (this.handshakeAt === undefined) return;
    const { world, afterGap } = this.ports;
    const afresh = this.hasGap;
    this.roundTripMs = world.now() - this.handshakeAt;
    if (afresh) {
      // The spare client goes on to poll from the handshake's cursor, and the old poller is ended in its place.
      [this.poller, this.spare] = [this.spare, this.poller];
      this.extraChannels = afterGap ? [afterGap] : [];
    } else this.pollAgain();
    this.proven(afresh);
  }

  /** Either call gives up the waiting poll and makes a new one from the client's cursor. */
  private pollAgain(): void {
    const channels = this.extraChannels.splice(0);
    if (channels.length > 0) this.poller.unsubscribe({ channels });
    else this.poller.reconnect();
  }

  private proven(afresh = false): void {
    this.provenAt = this.ports.world.now();
    this.unanswered = 0;
    this.alarm.clear();
    this.endHandshake();
    this.report('online', afresh);
  }

  private failed(client: PubNub, statusCode: number | undefined): void {
    const state = troubleOf(statusCode);
    this.lastFailure = failureOf('a subscription', statusCode);
    // `disconnect` stops the SDK's own retries, and keeps the cursor.
    if (client === this.poller) client.disconnect();
    else this.endHandshake();
    if (this.handshakeAt === undefined) {
      const gap = state === 'offline' ? RETRY_MS.offline : RETRY_MS.turnedAway;
      this.alarm.set(gap * (0.5 + this.ports.world.random()), () => this.shakeHands());
    }
    this.report(state);
  }

  private report(state: Connection, evenIfSame = false): void {
    if (state === this.state && !evenIfSame) return;
    this.state = state;
    this.ports.changed();
  }
}
