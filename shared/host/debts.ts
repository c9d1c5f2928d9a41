// Who is owed an answer, and of which kind.
import { jsonSize } from '../bytes';
import { MAX_GUESTS } from '../limits';
import type { Down } from '../protocol/down';
import type { Ballot, Up } from '../protocol/up';
import { hasLeft } from '../room/presence';
import type { Room } from '../room/room';
import { heldBallot, receiptOf, rosterSent } from '../room/view';

export interface Debt {
  id: string;
  /** The phone reads `counted`, and listens on its group's channel. */
  lean: boolean;
  echo?: string;
  /** The view that the phone holds, if it has asked for the current one. */
  rev?: number;
  /** Set while a plain ballot is all that there is to answer. */
  ballot?: Ballot;
}

export type Answers = Pick<Down, 'receipts' | 'counted'>;

export class Debts {
  private readonly owed = new Map<string, Debt>();
  /** For each guest who has lapsed at all: 1 for a phone that is asleep, 2 for having left, 3 for being removed. */
  private readonly lapses = new Map<string, number>();
  private readonly leanGuests = new Set<string>();
  private rosterText = '';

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
    if (message.type === 'here' || (this.owed.size >= 2 * MAX_GUESTS && !this.room.guests[id])) return;
    const earlier = this.owed.get(id);
    const lean = message.lean === true && earlier?.lean !== false;
    const isPlain = message.type === 'ballot' && lean && !message.force && (!earlier || earlier.ballot);
    const asked = message.type === 'hello' || message.type === 'watch';
    this.owed.set(id, {
      ...earlier,
      ...(asked && { echo: message.nonce, rev: message.rev }),
      id,
      lean,
      ballot: isPlain ? message : undefined,
    });
    if (lean && this.room.guests[id]) this.leanGuests.add(id);
    else this.leanGuests.delete(id);
  }

  /** Some guests are told of a change without asking, so that the others need not all ask. */
  noteChanges(): void {
    const { room } = this;
    this.noteLapses();
    if (room.cohost === null) return;
    const rosterText = JSON.stringify([room.cohost, rosterSent(room)]);
    if (rosterText !== this.rosterText) this.tell(room.cohost, this.leanGuests.has(room.cohost));
    this.rosterText = rosterText;
  }

  /** Whether "counted" says all that a receipt would. */
  isCounted({ id, ballot }: Debt): boolean {
    const guest = this.room.guests[id];
    const held = ballot && guest && !guest.removed && !hasLeft(guest) ? heldBallot(this.room, id) : undefined;
    return held !== undefined && !held.forced && held.n === ballot?.n && held.memo === ballot.memo;
  }

  /** Answers as many of these as fit in `bytes`, in order. */
  pay(debts: Debt[], bytes: number): Answers {
    const answers: Answers = {};
    let free = bytes;
    for (const debt of debts) {
      const { id, echo } = debt;
      const memo = this.isCounted(debt) ? debt.ballot?.memo : undefined;
      const answer = memo ?? { ...receiptOf(this.room, id), echo };
      free -= jsonSize(memo ? { [id]: memo } : answer) + 1;
      if (free < 0) break;
      if (typeof answer === 'string') (answers.counted ??= {})[id] = answer;
      else (answers.receipts ??= []).push(answer);
      this.owed.delete(id);
    }
    return answers;
  }

  private tell(id: string, lean: boolean): void {
    this.owed.set(id, { id, lean, ...this.owed.get(id), ballot: undefined });
  }

  private noteLapses(): void {
    for (const guest of Object.values(this.room.guests)) {
      const lapse = guest.removed ? 3 : Math.max(2 * Number(hasLeft(guest)), Number(guest.away));
      const before = this.lapses.get(guest.id) ?? 0;
      if (lapse === before) continue;
      this.lapses.set(guest.id, lapse);
      // A phone that is asleep asks when it wakes. One that is only thought to be must be told.
      if (lapse > before && !(guest.away && before > 0)) this.tell(guest.id, true);
    }
  }
}
