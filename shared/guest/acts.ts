import { VERSION } from '../protocol/parts';
import type { Act, Asking } from '../protocol/up';
import type { PartPorts } from './ports';
import { Resender } from './resender';
import type { Sync } from './sync';

/** A pause that arrives much later than the tap would be a surprise, so acts are given up. */
const TRIES = 6;
const MAX_QUEUED = 8;

/** This guest's acts. They go one at a time, so that their numbers reach the host in order. */
export class Acts {
  private queue: Act[] = [];
  /** The `n` of the act at the head of the queue. */
  private number = 0;
  private readonly resender: Resender;

  constructor(
    ports: PartPorts,
    private readonly sync: Sync,
  ) {
    this.resender = new Resender(ports, (tries) => this.message(tries));
  }

  /** A reaction is dropped rather than sent late. */
  add(act: Act): void {
    if (this.queue.length >= (act.type === 'react' ? 1 : MAX_QUEUED)) return;
    if (this.queue.push(act) === 1) this.start();
  }

  /** For a page that is going to sleep: drops the waiting acts, and sends `leave`. */
  sleep(): void {
    const queued = this.queue.filter(({ type }) => type === 'leave');
    this.queue = queued.length > 0 ? queued : [{ type: 'leave' }];
    this.start();
  }

  stop(): void {
    this.resender.stop();
  }

  /** Moves on if the newest receipt covers the act on its way. */
  checkReceipt(): void {
    if (this.resender.active && (this.sync.receipt?.me?.acted ?? Infinity) >= this.number) this.finish();
  }

  private start(): void {
    this.number = Math.max(this.number, this.sync.receipt?.me?.acted ?? 0) + 1;
    this.resender.start();
  }

  private finish(): void {
    this.resender.stop();
    this.queue.shift();
    if (this.queue.length > 0) this.start();
  }

  private message(tries: number): Asking | undefined {
    const [act] = this.queue;
    const party = this.sync.view?.party;
    if (act && party && tries < TRIES) return { v: VERSION, type: 'act', party, n: this.number, act };
    this.finish();
    return undefined;
  }
}
