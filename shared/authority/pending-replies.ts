// Which guests the host has yet to reply to. A guest has at most one pending reply, which answers all that they have
// sent. Its content is made when it is sent, so it is never out of date.
import { jsonSize } from '../bytes';
import { MAX_GUESTS } from '../limits';
import type { Down } from '../protocol/down';
import { sizeOnWire } from '../protocol/encryption/private-part';
import type { Ballot, Up } from '../protocol/up';
import { statusOf } from '../room/guests';
import { guestsIn, hasLeft } from '../room/presence';
import type { Room } from '../room/room';
import type { Guest } from '../room/stored';
import { heldBallot, receiptOf, rosterSent } from '../room/view';
import { type Cadence, isHall } from '../transport/transport';

/** In a hall, many phones hear the co-host's receipt, so a changed guest list is sent no more often than this. */
const ROSTER_MS = 10_000;
/** Degrees of absence. A guest is sent a receipt when theirs rises. */
const ABSENCE = { none: 0, asleep: 1, left: 2, removed: 3 };

export interface PendingReply {
  id: string;
  /** The phone understands `counted`, and listens on its group's channel. The first release's phones do neither. */
  lean: boolean;
  /** The nonce of the hello that is to be answered. */
  echo?: string;
  /** The view that the phone had when it said hello. Cleared once it has been sent the current one. */
  rev?: number;
  /** The phone hears what is sent to those that have just connected. */
  waking?: boolean;
  /** Set if the only thing to answer is a ballot with no override, for which "counted" is enough. */
  ballot?: Ballot;
}

export class PendingReplies {
  private readonly pending = new Map<string, PendingReply>();
  private readonly absences = new WeakMap<Guest, number>();
  private readonly reviews = new WeakMap<Guest, number>();
  /**
   * Guests whose phones are not lean. A restarted host learns of them again from the hello that they send
   * every minute.
   */
  private readonly notLean = new WeakSet<Guest>();
  /** The guest list that the co-host was last sent. */
  private roster = { cohost: '', text: '', sentAt: -Infinity, repeated: false };

  constructor(private readonly room: Room) {
    // Guests who were already absent have been told so by the host before this one.
    this.noteGuests();
    this.pending.clear();
  }

  /** Oldest first. */
  get all(): PendingReply[] {
    return [...this.pending.values()];
  }

  /** Every message from a guest but `here` gets a reply, whatever came of it. */
  add(id: string, message: Up): void {
    const guest = this.room.guests[id];
    if (this.pending.size >= 2 * MAX_GUESTS && !guest) return;
    if (message.type === 'here') {
      // A guest who has left, one whose words were reviewed, and the co-host get receipts without asking, and cannot
      // tell when one is lost. So theirs is sent again.
      const isToldUnasked = guest && (hasLeft(guest) || guest.reviews || id === this.room.cohost);
      // A phone with no seat learns from its receipt that one is free, and then says hello.
      if (isToldUnasked || (!guest && ['unknown', 'in'].includes(statusOf(this.room, id))))
        this.addUnasked(id);
      return;
    }
    const earlier = this.pending.get(id);
    const lean = message.lean === true && earlier?.lean !== false;
    const onlyBallots = message.type === 'ballot' && lean && !message.force && (!earlier || earlier.ballot);
    const isHello = message.type === 'hello' || message.type === 'watch';
    this.pending.set(id, {
      ...earlier,
      ...(isHello && { echo: message.nonce, rev: message.rev, waking: message.waking }),
      id,
      lean,
      ballot: onlyBallots ? message : undefined,
    });
    if (guest) this.notLean[lean ? 'delete' : 'add'](guest);
  }

  /**
   * Adds a receipt for each guest who has become absent or whose words were reviewed, and for the co-host if the
   * guest list has changed. Returns when the co-host's next is due.
   */
  noteChanges(cadence: Cadence, guests: number, now: number): number {
    const { cohost } = this.room;
    this.noteGuests();
    if (cohost === null) return Infinity;
    const text = JSON.stringify(rosterSent(this.room));
    const isNewCohost = cohost !== this.roster.cohost;
    const unchanged = !isNewCohost && text === this.roster.text;
    // Where phones seldom say hello, the last list is sent a second time, in case it was lost.
    if (unchanged && (cadence.addressed || this.roster.repeated)) return Infinity;
    const mustWait = unchanged || (!isNewCohost && isHall(cadence, guests));
    if (!mustWait || now >= this.roster.sentAt + ROSTER_MS) {
      this.addUnasked(cohost);
      this.roster = { cohost, text, sentAt: now, repeated: unchanged };
    }
    return this.roster.sentAt + ROSTER_MS;
  }

  /** The co-host's receipt lists the guests, with the words that are waiting for approval. */
  isCohosts({ id }: PendingReply): boolean {
    return id === this.room.cohost;
  }

  /** Whether the short reply "counted" says all that a receipt would. */
  isCounted({ id, ballot }: PendingReply): boolean {
    const guest = this.room.guests[id];
    const held = ballot && guest && !guest.removed && !hasLeft(guest) ? heldBallot(this.room, id) : undefined;
    return held !== undefined && !held.forced && held.n === ballot?.n && held.memo === ballot.memo;
  }

  /** Writes as many of these replies as fit in `freeBytes`, oldest first. The rest stay pending. */
  take(replies: PendingReply[], freeBytes = Infinity): Pick<Down, 'receipts' | 'counted'> {
    const parts: Pick<Down, 'receipts' | 'counted'> = {};
    for (const reply of replies) {
      const { id, echo } = reply;
      const memo = this.isCounted(reply) ? reply.ballot?.memo : undefined;
      const answer = memo ?? { ...receiptOf(this.room, id), echo };
      const size = (typeof answer === 'string' ? jsonSize({ [id]: answer }) : sizeOnWire(answer)) + 1;
      if (size > freeBytes) continue;
      freeBytes -= size;
      if (typeof answer === 'string') (parts.counted ??= {})[id] = answer;
      else (parts.receipts ??= []).push(answer);
      this.pending.delete(id);
    }
    return parts;
  }

  private addUnasked(id: string): void {
    const guest = this.room.guests[id];
    const lean = !guest || !this.notLean.has(guest);
    this.pending.set(id, { id, lean, ...this.pending.get(id), ballot: undefined });
  }

  private noteGuests(): void {
    for (const guest of guestsIn(this.room)) {
      const kind = guest.removed ? 'removed' : hasLeft(guest) ? 'left' : guest.away ? 'asleep' : 'none';
      const before = this.absences.get(guest) ?? ABSENCE.none;
      this.absences.set(guest, ABSENCE[kind]);
      // A phone is told when it is marked asleep, in case it is not. Later changes wait until it wakes and asks.
      if (ABSENCE[kind] > before && !(guest.away && before > ABSENCE.none)) this.addUnasked(guest.id);
      if (guest.reviews && guest.reviews !== this.reviews.get(guest)) {
        this.reviews.set(guest, guest.reviews);
        this.addUnasked(guest.id);
      }
    }
  }
}
