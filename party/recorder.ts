// Keeps the running party's record in the history up to date.
import { type Effect, type Room, everyoneAt } from '../shared/room/room';
import type { Guest } from '../shared/room/stored';
import type { Clock, Stores } from './ports';
import { type Closed, recordParty } from './records/history';

const shownName = ({ name, removed }: Guest): string | null => (removed ? null : name);

/** The rounds that may be missing from the record: a reload can stop a write, and full storage can refuse one. */
function unrecorded({ rounds, roundsRecorded = 0, path, last }: Room, at: number): Closed[] {
  return path.flatMap((entry, index) => {
    const number = rounds - path.length + index + 1;
    // The path's texts are shortened, but the last result is still whole.
    const result = entry.round === last?.result.round ? { ...entry, ...last.result } : entry;
    return number > roundsRecorded ? { type: 'decided', number, result, at } : [];
  });
}

export class Recorder {
  /** The last write failed. */
  isFull = false;
  /** How the record shows each guest. Undefined before the first write since the script started. */
  private recorded: Map<string, string | null> | undefined;
  private hidesRankings: boolean | undefined;
  /** The room's `guestChanges` when its guests were last compared with the record's. */
  private comparedAt: number | undefined;
  /** What the write that has yet to begin will add. */
  private next: { room: Room; closed: Closed[] } | undefined;
  private writing = Promise.resolve();

  constructor(private readonly ports: Clock & Stores) {}

  /** Call this after each commit. It writes if a round has closed, or if the record's guests or rankings have changed. */
  follow(room: Room, effects: Effect[]): void {
    const at = this.ports.wallClock();
    const closed = effects.flatMap((effect) =>
      effect.type === 'decided' || effect.type === 'polled' ? { ...effect, at } : [],
    );
    if (closed.length === 0 && !this.isOutOfDate(room)) return;
    this.recorded = new Map(everyoneAt(room).map((guest) => [guest.id, shownName(guest)]));
    this.hidesRankings = room.settings.hideRankings;
    // These go last, so that a round which is in both lists is recorded from its effect.
    closed.push(...unrecorded(room, at));
    if (this.next?.room === room) this.next.closed.push(...closed);
    else this.write({ room, closed });
  }

  private isOutOfDate(room: Room): boolean {
    const { recorded } = this;
    if (!recorded || this.hidesRankings !== room.settings.hideRankings) return true;
    if (this.comparedAt === room.guestChanges) return false;
    this.comparedAt = room.guestChanges;
    return Object.values(room.guests).some(
      (guest) => recorded.has(guest.id) && recorded.get(guest.id) !== shownName(guest),
    );
  }

  /** Writes go one at a time, because each reads the record first. */
  private write(change: NonNullable<Recorder['next']>): void {
    this.next = change;
    this.writing = this.writing.then(async () => {
      if (this.next === change) this.next = undefined;
      const { room, closed } = change;
      this.isFull = !(await recordParty(this.ports.lastingStore, room, closed).catch(() => false));
      for (const each of this.isFull ? [] : closed)
        if (each.type === 'decided') room.roundsRecorded = Math.max(room.roundsRecorded ?? 0, each.number);
    });
  }
}
