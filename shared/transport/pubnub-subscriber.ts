// A long poll cannot be pinged, and the SDK takes five minutes to notice a dead one. So a probe replaces it:
// a second client shakes hands, which proves the way open, and carries on from the same timetoken.
// The old poll stays until then, and no message is lost or delivered twice.
import PubNub from 'pubnub';
import { Alarm, type World } from '../world';
import { troubleOf } from './pubnub-status';
import type { Connection } from './transport';

/** How long a handshake or a message vouches for a poll. With the least patience, that is under five seconds. */
const TRUSTED_MS = 2500;
const PATIENCE_MS = { least: 2000, most: 10_000 };
/** Handshakes that go unanswered are given longer in turn, so that the slowest link gets its chance. */
const PATIENCE_FACTORS = [1, 2, 4];
const RETRY_MS = { offline: 1000, turnedAway: 5000 };
/** After a longer gap, old acts and timers would do harm, and the protocol asks afresh. */
const CATCH_UP_MS = 20_000;

interface SubscriberPorts {
  world: World;
  clients: [PubNub, PubNub];
  channels: string[];
  /** One more channel for a poll that cannot catch up. It is left after its first message. */
  afterGap?: string;
  message(data: unknown): void;
  /** The state has changed, or messages may have been missed. */
  changed(): void;
}

export class Subscriber {
  state: Connection = 'connecting';
  private polling: PubNub | undefined;
  private greeting: PubNub | undefined;
  private timetoken: string | undefined;
  private provenAt = -Infinity;
  private greetedAt = 0;
  private roundTripMs = 0;
  private unanswered = 0;
  private readonly alarm: Alarm;

  constructor(private readonly ports: SubscriberPorts) {
    this.alarm = new Alarm(ports.world);
    for (const client of ports.clients) {
      client.addListener({
        message: ({ channel, message, timetoken }) => {
          if (client !== this.polling) return;
          this.proven(timetoken, false);
          if (channel === ports.afterGap) this.greet();
          ports.message(message);
        },
        status: (status) => {
          if (client !== this.polling && client !== this.greeting) return;
          if (status.error) {
            this.failed(client, troubleOf('statusCode' in status ? Number(status.statusCode) : undefined));
          } else if (client === this.greeting && status.category === PubNub.CATEGORIES.PNConnectedCategory) {
            this.greeted(client, String(status.currentTimetoken));
          }
        },
      });
    }
    this.greet();
  }

  /** The poll has gone unproven for too long to catch up, as in a phone that was locked. */
  get hasGap(): boolean {
    return this.ports.world.now() - this.provenAt > CATCH_UP_MS;
  }

  probe(): void {
    if (this.state !== 'online' || this.greeting) return;
    this.alarm.set(this.provenAt + TRUSTED_MS - this.ports.world.now(), () => this.greet());
  }

  close(): void {
    this.state = 'offline';
    this.alarm.clear();
    this.drop(this.greeting);
    this.drop(this.polling);
  }

  private greet(): void {
    const { world, clients, channels, afterGap } = this.ports;
    this.drop(this.greeting);
    this.greetedAt = world.now();
    if (this.hasGap) this.timetoken = undefined;
    this.greeting = this.polling === clients[0] ? clients[1] : clients[0];
    const more = afterGap && this.timetoken === undefined ? [afterGap] : [];
    this.greeting.subscribe({ channels: [...channels, ...more], timetoken: this.timetoken });

    const patience = Math.max(PATIENCE_MS.least, 2 * this.roundTripMs);
    const factor = PATIENCE_FACTORS[this.unanswered % PATIENCE_FACTORS.length] ?? 1;
    this.alarm.set(Math.min(patience * factor, PATIENCE_MS.most), () => {
      const isFirst = this.unanswered++ === 0 && this.state === 'connecting';
      this.greet();
      if (!isFirst) this.report('offline');
    });
  }

  private greeted(client: PubNub, timetoken: string): void {
    this.drop(this.polling);
    this.polling = client;
    this.greeting = undefined;
    this.roundTripMs = this.ports.world.now() - this.greetedAt;
    this.proven(this.timetoken ?? timetoken, this.timetoken === undefined);
  }

  private proven(timetoken: string, afterGap: boolean): void {
    this.timetoken = timetoken;
    this.provenAt = this.ports.world.now();
    this.unanswered = 0;
    this.alarm.clear();
    this.drop(this.greeting);
    this.report('online', afterGap);
  }

  private failed(client: PubNub, state: Connection): void {
    this.drop(client);
    if (!this.greeting) {
      const gap = state === 'offline' ? RETRY_MS.offline : RETRY_MS.turnedAway;
      this.alarm.set(gap * (0.5 + this.ports.world.random()), () => this.greet());
    }
    this.report(state);
  }

  private drop(client: PubNub | undefined): void {
    if (client === this.polling) this.polling = undefined;
    if (client === this.greeting) this.greeting = undefined;
    // It ends the client's subscription and its retries, and leaves it fit to subscribe again.
    client?.destroy(true);
  }

  private report(state: Connection, evenIfSame = false): void {
    if (state === this.state && !evenIfSame) return;
    this.state = state;
    this.ports.changed();
  }
}
