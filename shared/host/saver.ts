// What a commit saves. A big room takes long to save, so during a round most saves hold only the new ballots.
import type { Up } from '../protocol/up';
import type { Journal } from '../room/journal';
import type { Room, StoredRoom } from '../room/room';

/** Up to here, saving the whole room holds nobody up. */
const SMALL_ROOM = 50;
/** How long the journal may stand in for the room. */
const JOURNAL_MS_PER_GUEST = 10;

export interface SaverPorts {
  /** Must copy the room before it returns, and must not reject. */
  save(room: StoredRoom): Promise<void>;
  /** The same for a page to add to that room. Saves of both kinds must finish in the order in which they began. */
  saveJournal(page: Journal): Promise<void>;
}

export class Saver {
  /** The saved room's round, if ballots can be added to it. */
  private round: string | undefined;
  private ballots: Journal['ballots'] = {};
  private journalEndsAt = -Infinity;
  private isJournalled = false;

  constructor(
    private readonly room: Room,
    private readonly ports: SaverPorts,
  ) {}

  get takesBallots(): boolean {
    return this.round !== undefined && this.round === this.room.round?.id;
  }

  /** When the whole room should next be saved, even if nothing more happens. */
  get dueAt(): number {
    return this.isJournalled ? this.journalEndsAt : Infinity;
  }

  /** Something has changed that the journal does not hold. */
  changed(): void {
    this.journalEndsAt = -Infinity;
  }

  /** When a guest was last heard may be lost: a phone that is wrongly thought asleep is told, and says hello. */
  heard(id: string, { type }: Up, wasGuest: boolean): void {
    const cast = type === 'ballot' ? this.room.round?.ballots[id] : undefined;
    if (type === 'act' || cast?.forced || (!wasGuest && id in this.room.guests)) this.changed();
    else if (cast && this.takesBallots) this.ballots[id] = cast;
  }

  /** Saves all that has changed. */
  save(now: number): Promise<void> {
    if (this.takesBallots && now < this.journalEndsAt) return this.saveBallots();
    const { room } = this;
    const guests = Object.keys(room.guests).length;
    this.round = room.round?.timer && guests > SMALL_ROOM ? room.round.id : undefined;
    this.ballots = {};
    this.isJournalled = false;
    this.journalEndsAt = now + guests * JOURNAL_MS_PER_GUEST;
    return this.ports.save(room);
  }

  saveBallots(): Promise<void> {
    const { round = '', ballots, room } = this;
    this.ballots = {};
    this.isJournalled = true;
    // Each page has a stamp of its own, which tells it from one that an earlier save has left behind.
    return this.ports.saveJournal({ version: 1, round, stamp: ++room.stamp, ballots });
  }
}
