import type { Down } from '../protocol/down';
import { VERSION } from '../protocol/parts';
import type { Ballot } from '../protocol/up';
import { readMemo, writeMemo } from './memo';
import type { PartPorts } from './ports';
import { Resender } from './resender';
import type { Sync } from './sync';

export interface OwnBallot {
  round: string;
  pick: string;
  forced: boolean;
  /** `counted`: the host has confirmed it. `late`: the round closed before this pick arrived. */
  state: 'sending' | 'counted' | 'late';
}

/** This guest's ballot, sent until a receipt shows what became of it. */
export class Ballots {
  private pending: (OwnBallot & { n: number }) | undefined;
  /** The round in which this page last voted. */
  private votedIn: string | undefined;
  /** The stamp of the last "counted" for a ballot that this page did not send, as when another tab has voted. */
  private unknownBallotStamp = 0;
  private readonly resender: Resender;

  constructor(
    private readonly ports: PartPorts,
    private readonly sync: Sync,
  ) {
    this.resender = new Resender(ports, () => this.message());
  }

  get own(): OwnBallot | undefined {
    return this.pending ?? this.counted();
  }

  /**
   * Whether to ask the host which ballot it holds: another tab has voted, or the round has closed on a ballot
   * from before a reload.
   */
  get inDoubt(): boolean {
    const { receipt, receiptStamp, latest } = this.sync;
    if (!this.pending && this.unknownBallotStamp > receiptStamp) return true;
    const round = receipt?.ballot?.round;
    const fromBeforeReload =
      round !== undefined && round !== this.votedIn && round === latest.view?.last?.round;
    return fromBeforeReload && receiptStamp < latest.rev && !latest.view?.round;
  }

  cast(round: string, pick: string, forced: boolean): void {
    const { receipt, receiptStamp, latest } = this.sync;
    const earlier = [this.pending, receipt?.ballot].map((ballot) => (ballot?.round === round ? ballot.n : 0));
    // At least the newest stamp, so that a ballot still on its way from before a reload cannot overtake this one.
    const n = Math.max(...earlier, latest.stamp, receiptStamp) + 1;
    this.pending = { round, pick, forced, state: 'sending', n };
    this.votedIn = round;
    this.resender.start();
  }

  /** Sends an unacknowledged ballot again now, and resets its back-off. */
  hurry(): void {
    if (this.resender.active) this.resender.start();
  }

  stop(): void {
    this.resender.stop();
  }

  /** Returns whether the message says that a ballot of this guest's is counted. */
  receive({ stamp, counted }: Down): boolean {
    const memo = counted?.[this.ports.id];
    if (!memo || stamp <= this.sync.receiptStamp) return false;
    const sent = this.message();
    if (sent?.memo === memo && !sent.force)
      this.sync.noteCounted({ round: sent.round, n: sent.n, memo, forced: false }, stamp);
    else if (memo !== this.sync.receipt?.ballot?.memo) this.unknownBallotStamp = stamp;
    return true;
  }

  /** Decides from the newest receipt and view whether the unacknowledged ballot is counted, late or to be resent. */
  checkReceipt(): void {
    const { pending } = this;
    const { receipt, receiptStamp, latest } = this.sync;
    if (!pending || !receipt) return;
    const held = receipt.ballot?.round === pending.round ? receipt.ballot : undefined;
    const open = latest.view?.round?.id === pending.round;
    const counted = held?.n === pending.n && this.counted()?.pick === pending.pick;
    const isForgotten = pending.state === 'late' && latest.view?.round && !open;
    const isShutOut = receipt.status === 'removed' || receipt.status === 'locked';
    if (counted || isShutOut || isForgotten) {
      this.pending = undefined;
      this.resender.stop();
    } else if (open && pending.state === 'late') {
      // The round was only suspended, as while its page reloads.
      this.pending = { ...pending, state: 'sending' };
      this.resender.start();
    } else if (!open && receiptStamp > latest.rev) {
      this.pending = { ...pending, state: 'late' };
      this.resender.stop();
    } else if (open && held && held.n >= pending.n) {
      // Another tab of this phone has used the number.
      this.pending = { ...pending, n: held.n + 1 };
      this.resender.start();
    }
  }

  private counted(): OwnBallot | undefined {
    const ballot = this.sync.receipt?.ballot;
    if (!ballot) return undefined;
    const { round, n, memo, forced } = ballot;
    return { round, forced, pick: readMemo(memo, this.ports.secret, round, n), state: 'counted' };
  }

  private message(): Ballot | undefined {
    if (!this.pending) return undefined;
    const { round, n, pick, forced } = this.pending;
    const memo = writeMemo(pick, this.ports.secret, round, n);
    return { v: VERSION, type: 'ballot', round, n, pick, memo, force: forced || undefined };
  }
}
