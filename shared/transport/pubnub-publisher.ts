import type PubNub from 'pubnub';
import { Alarm, type World } from '../world';
import { failureOf, troubleOf } from './pubnub-status';
import type { Connection } from './transport';

/** A guest whom PubNub turns away for its rate may be one of thousands, so it backs off further. */
const RETRY_MS = { first: 500, most: 10_000, mostInACrowd: 300_000 };

interface PublisherPorts {
  world: World;
  client: PubNub;
  isGuest: boolean;
  changed(): void;
}

/**
 * The SDK never retries a publish. This retries the newest one until it works, which also shows when the
 * trouble has ended.
 */
export class Publisher {
  /** Set while publishing keeps failing. */
  trouble: Connection | undefined;
  lastFailure: string | undefined;
  private failures = 0;
  /** Publishes are numbered. These are the newest that has been started, and the newest that has been answered. */
  private started = 0;
  private settled = 0;
  private readonly retry: Alarm;

  constructor(private readonly ports: PublisherPorts) {
    this.retry = new Alarm(ports.world);
  }

  /**
   * How many publishes were started after the newest answered one. A publish that hangs stops counting once a later
   * one is answered.
   */
  get backlog(): number {
    return Math.max(0, this.started - this.settled);
  }

  /** The channel is chosen anew for each try, because another lane may have room. */
  publish(channel: () => string, message: string): void {
    const again = (): void => this.publish(channel, message);
    const number = ++this.started;
    this.retry.clear();
    this.ports.client.publish({ channel: channel(), message, storeInHistory: false }).then(
      () => this.settle(number, again, undefined),
      (error: { status?: { statusCode?: number } }) => {
        this.lastFailure = failureOf('a publish', error.status?.statusCode);
        this.settle(number, again, troubleOf(error.status?.statusCode));
      },
    );
  }

  close(): void {
    this.settled = Infinity;
    this.retry.clear();
  }

  private settle(number: number, again: () => void, failure: Connection | undefined): void {
    if (number < this.settled) return;
    this.settled = number;
    this.failures = failure ? this.failures + 1 : 0;
    if (failure && number === this.started) {
      const most = this.ports.isGuest && failure === 'limited' ? RETRY_MS.mostInACrowd : RETRY_MS.most;
      const gap = Math.min(RETRY_MS.first * 2 ** (this.failures - 1), most);
      this.retry.set(gap * (0.75 + this.ports.world.random() / 2), again);
    }
    // A single failure is only a lost message, and no cause for a warning.
    const trouble = this.failures > 1 || failure === 'refused' ? failure : undefined;
    if (trouble === this.trouble) return;
    this.trouble = trouble;
    this.ports.changed();
  }
}
