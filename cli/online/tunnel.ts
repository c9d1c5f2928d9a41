// Keeps a tunnel open, and knows whether phones can be sent to it.
//
//   connecting ─▶ spreading ─▶ open, moved or unconfirmed      Only these three give phones an address.
//                     ▲            │
//                     └── lost ◀───┘                           A named tunnel skips `spreading`, and may be `misrouted`.
import type { TunnelState } from '../../shared/transport/config';
import type { Cloudflared } from './cloudflared';
import type { Answer } from './visit';

const LOOK_MS = 1000;
/**
 * How long a quick tunnel's new name is left alone. A router that is asked for it too early remembers for half an
 * hour that there is no such name, and tells every phone so.
 */
const SPREAD_MS = 20_000;
/** How often a settled tunnel is visited, and how long visits may fail before they are believed. */
const VISIT_MS = 15_000;
const FIRST_CONNECTION_MS = 30_000;
/** cloudflared reconnects by itself and keeps its address, but it also goes on trying a tunnel that was deleted. */
const GIVE_UP_MS = 120_000;
const MOVED_MS = 120_000;
const LONGEST_RETRY_MS = 60_000;

export interface TunnelPorts {
  isQuick: boolean;
  run(port: number): Cloudflared;
  visit(address: string): Promise<Answer>;
  /** Called at each look with what was found, so most calls repeat the one before. */
  tell(report: TunnelReport): void;
}

export interface TunnelReport {
  state: TunnelState;
  port: number;
  /** Known before phones are given it. */
  address?: string;
  complaint?: string;
  isFull?: boolean;
}

/** What is known of one run of cloudflared. The numbers are times. */
interface Attempt {
  run: Cloudflared;
  workedAt: number;
  connectedAt?: number;
  failingSince?: number;
  visitAt: number;
}

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

export class Tunnel {
  state: TunnelState = 'connecting';
  /** The address for phones, if they can be sent to it now. */
  address: string | undefined;
  private lastAddress: string | undefined;
  private movedUntil = 0;
  private retryMs = LOOK_MS;
  private port = 0;
  private run: Cloudflared | undefined;
  private isClosed = false;

  constructor(private readonly ports: TunnelPorts) {}

  /** Runs cloudflared in front of `port`, and again whenever it fails, until `close`. */
  async keepOpen(port: number): Promise<void> {
    this.port = port;
    this.report({ state: 'connecting' });
    while (!this.isClosed) {
      const run = (this.run = this.ports.run(port));
      await this.follow({ run, workedAt: Date.now(), visitAt: 0 });
      this.report({ state: 'lost', complaint: run.complaint });
      await run.stop();
      await pause(this.retryMs);
      this.retryMs = Math.min(2 * this.retryMs, LONGEST_RETRY_MS);
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.run?.stop();
  }

  private async follow(attempt: Attempt): Promise<void> {
    while (!attempt.run.hasEnded && Date.now() - attempt.workedAt < GIVE_UP_MS) {
      const address = await attempt.run.address();
      if (address) await this.whileConnected(attempt, address);
      else this.whileDisconnected(attempt);
      await pause(LOOK_MS);
    }
  }

  private whileDisconnected(attempt: Attempt): void {
    const isStarting = !attempt.connectedAt && Date.now() - attempt.workedAt < FIRST_CONNECTION_MS;
    if (!isStarting) this.report({ state: 'lost', complaint: attempt.run.complaint });
    attempt.visitAt = 0;
    attempt.failingSince = undefined;
  }

  private async whileConnected(attempt: Attempt, address: string): Promise<void> {
    attempt.connectedAt ??= Date.now();
    if (this.ports.isQuick && Date.now() - attempt.connectedAt < SPREAD_MS) {
      attempt.workedAt = Date.now();
      return this.report({ state: 'spreading' });
    }
    if (Date.now() < attempt.visitAt) return;
    const answer = await this.ports.visit(address);
    const isReached = answer === 'party' || answer === 'full';
    attempt.failingSince = isReached ? undefined : (attempt.failingSince ?? Date.now());
    if (attempt.failingSince && Date.now() - attempt.failingSince < VISIT_MS) return;
    attempt.visitAt = Date.now() + VISIT_MS;
    // Nobody can mend a quick tunnel that leads elsewhere, so it is replaced in the end.
    if (answer === 'stranger' && this.ports.isQuick) return this.report({ state: 'lost' });
    attempt.workedAt = Date.now();
    if (answer === 'stranger') this.report({ state: 'misrouted', address });
    else this.offer(address, answer);
  }

  private offer(address: string, answer: Answer): void {
    if (this.lastAddress && this.lastAddress !== address) this.movedUntil = Date.now() + MOVED_MS;
    this.lastAddress = address;
    this.retryMs = LOOK_MS;
    const settled = answer === 'nobody' ? 'unconfirmed' : 'open';
    const state = Date.now() < this.movedUntil ? 'moved' : settled;
    this.report({ state, address, isFull: answer === 'full' });
  }

  private report(found: Omit<TunnelReport, 'port'>): void {
    if (this.isClosed) return;
    this.state = found.state;
    this.address = found.state === 'misrouted' ? undefined : found.address;
    this.ports.tell({ ...found, port: this.port });
  }
}
