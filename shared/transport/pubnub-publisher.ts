import type PubNub from 'pubnub';
import { Alarm, type World } from '../world';
import { troubleOf } from './pubnub-status';
import type { Connection } from './transport';

const RETRY_MS = { first: 500, most: 10_000 };

interface PublisherPorts {
  world: World;
  client: PubNub;
  channel: string;
  changed(): void;
}

/** The SDK never retries a publish. This retries the newest, which is also how it learns that trouble has ended. */
export class Publisher {
  /** Set while publishing keeps failing. */
  trouble: Connection | undefined;
  private failures = 0;
  private started = 0;
  private settled = 0;
  private readonly retry: Alarm;

  constructor(private readonly ports: PublisherPorts) {
    this.retry = new Alarm(ports.world);
  }

  publish(message: string): void {
    const { client, channel } = this.ports;
    const number = ++this.started;
    this.retry.clear();
    client.publish({ channel, message, storeInHistory: false }).then(
      () => this.settle(number, message, undefined),
      (error: { status?: { statusCode?: number } }) =>
        this.settle(number, message, troubleOf(error.status?.statusCode)),
    );
  }

  close(): void {
    this.settled = Infinity;
    this.retry.clear();
  }

  private settle(number: number, message: string, failure: Connection | undefined): void {
    if (number < this.settled) return;
    this.settled = number;
    this.failures = failure ? this.failures + 1 : 0;
    if (failure && number === this.started) {
      const gap = Math.min(RETRY_MS.first * 2 ** (this.failures - 1), RETRY_MS.most);
      this.retry.set(gap * (0.75 + this.ports.world.random() / 2), () => this.publish(message));
    }
    // One failure is only a lost message.
    const trouble = this.failures > 1 || failure === 'refused' ? failure : undefined;
    if (trouble === this.trouble) return;
    this.trouble = trouble;
    this.ports.changed();
  }
}
