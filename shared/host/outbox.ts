// Decides what to tell the phones, and when. It bounds both the rate and the size of messages.
import { jsonSize } from '../bytes';
import { MAX_GUESTS, MAX_MESSAGE_BYTES } from '../limits';
import type { Down, Live, Receipt, View } from '../protocol/down';
import { VERSION } from '../protocol/parts';
import type { Up } from '../protocol/up';
import type { Room } from '../room/room';
import { liveOf, receiptOf, rosterOf, viewOf } from '../room/view';
import type { Cadence } from '../transport/transport';

/** The signature and the fields around the parts. */
const OVERHEAD_BYTES = 300;
/** Each addressee gets the whole batch, so batches are small. */
const RECEIPTS_PER_BATCH = 2;
/** A broadcast costs one delivery a guest, so big rooms get them less often. */
const BROADCAST_MS_PER_GUEST = 1;

export interface Outgoing {
  message: Down;
  to?: string[];
}

/** Why a guest is owed a receipt. */
interface Debt {
  echo?: string;
  /** The view that the phone holds, if it has asked for the current one. */
  rev?: number;
}

type Parts = Pick<Down, 'view' | 'live' | 'receipts'>;

export class Outbox {
  private readonly debts = new Map<string, Debt>();
  private rev = 0;
  private viewText = '';
  private liveText = '';
  private rosterText = '';
  private viewDue = false;
  private liveDue = false;
  private roundSent: string | undefined;
  private broadcastAt = -Infinity;
  private repeats = Infinity;

  constructor(private readonly room: Room) {}

  /** Every message from a guest is answered with a receipt, whatever came of it. */
  owe(id: string, message: Up): void {
    if (this.debts.size >= 2 * MAX_GUESTS && !this.room.guests[id]) return;
    const debt = this.debts.get(id) ?? {};
    if (message.type === 'hello' || message.type === 'watch') {
      debt.echo = message.nonce;
      debt.rev = message.rev;
    }
    this.debts.set(id, debt);
  }

  /** For when the connection is new, and anything sent before may have been lost. */
  repeatView(): void {
    this.viewDue = true;
  }

  /** The messages due now, and how long until more may be. */
  collect(cadence: Cadence, now: number): { outgoing: Outgoing[]; waitMs: number } {
    const view = viewOf(this.room);
    const live = liveOf(this.room, now);
    this.noteChanges(view, live, now);

    // Receipts go first: somebody is waiting for each.
    const outgoing = cadence.addressed ? this.addressed(view, live, now) : [];
    const newRound = cadence.addressed && view.round !== null && view.round.id !== this.roundSent;
    if (newRound || this.nextBroadcastAt(cadence) <= now) {
      const debts = cadence.addressed ? [] : [...this.debts.values()];
      const withView = this.viewDue || debts.some((debt) => this.lacksView(debt));
      const parts: Parts = { view: withView ? view : undefined, live };
      if (withView) for (const debt of debts) debt.rev = undefined;
      if (debts.length > 0) parts.receipts = this.takeReceipts(parts, Infinity);
      outgoing.push({ message: this.stamped(parts, now) });
      this.repeats = this.viewDue || this.liveDue ? 0 : this.repeats + Number(debts.length === 0);
      this.viewDue = this.liveDue = false;
      this.roundSent = view.round?.id;
      this.broadcastAt = now;
    }
    return { outgoing, waitMs: this.nextBroadcastAt(cadence) - now };
  }

  private noteChanges(view: View, live: Live, now: number): void {
    const { room } = this;
    const viewText = JSON.stringify(view);
    if (viewText !== this.viewText) {
      this.viewText = viewText;
      this.viewDue = true;
      this.rev = this.nextStamp(now);
    }
    // The time remaining changes by itself; only a change in how it is reckoned is news.
    const liveText = JSON.stringify([{ ...live, timer: null }, room.round?.timer, room.round?.allVotedAt]);
    this.liveDue ||= liveText !== this.liveText;
    this.liveText = liveText;

    if (room.cohost === null) return;
    const rosterText = JSON.stringify(rosterOf(room));
    if (rosterText !== this.rosterText && !this.debts.has(room.cohost)) this.debts.set(room.cohost, {});
    this.rosterText = rosterText;
  }

  private lacksView({ rev }: Debt): boolean {
    return rev !== undefined && rev !== this.rev;
  }

  private nextBroadcastAt(cadence: Cadence): number {
    if (!cadence.addressed && this.debts.size > 0) return this.broadcastAt + cadence.broadcastMs;
    const guests = Object.keys(this.room.guests).length;
    const gap = Math.max(cadence.broadcastMs, cadence.addressed ? guests * BROADCAST_MS_PER_GUEST : 0);
    if (this.viewDue) return this.broadcastAt + cadence.broadcastMs;
    if (this.liveDue) return this.broadcastAt + gap;
    const repeat = guests > 0 ? cadence.repeatsMs[this.repeats] : undefined;
    // A room so big that its broadcasts are already slower than the repeats gets one repeat only.
    const spent = repeat === undefined || (this.repeats > 0 && gap > (cadence.repeatsMs[0] ?? 0));
    return spent ? Infinity : this.broadcastAt + Math.max(gap, repeat);
  }

  private addressed(view: View, live: Live, now: number): Outgoing[] {
    const outgoing: Outgoing[] = [];
    const lacking = [...this.debts].filter(([, debt]) => this.lacksView(debt)).map(([id]) => id);
    for (let start = 0; start < lacking.length; start += 200) {
      outgoing.push({ message: this.stamped({ view, live }, now), to: lacking.slice(start, start + 200) });
    }
    while (this.debts.size > 0) {
      const receipts = this.takeReceipts({ live }, RECEIPTS_PER_BATCH);
      const parts = { receipts, live: receipts.some((receipt) => receipt.echo) ? live : undefined };
      outgoing.push({ message: this.stamped(parts, now), to: receipts.map((receipt) => receipt.id) });
    }
    return outgoing;
  }

  /** As many receipts as fit beside `parts`, oldest debt first. */
  private takeReceipts(parts: Parts, most: number): Receipt[] {
    const receipts: Receipt[] = [];
    let free = MAX_MESSAGE_BYTES - OVERHEAD_BYTES - jsonSize(parts);
    for (const [id, { echo }] of this.debts) {
      if (receipts.length === most) break;
      const receipt = { ...receiptOf(this.room, id), echo };
      free -= jsonSize(receipt) + 1;
      if (free < 0) break;
      receipts.push(receipt);
      this.debts.delete(id);
    }
    return receipts;
  }

  /** Never below the clock, so that stamps keep rising even where the stored room is older than the last message. */
  private nextStamp(now: number): number {
    return (this.room.stamp = Math.max(this.room.stamp + 1, Math.floor(now)));
  }

  private stamped(parts: Parts, now: number): Down {
    return { v: VERSION, stamp: this.nextStamp(now), rev: this.rev, ...parts };
  }
}
