import type { Down, Live, Receipt, View } from '../protocol/down';
import { VERSION } from '../protocol/parts';
import { randomId } from '../world';
import type { PartPorts } from './ports';
import { Resender } from './resender';

export interface Shown {
  stamp: number;
  rev: number;
  view?: View;
  live?: Live;
  /** When `live` arrived. */
  at: number;
}

/** The newest of what the host has said to this phone, and the hellos that ask for it. */
export class Sync {
  shown: Shown = { stamp: 0, rev: 0, at: 0 };
  receipt: Receipt | undefined;
  receiptStamp = 0;
  /** The host has answered this very page. Anything earlier could be a replay. */
  trusted = false;
  private newestRev = 0;
  private nonce = '';
  private echoed = false;
  /** The stamp of a receipt that may have been followed by one which this phone missed. */
  private doubted = -1;
  private waking = false;
  private readonly hellos: Resender;

  constructor(private readonly ports: PartPorts) {
    this.hellos = new Resender(ports, (tries) => {
      // Asked again, the host sends the view where this phone is sure to be listening.
      const waking = (this.waking && tries === 0) || undefined;
      const greeting = { v: VERSION, nonce: this.nonce, rev: this.shown.rev, waking } as const;
      return ports.watching
        ? { ...greeting, type: 'watch' }
        : { ...greeting, type: 'hello', name: ports.name() };
    });
  }

  get view(): View | undefined {
    return this.trusted ? this.shown.view : undefined;
  }

  get asking(): boolean {
    return this.hellos.active;
  }

  /** The phone has missed a view, or the host does not know it. */
  get outdated(): boolean {
    const { receipt, shown } = this;
    if (shown.rev !== this.newestRev) return true;
    return this.takesPart && receipt?.status === 'unknown';
  }

  /** This phone's receipt may be out of date, or the host takes it to be asleep. Neither keeps it from voting. */
  get behind(): boolean {
    const { receipt, shown } = this;
    const isOld = this.receiptStamp <= this.doubted || (shown.view?.edition ?? 0) > (receipt?.edition ?? 0);
    return this.takesPart && (isOld || receipt?.me?.away === true);
  }

  get takesPart(): boolean {
    return !this.ports.watching && !this.shown.view?.ended;
  }

  hello(waking: boolean): void {
    if (!this.asking) this.nonce = randomId(this.ports.world.random);
    this.echoed &&= this.asking;
    this.waking = waking;
    this.hellos.start();
  }

  /** Sends the hello that is on its way once more, without starting its back-off again. */
  repeatHello(): void {
    this.hellos.attempt();
  }

  /** The phone has caught up without a hello, so it may have missed a receipt. */
  doubtReceipt(): void {
    this.doubted = this.receiptStamp;
  }

  stop(): void {
    this.hellos.stop();
  }

  /** The receipt that "counted" stands for. */
  hold(ballot: Receipt['ballot'], stamp: number): void {
    const { receipt } = this;
    if (!receipt?.me) return;
    this.receipt = { ...receipt, ballot, me: { ...receipt.me, away: false, left: false } };
    this.receiptStamp = stamp;
  }

  /** Keeps the parts that are newer than those held. Returns whether one was this guest's receipt. */
  take({ stamp, rev, view, live, receipts }: Down): boolean {
    // A bare receipt may run ahead of the view that it refers to, which is about to be broadcast.
    if (live) this.newestRev = Math.max(this.newestRev, rev);
    if (stamp > this.shown.stamp && live && (view || rev === this.shown.rev)) {
      this.shown = { stamp, rev, view: view ?? this.shown.view, live, at: this.ports.world.now() };
    }
    const receipt = receipts?.find(({ id }) => id === this.ports.id);
    // The view may come on another channel than the echo, and after it.
    this.echoed ||= receipt?.echo === this.nonce;
    if (this.echoed && this.shown.rev === this.newestRev) {
      this.trusted = true;
      this.hellos.stop();
    }
    if (!receipt || stamp <= this.receiptStamp) return false;
    this.receipt = receipt;
    this.receiptStamp = stamp;
    return true;
  }
}
