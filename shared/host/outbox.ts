// Decides what to tell which phones. It bounds both the rate and the size of messages.
import { jsonSize } from '../bytes';
import { MAX_MESSAGE_BYTES } from '../limits';
import type { Down, Live, View } from '../protocol/down';
import { VERSION } from '../protocol/parts';
import type { Up } from '../protocol/up';
import type { Room } from '../room/room';
import { liveOf, viewOf } from '../room/view';
import { WAKING, groupOf, hasGroups, lanesFor, usesGroups } from '../transport/channels';
import type { Cadence } from '../transport/transport';
import { type Answers, type Debt, Debts } from './debts';
import { Schedule } from './schedule';

/** The signature and the fields around the parts. */
const OVERHEAD_BYTES = 300;
/** Each addressee gets the whole batch, so batches are small. */
const PER_BATCH = { views: 200, receipts: 2, counted: 4 };
/** On a slow link, answers wait here, where later ones can join them, and not in the browser's queue. */
const MOST_BACKLOG = 8;
const BACKLOG_WAIT_MS = 50;

export interface Outgoing {
  message: Down;
  to?: string[];
}

/** The transport, at one moment. */
export interface Outlet {
  cadence: Cadence;
  /** Messages that it has taken and not yet sent. */
  backlog: number;
  now: number;
}

type State = { view: View; live: Live };
type Parts = Partial<State> & Answers;

const batches = <Item>(items: Item[], size: number): Item[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );

const idsOf = (debts: Debt[]): string[] => debts.map(({ id }) => id);

export class Outbox {
  private readonly debts: Debts;
  private readonly schedule = new Schedule();
  /** When each group may next be answered. */
  private readonly groupFreeAt = new Map<number, number>();
  private wakingFreeAt = 0;
  private readonly texts = new Map<string, string | undefined>();
  private rev = 0;
  private viewDue = false;
  private guests = 0;

  constructor(private readonly room: Room) {
    this.debts = new Debts(room);
  }

  owe(id: string, message: Up): void {
    this.debts.owe(id, message);
  }

  /** For when the connection is new, and anything sent before may have been lost. */
  repeatView(now: number): void {
    this.viewDue = true;
    this.schedule.note('urgent', now);
  }

  /** The messages due now, and how long until more may be. */
  collect(outlet: Outlet): { outgoing: Outgoing[]; waitMs: number } {
    const { cadence, now } = outlet;
    const { room, schedule } = this;
    const state = { view: viewOf(room), live: liveOf(room, now) };
    const guests = Object.values(room.guests);
    const crowd = { guests: guests.length, anyAwake: !room.ended && guests.some(({ away }) => !away) };
    this.guests = guests.length;
    this.noteChanges(state, now);
    const rosterAt = this.debts.noteChanges(now, usesGroups(cadence, this.guests));

    // Receipts go first: somebody is waiting for each.
    const outgoing = cadence.addressed ? this.toEach(state, outlet) : [];
    const riders = (): Debt[] => this.debts.all.filter((debt) => !this.isGrouped(debt));
    const riding = riders();
    if (schedule.dueAt(cadence, crowd, riding.length > 0) <= now) {
      outgoing.push({ message: this.shared(riding, state, outlet, true) });
      schedule.sent(cadence, crowd.guests, riding.length > 0, now);
      this.viewDue = false;
    }
    const wakingAt = this.toWaking(state, outlet, outgoing);
    const groupsAt = this.toGroups(outlet, outgoing, (debts) => this.shared(debts, state, outlet, false));
    const broadcastAt = schedule.dueAt(cadence, crowd, riders().length > 0);
    return { outgoing, waitMs: Math.min(rosterAt, wakingAt, groupsAt, broadcastAt) - now };
  }

  /** Only the answers that say "counted", to their own guests or groups. Their cost does not grow with the room. */
  collectCounted(outlet: Outlet): Outgoing[] {
    if (!outlet.cadence.addressed) return this.countedToGroups(outlet);
    const counted = this.debts.all.filter((debt) => this.debts.isCounted(debt));
    return batches(counted, PER_BATCH.counted).map((batch) => ({
      message: this.stamped(this.debts.pay(batch, Infinity), outlet),
      to: idsOf(batch),
    }));
  }

  private noteChanges({ view, live }: State, now: number): void {
    const { round } = this.room;
    if (this.changed('view', view)) {
      this.repeatView(now);
      this.rev = this.nextStamp(now);
    }
    if (this.changed('round', round?.id) && round) this.schedule.note('round', now);
    // The time remaining changes by itself; only a change in how it is reckoned is news.
    if (this.changed('timer', [round?.timer, round?.allVotedAt])) this.schedule.note('urgent', now);
    const people = this.changed('present', live.present) ? 'count' : 'people';
    if (this.changed('live', { ...live, timer: null })) this.schedule.note(round ? 'tally' : people, now);
  }

  private changed(part: string, value: unknown): boolean {
    const before = this.texts.get(part);
    return this.texts.set(part, JSON.stringify(value)).get(part) !== before;
  }

