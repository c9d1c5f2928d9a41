// What a commit saves. A big room takes long to save, so during a round most saves hold only the new ballots.
import type { Up } from '../protocol/up';
import { guestIndex } from '../room/guest-index';
import type { Journal } from '../room/journal';
import type { Room } from '../room/room';
import type { StoredRoom } from '../room/stored';

/** A room with no more guests than this is always saved whole, which is quick enough. */
const SMALL_ROOM = 50;
/** A bigger room is saved whole at least this often, so that its journal stays short. */
const JOURNAL_MS_PER_GUEST = 10;

export interface SaverPorts {
  /** Must copy the room before it returns, and must not reject. */
  save(room: StoredRoom): Promise<void>;
  /** Saves a page of the journal, under the same conditions. Saves of both kinds must finish in the order in which they began. */
  saveJournal(page: Journal): Promise<void>;
}

export class Saver {
  /** The id of the saved room's round, if the journal can add ballots to it. */
  private round: string | undefined;
  private ballots: Journal['ballots'] = {};
  private journalEndsAt = -Infinity;
  private isJournalled = false;

  constructor(
    private readonly room: Room,
    private readonly ports: SaverPorts,
  ) {}

  get takesBallots(): boolean {
    const { round } = this.room;
    return this.round !== undefined && this.round === round?.id && !round.isTalking;
  }

  /** When the whole room should next be saved, even if nothing more happens. */
  get dueAt(): number {
    return this.isJournalled ? this.journalEndsAt : Infinity;
  }

  /** Call this after any change but a plain ballot. The next save is then of the whole room. */
  changed(): void {
    this.journalEndsAt = -Infinity;
  }

  /**
   * Notes what a guest's message needs saved. A plain ballot for the open round goes in the journal. A mere hello is
   * not saved: if a restarted host takes that phone to be asleep, it tells the phone, which says hello again.
   */
  heard(id: string, message: Up, wasGuest: boolean): void {
    const { round, guests } = this.room;
    const cast = message.type === 'ballot' ? round?.ballots[id] : undefined;
    // A ballot that is late still keeps its guest in the room.
    const isLate = message.type === 'ballot' && message.round !== round?.id;
    // A ballot has seated its guest again. The saved room lacks that guest, so no page of the journal could hold it.
    if (cast && !wasGuest) this.round = undefined;
    if (message.type === 'act' || cast?.forced || isLate || (!wasGuest && id in guests)) this.changed();
    else if (cast && this.takesBallots) this.ballots[id] = cast;
  }

  /** Saves all that has changed. */
  save(now: number): Promise<void> {
    if (this.takesBallots && now < this.journalEndsAt) return this.saveBallots();
    const { room } = this;
    const guests = guestIndex(room).guests.size;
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
    // Pages are overwritten and never deleted, so each gets a new stamp by which a reader can skip the old ones.
    return this.ports.saveJournal({ version: 1, round, stamp: ++room.stamp, ballots });
  }
}
