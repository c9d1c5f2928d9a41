// Who is owed an answer, and of which kind.
import { jsonSize } from '../bytes';
import { MAX_GUESTS } from '../limits';
import type { Down } from '../protocol/down';
import type { Ballot, Up } from '../protocol/up';
import { hasLeft } from '../room/presence';
import type { Room } from '../room/room';
import { heldBallot, receiptOf, rosterSent } from '../room/view';

/** Where a whole group hears the co-host's receipt, a changed roster is sent no more often than this. */
const ROSTER_MS = 10_000;

export interface Debt {
  id: string;
  /** The phone reads `counted`, and listens on its group's channel. */
  lean: boolean;
  echo?: string;
  /** The view that the phone holds, if it has asked for the current one. */
  rev?: number;
  /** The phone hears what is sent to those that have just connected. */
  waking?: boolean;
  /** Set while a plain ballot is all that there is to answer. */
  ballot?: Ballot;
}

export type Answers = Pick<Down, 'receipts' | 'counted'>;

export class Debts {
  private readonly owed = new Map<string, Debt>();
  /** For each guest who has lapsed at all: 1 for a phone that is asleep, 2 for having left, 3 for being removed. */
  private readonly lapses = new Map<string, number>();
  /** Guests whose phones are not lean. A restarted host knows none until they speak, as they do every minute. */
  private readonly plainGuests = new Set<string>();
  private roster = { cohost: '', text: '', at: -Infinity };

  constructor(private readonly room: Room) {
    this.noteLapses();
    this.owed.clear();
  }

  /** Oldest first. */
  get all(): Debt[] {
    return [...this.owed.values()];
  }

  isOwed({ id }: Debt): boolean {
    return this.owed.has(id);
  }

  /** Every message from a guest but `here` is answered, whatever came of it. */
  owe(id: string, message: Up): void {
    const guest = this.room.guests[id];
    if (message.type === 'here') {
      // Its guest may have missed being told.
      if (guest && hasLeft(guest)) this.tell(id);
      return;
    }
    if (this.owed.size >= 2 * MAX_GUESTS && !guest) return;
    const earlier = this.owed.get(id);
    const lean = message.lean === true && earlier?.lean !== false;
    const isPlain = message.type === 'ballot' && lean && !message.force && (!earlier || earlier.ballot);
    const asked = message.type === 'hello' || message.type === 'watch';
    this.owed.set(id, {
      ...earlier,
      ...(asked && { echo: message.nonce, rev: message.rev, waking: message.waking }),
      id,
      lean,
      ballot: isPlain ? message : undefined,
    });
    if (!lean && guest) this.plainGuests.add(id);
    else this.plainGuests.delete(id);
  }

  /**
   * Some guests are told of a change without asking, so that the others need not all ask.
   * Returns when a change that is held back will be due.
   */
  noteChanges(now: number, inGroups: boolean): number {
    const { room, roster } = this;
    const { cohost } = room;
    this.noteLapses();
    if (cohost === null) return Infinity;
    const text = JSON.stringify(rosterSent(room));
    if (cohost === roster.cohost) {
      if (text === roster.text) return Infinity;
      if (inGroups && now < roster.at + ROSTER_MS) return roster.at + ROSTER_MS;
    }
    this.tell(cohost);
    this.roster = { cohost, text, at: now };
    return Infinity;
  }

  /** Whether "counted" says all that a receipt would. */
  isCounted({ id, ballot }: Debt): boolean {
    const guest = this.room.guests[id];
    const held = ballot && guest && !guest.removed && !hasLeft(guest) ? heldBallot(this.room, id) : undefined;
    return held !== undefined && !held.forced && held.n === ballot?.n && held.memo === ballot.memo;
  }

  /** Answers as many of these as fit in `bytes`, oldest first. */
  pay(debts: Debt[], bytes: number): Answers {
    const answers: Answers = {};
    let free = bytes;
    for (const debt of debts) {
      const { id, echo } = debt;
      const memo = this.isCounted(debt) ? debt.ballot?.memo : undefined;
      const answer = memo ?? { ...receiptOf(this.room, id), echo };
      const size = jsonSize(memo ? { [id]: memo } : answer) + 1;
      if (size > free) continue;
      free -= size;
      if (typeof answer === 'string') (answers.counted ??= {})[id] = answer;
      else (answers.receipts ??= []).push(answer);
      this.owed.delete(id);
    }
    return answers;
  }

  private tell(id: string): void {
    this.owed.set(id, { id, lean: !this.plainGuests.has(id), ...this.owed.get(id), ballot: undefined });
  }

  private noteLapses(): void {
    for (const guest of Object.values(this.room.guests)) {
      const lapse = guest.removed ? 3 : Math.max(2 * Number(hasLeft(guest)), Number(guest.away));
      const before = this.lapses.get(guest.id) ?? 0;
      if (lapse === before) continue;
      this.lapses.set(guest.id, lapse);
      // A phone that is asleep asks when it wakes. One that is only thought to be must be told.
      if (lapse > before && !(guest.away && before > 0)) this.tell(guest.id);
    }
  }
}