  private lacksView({ rev }: Debt): boolean {
    return rev !== undefined && rev !== this.rev;
  }

  private isGrouped({ lean }: Debt): boolean {
    return lean && hasGroups(this.guests);
  }

  private toEach(state: State, outlet: Outlet): Outgoing[] {
    const lacking = this.debts.all.filter((debt) => this.lacksView(debt));
    const outgoing: Outgoing[] = [
      ...batches(lacking, PER_BATCH.views).map((batch) => ({
        message: this.stamped(state, outlet),
        to: idsOf(batch),
      })),
      ...this.collectCounted(outlet),
    ];
    // Only a co-host's receipt is large, and a message has room for it and another.
    for (const batch of batches(this.debts.all, PER_BATCH.receipts)) {
      const live = batch.some(({ echo }) => echo) ? state.live : undefined;
      outgoing.push({
        message: this.stamped({ ...this.debts.pay(batch, Infinity), live }, outlet),
        to: idsOf(batch),
      });
    }
    return outgoing;
  }

  /** A locked phone has missed the view. Were it sent to its group, all of them would get it again for each. */
  private awaitsView(debt: Debt): boolean {
    return debt.waking === true && this.isGrouped(debt) && this.lacksView(debt);
  }

  /** Sends the view to the phones that have just connected, if it is their turn. Returns when the next is. */
  private toWaking(state: State, outlet: Outlet, outgoing: Outgoing[]): number {
    const { cadence, backlog, now } = outlet;
    const debts = this.debts.all.filter((debt) => this.awaitsView(debt));
    if (debts.length === 0) return Infinity;
    if (now < this.wakingFreeAt || backlog >= MOST_BACKLOG)
      return Math.max(this.wakingFreeAt, now + BACKLOG_WAIT_MS);
    outgoing.push({ message: this.stamped(state, outlet), to: [WAKING] });
    for (const debt of debts) debt.rev = undefined;
    this.wakingFreeAt = now + cadence.broadcastMs;
    return Infinity;
  }

  /** A group that is owed more than that keeps its turn for the next commit. */
  private countedToGroups(outlet: Outlet): Outgoing[] {
    const outgoing: Outgoing[] = [];
    this.toGroups(outlet, outgoing, (debts) =>
      debts.every((debt) => this.debts.isCounted(debt))
        ? this.stamped(this.debts.pay(debts, MAX_MESSAGE_BYTES - OVERHEAD_BYTES), outlet)
        : undefined,
    );
    return outgoing;
  }

  /** Answers the groups whose turn it is, longest waiting first. Returns when the next one's is. */
  private toGroups(
    outlet: Outlet,
    outgoing: Outgoing[],
    answer: (debts: Debt[]) => Down | undefined,
  ): number {
    const { cadence, backlog, now } = outlet;
    const groups = new Map<number, Debt[]>();
    for (const debt of this.debts.all) {
      const group = groupOf(debt.id);
      if (this.isGrouped(debt) && !this.awaitsView(debt))
        groups.set(group, [...(groups.get(group) ?? []), debt]);
    }
    let nextAt = Infinity;
    for (const [group, debts] of groups) {
      const isFree = (this.groupFreeAt.get(group) ?? 0) <= now;
      const message = isFree && backlog + outgoing.length < MOST_BACKLOG ? answer(debts) : undefined;
      if (message) {
        outgoing.push({ message, to: idsOf(debts) });
        this.groupFreeAt.set(group, now + cadence.groupMs);
        if (!debts.some((debt) => this.debts.isOwed(debt))) continue;
      }
      nextAt = Math.min(nextAt, Math.max(this.groupFreeAt.get(group) ?? 0, now + BACKLOG_WAIT_MS));
    }
    return nextAt;
  }

  /** One message for many, with as many answers as fit. The rest follow without the view. */
  private shared(debts: Debt[], { view, live }: State, outlet: Outlet, isBroadcast: boolean): Down {
    const withLive = isBroadcast || debts.some(({ echo }) => echo);
    // A tally for a view that has yet to be broadcast would make everyone who hears it ask.
    const withView = withLive && (this.viewDue || debts.some((debt) => this.lacksView(debt)));
    const parts = { view: withView ? view : undefined, live: withLive ? live : undefined };
    if (withView) for (const debt of debts) debt.rev = undefined;
    const answers = this.debts.pay(debts, MAX_MESSAGE_BYTES - OVERHEAD_BYTES - jsonSize(parts));
    return this.stamped({ ...parts, ...answers }, outlet);
  }

  /** Never below the clock, so that stamps keep rising even where the stored room is older than the last message. */
  private nextStamp(now: number): number {
    return (this.room.stamp = Math.max(this.room.stamp + 1, Math.floor(now)));
  }

  private stamped(parts: Parts, { cadence, now }: Outlet): Down {
    const lanes = cadence.addressed ? undefined : lanesFor(this.guests);
    return { v: VERSION, stamp: this.nextStamp(now), rev: this.rev, lanes, ...parts };
  }
}
