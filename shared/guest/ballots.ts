import type { Down, RoundView } from '../protocol/down';
import { type Option, VERSION } from '../protocol/parts';
import type { Ballot } from '../protocol/up';
import { SHARES } from '../transport/budget';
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

/** A vote that reached the host after its round had closed. */
export interface LateVote {
  /** What the guest had voted for before, which counted instead. */
  earlier?: Option;
}

interface Pending extends OwnBallot {
  n: number;
  /** The round as it was at the tap, and the pick that the host had counted by then. */
  shown: RoundView;
  earlierPick?: string;
}

/** This guest's ballot, sent until a receipt shows what became of it. */
export class Ballots {
  private pending: Pending | undefined;
  /** `during` is the round that was open when the phone learnt of it. The next one makes it old news. */
  private late: (LateVote & { during?: string }) | undefined;
  /** The round in which this page last voted. */
  private votedIn: string | undefined;
  /** The stamp of the last "counted" for a ballot that this page did not send, as when another tab has voted. */
  private unknownBallotStamp = 0;
  private readonly resender: Resender;

  constructor(
    private readonly ports: PartPorts,
    private readonly sync: Sync,
  ) {
    this.resender = new Resender(ports, { message: () => this.message(), share: () => SHARES.ballot });
  }

  get isSending(): boolean {
    return this.resender.active;
  }

  get own(): OwnBallot | undefined {
    if (!this.pending) return this.counted();
    const { round, pick, forced, state } = this.pending;
    return { round, pick, forced, state };
  }

  get lateVote(): LateVote | undefined {
    return this.late && { earlier: this.late.earlier };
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

  cast(shown: RoundView, pick: string, forced: boolean): void {
    const round = shown.id;
    const { pending } = this;
    // A second tap on a pick that is on its way would only give a busy host another ballot to check.
    if (this.isSending && pending?.round === round && pending.pick === pick && pending.forced === forced)
      return this.resender.start();
    // The guest has moved on to the next round before the host could say what became of their last ballot.
    if (this.pending?.state === 'sending' && this.pending.round !== round) this.noteLate(this.pending);
    const { receipt, receiptStamp, latest } = this.sync;
    const earlier = [this.pending, receipt?.ballot].map((ballot) => (ballot?.round === round ? ballot.n : 0));
    // At least the newest stamp, so that a ballot still on its way from before a reload cannot overtake this one.
    const n = Math.max(...earlier, latest.stamp, receiptStamp) + 1;
    this.pending = { round, pick, forced, state: 'sending', n, shown, earlierPick: this.countedIn(round) };
    this.votedIn = round;
    this.resender.start();
  }

  /** Sends an unacknowledged ballot again as soon as the room's budget allows, and resets its back-off. */
  hurry(): void {
    if (this.isSending) this.resender.startInTurn();
  }

  dismiss(): void {
    this.late = undefined;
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
    if (latest.view?.round && latest.view.round.id !== this.late?.during) this.dismiss();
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
      this.resender.startInTurn();
    } else if (!open && receiptStamp > latest.rev) {
      if (pending.state === 'sending') this.noteLate(pending);
      this.pending = { ...pending, state: 'late' };
      this.resender.stop();
    } else if (open && held && held.n >= pending.n) {
      // Another tab of this phone has used the number.
      this.pending = { ...pending, n: held.n + 1 };
      this.resender.start();
    }
  }

  private noteLate({ round, pick, forced, shown, earlierPick }: Pending): void {
    const { view } = this.sync.latest;
    // No ballot counts in a cancelled round, and one for a suspended round is sent again when that comes back.
    if (view?.last?.round === round && view.last.how === 'cancelled') return;
    // The room is voting again, and the host has dropped the first vote's ballots, counted or not.
    if (view?.round?.isRevote && view.round.id !== round) return;
    // A receipt forgets a ballot after the next round. Striking a suggestion voids the ballots of its round, so for
    // such a round the phone's own memory is no proof.
    const counted = this.countedIn(round) ?? (shown.typed ? undefined : earlierPick);
    if (counted === pick && !forced) return;
    const earlier =
      counted === undefined
        ? undefined
        : shown.digits > 0
          ? { label: counted }
          : shown.options[Number(counted)];
    this.late = { earlier, during: view?.round?.id };
  }

  private countedIn(round: string): string | undefined {
    const ballot = this.counted();
    return ballot?.round === round ? ballot.pick : undefined;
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
