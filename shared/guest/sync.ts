// The latest that the host has said to this phone, and the hellos that ask for it.
//
//   settled ──hello──▶ awaiting echo ──a receipt echoes the nonce──▶ awaiting view ──the newest view is here──▶ settled
//
// The last two steps are usually one message, but the view may come on another channel, before the echo or after it.
//
// Invariants:
// - Hellos are sent again and again until the state is `settled`, all with one nonce.
// - Nothing is `trusted` until a hello has gone all the way round: anything earlier could be a replay.
//   Once trusted, always trusted.
// - The stamps of `latest` and of `receipt` only rise, and `latest.live` always belongs to `latest.view`.
import type { Down, Live, Receipt, View } from '../protocol/down';
import { VERSION } from '../protocol/parts';
import type { Asking } from '../protocol/up';
import { randomId } from '../world';
import type { PartPorts } from './ports';
import { Resender } from './resender';

export interface Latest {
  stamp: number;
  rev: number;
  view?: View;
  live?: Live;
  /** When `live` arrived. */
  at: number;
}

/** Which parts of a message were newer than those that the phone held. */
export interface News {
  /** This guest's own receipt. */
  receipt: boolean;
  live: boolean;
  view: boolean;
  /** The view is of another party. */
  party: boolean;
  /** The host says that it has gone. */
  gone: boolean;
}

/** Why a hello is said. `waking`: the phone has just connected. */
export interface Occasion {
  waking?: boolean;
  inTurn?: boolean;
}

export class Sync {
  latest: Latest = { stamp: 0, rev: 0, at: 0 };
  receipt: Receipt | undefined;
  receiptStamp = 0;
  private trusted = false;
  private readonly hellos: Resender;
  private state: 'settled' | 'awaiting echo' | 'awaiting view' = 'settled';
  private question = { nonce: '', waking: false };
  /** The newest view that the phone has heard of, which it may not have. */
  private newestRev = 0;
  /** The phone may have missed a receipt newer than the one with this stamp. */
  private doubtedStamp = -1;
  /** The view that the host had when it said that it had gone. A newer view, or an answered hello, shows that it is back. */
  private goneAtRev = -1;

  constructor(private readonly ports: PartPorts) {
    this.hellos = new Resender(ports, {
      message: (tries) => this.message(tries),
      share: ports.spareShare,
      isJoining: () => !this.trusted,
    });
  }

  get view(): View | undefined {
    return this.trusted ? this.latest.view : undefined;
  }

  /** What may be shown to the guest. */
  get snapshot():
    { view?: View; live?: Live; liveAt: number; receipt?: Receipt; hostGone: boolean } | undefined {
    const { view, live, at, rev } = this.latest;
    const hostGone = rev <= this.goneAtRev;
    return this.trusted ? { view, live, liveAt: at, receipt: this.receipt, hostGone } : undefined;
  }

  get partyEnded(): boolean {
    return this.latest.view?.ended === true;
  }

  get asking(): boolean {
    return this.state !== 'settled';
  }

  /** The phone has missed a view, or the host does not know it. It must say hello at once. */
  get outdated(): boolean {
    return this.latest.rev !== this.newestRev || (this.takesPart && this.receipt?.status === 'unknown');
  }

  /** The receipt may be out of date, or says that this phone is asleep. It can still vote, so its hello can wait. */
  get needsNewReceipt(): boolean {
    const { receipt, latest } = this;
    const isOld =
      this.receiptStamp <= this.doubtedStamp || (latest.view?.edition ?? 0) > (receipt?.edition ?? 0);
    return this.takesPart && (isOld || receipt?.me?.away === true);
  }

  get takesPart(): boolean {
    return !this.ports.watching && !this.partyEnded;
  }

  /** `inTurn` is for a hello that every phone of the room may be about to say. */
  hello({ waking = false, inTurn = false }: Occasion): void {
    this.question = { nonce: this.asking ? this.question.nonce : randomId(this.ports.world.random), waking };
    if (!this.asking) this.state = 'awaiting echo';
    if (inTurn) this.hellos.startInTurn();
    else this.hellos.start();
  }

  /** Sends the hello again now, without resetting its back-off. */
  repeatHello(): void {
    this.hellos.sendNow();
  }

  /** The phone has caught up without a hello, so it may have missed a receipt. */
  doubtReceipt(): void {
    this.doubtedStamp = this.receiptStamp;
  }

  stop(): void {
    this.state = 'settled';
    this.hellos.stop();
  }

  /** Applies the host's short reply "counted" to the receipt, as if a full one had come. */
  noteCounted(ballot: Receipt['ballot'], stamp: number): void {
    const { receipt } = this;
    if (!receipt?.me) return;
    this.receipt = { ...receipt, ballot, me: { ...receipt.me, away: false, left: false } };
    this.receiptStamp = stamp;
  }

  /** Keeps the parts that are newer than those held. */
  receive({ stamp, rev, view, live, receipts, gone }: Down): News {
    const before = this.latest;
    const hasGone = gone === true && rev >= before.rev && !this.partyEnded;
    if (hasGone) this.goneAtRev = rev;
    // A receipt without `live` may run ahead of the view that it refers to, which is about to be broadcast.
    if (live) this.newestRev = Math.max(this.newestRev, rev);
    if (stamp > this.latest.stamp && live && (view || rev === this.latest.rev))
      this.latest = { stamp, rev, view: view ?? this.latest.view, live, at: this.ports.world.now() };
    const receipt = receipts?.find(({ id }) => id === this.ports.id);
    if (this.asking && receipt?.echo === this.question.nonce) this.state = 'awaiting view';
    if (this.state === 'awaiting view' && this.latest.rev === this.newestRev) {
      this.trusted = true;
      this.goneAtRev = -1;
      this.stop();
    }
    const isNewReceipt = receipt !== undefined && stamp > this.receiptStamp;
    if (isNewReceipt) {
      this.receipt = receipt;
      this.receiptStamp = stamp;
    }
    return {
      gone: hasGone,
      receipt: isNewReceipt,
      live: this.latest !== before,
      view: this.latest.view !== before.view,
      party: this.latest.view?.party !== before.view?.party,
    };
  }

  private message(tries: number): Asking {
    const { watching, name } = this.ports;
    // Only the first try says `waking`. The phone may have left the channel for waking phones by the time of a
    // later try, so that one is answered on its usual channel.
    const waking = (this.question.waking && tries === 0) || undefined;
    const hello = { v: VERSION, nonce: this.question.nonce, rev: this.latest.rev, waking } as const;
    return watching ? { ...hello, type: 'watch' } : { ...hello, type: 'hello', name: name() };
  }
}
