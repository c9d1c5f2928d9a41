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
  /** `counted` only on the host's word. `late`: the round closed before this pick arrived. */
  state: 'sending' | 'counted' | 'late';
}

/** This guest's ballot, sent until a receipt shows what became of it. */
export class Ballots {
  private pending: (OwnBallot & { n: number }) | undefined;
  private votedIn: string | undefined;
  /** The stamp at which a ballot that this page does not know was counted, as another tab's is. */
  private strangeAt = 0;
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

  /** A ballot that this page did not cast may have been changed since, so it is checked once its round has closed. */
  get inDoubt(): boolean {
    const { receipt, receiptStamp, shown } = this.sync;
    if (!this.pending && this.strangeAt > receiptStamp) return true;
    const round = receipt?.ballot?.round;
    const inherited = round !== undefined && round !== this.votedIn && round === shown.view?.last?.round;
    return inherited && receiptStamp < shown.rev && !shown.view?.round;
  }

  cast(round: string, pick: string, forced: boolean): void {
    const { receipt, receiptStamp, shown } = this.sync;
    const earlier = [this.pending, receipt?.ballot].map((ballot) => (ballot?.round === round ? ballot.n : 0));
    // At least the newest stamp, so that a ballot still in the air from before a reload cannot overtake this one.
    const n = Math.max(...earlier, shown.stamp, receiptStamp) + 1;
    this.pending = { round, pick, forced, state: 'sending', n };
    this.votedIn = round;
    this.resender.start();
  }

  /** Returns whether the message says that a ballot of this guest's is counted. */
  take({ stamp, counted }: Down): boolean {
    const memo = counted?.[this.ports.id];
    if (!memo || stamp <= this.sync.receiptStamp) return false;
    const sent = this.message();
    if (sent?.memo === memo && !sent.force)
      this.sync.hold({ round: sent.round, n: sent.n, memo, forced: false }, stamp);
    else if (memo !== this.sync.receipt?.ballot?.memo) this.strangeAt = stamp;
    return true;
  }

  /** Compares the ballot on its way with what the host has said. */
  settle(): void {
    const { pending } = this;
    const { receipt, receiptStamp, shown } = this.sync;
    if (!pending || !receipt) return;
    const held = receipt.ballot?.round === pending.round ? receipt.ballot : undefined;
    const open = shown.view?.round?.id === pending.round;
    const counted = held?.n === pending.n && this.counted()?.pick === pending.pick;
    if (counted || receipt.status === 'removed' || (pending.state === 'late' && shown.view?.round)) {
      this.pending = undefined;
      this.resender.stop();
    } else if (!open && receiptStamp > shown.rev) {
      this.pending = { ...pending, state: 'late' };
      this.resender.stop();
    } else if (open && held && held.n >= pending.n) {
      // Another tab of this phone has used the number.
      this.pending = { ...pending, n: held.n + 1 };
      this.resender.start();
    }
  }

  hurry(): void {
    this.resender.hurry();
  }

  stop(): void {
    this.resender.stop();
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
