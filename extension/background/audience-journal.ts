// The audience's ballots, kept for a worker that is stopped. They are saved as changes, because they may be 100,000.
import * as v from 'valibot';
import { boxOf, recount } from '../../shared/room/audience-ballots';
import type { Room } from '../../shared/room/room';
import { StoredRecord } from '../../shared/stored-record';
import { sessionStore } from '../records/stores';

/** The journal is written anew when it holds this many lines beyond twice the ballots. */
const SPARE_LINES = 10_000;

/** A line is `ROUND VOTER PICK`, or `ROUND VOTER` for a ballot taken out. */
const Page = v.object({ version: v.literal(1), lines: v.string() });
const pageOf = (number: number): StoredRecord<typeof Page, 'later'> =>
  new StoredRecord(sessionStore, `audience:${number}`, Page);

export class AudienceJournal {
  private unsaved: string[] = [];
  private pages = 0;
  private lines = 0;

  /** Fills the room's boxes with what an earlier worker saved. */
  async restore(room: Room): Promise<void> {
    for (let page; (page = await pageOf(this.pages).read()); this.pages++) {
      for (const line of page.lines.split('\n')) {
        const [id = '', voter = '', pick] = line.split(' ');
        boxOf(room, { id }).put(voter, pick);
        this.lines++;
      }
    }
    for (const round of [room.round, room.shelved]) if (round?.audience) recount(room, round);
  }

  note(round: string, voter: string, pick: string | undefined): void {
    this.unsaved.push(pick === undefined ? `${round} ${voter}` : `${round} ${voter} ${pick}`);
  }

  save(room: Room): void {
    const ballots = [...(room.boxes?.values() ?? [])].reduce((sum, box) => sum + box.picks.size, 0);
    if (this.lines > 2 * ballots + SPARE_LINES) return this.rewrite(room);
    if (this.unsaved.length === 0) return;
    void pageOf(this.pages++).write({ version: 1, lines: this.unsaved.join('\n') });
    this.lines += this.unsaved.length;
    this.unsaved = [];
  }

  /** Forgets the voters of every round that is neither open nor shelved. */
  forgetClosed(room: Room): void {
    const { boxes, round, shelved } = room;
    const isLive = (id: string): boolean => !room.ended && (id === round?.id || id === shelved?.id);
    const closed = [...(boxes?.keys() ?? [])].filter((id) => !isLive(id));
    for (const id of closed) boxes?.delete(id);
    if (closed.length > 0 || (this.pages > 0 && !boxes?.size)) this.rewrite(room);
  }

  private rewrite(room: Room): void {
    while (this.pages > 0) void pageOf(--this.pages).remove();
    this.lines = 0;
    this.unsaved = [];
    for (const [id, box] of room.boxes ?? [])
      for (const [voter, pick] of box.picks) this.note(id, voter, pick);
    this.save(room);
  }
}
