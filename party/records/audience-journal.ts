// The audience's ballots, kept for a restart. They are saved as changes, because there may be 100,000.
import * as v from 'valibot';
import { type Room, liveRounds } from '../../shared/room/room';
import { boxOf } from '../../shared/room/round/audience-ballots';
import type { BallotBox } from '../../shared/room/round/ballot-box';
import type { Store } from '../../shared/stored-record';
import { PagedJournal } from './paged-journal';

/** The journal is written anew when it holds this many lines beyond twice the ballots. */
const SPARE_LINES = 10_000;

/** A line is `ROUND VOTER PICK`, or `ROUND VOTER` for a ballot taken out. */
const Page = v.object({ version: v.literal(1), lines: v.string() });

const boxesIn = (room: Room): Map<BallotBox, string> =>
  new Map(liveRounds(room).flatMap(({ box, id }) => (box ? [[box, id]] : [])));

export class AudienceJournal {
  private readonly pages: PagedJournal<typeof Page>;
  private lines = 0;
  /** The boxes that the saved lines are about, each with its round's id. Undefined where that is not known. */
  private saved: Map<BallotBox, string> | undefined;

  constructor(store: Store<'later'>) {
    this.pages = new PagedJournal(store, 'audience', Page);
  }

  /** Fills the rounds' boxes with what was saved. */
  async restore(room: Room): Promise<void> {
    const rounds = liveRounds(room).filter(({ audience }) => audience);
    for (const page of await this.pages.readAll()) {
      for (const line of page.lines.split('\n')) {
        const [id, voter = '', pick] = line.split(' ');
        const round = rounds.find((each) => each.id === id);
        if (round) boxOf(round).put(voter, pick);
      }
    }
  }

  /** Adds what has changed. Once a round has closed, the journal is written anew without its voters. */
  async save(room: Room): Promise<void> {
    const boxes = boxesIn(room);
    const ballots = [...boxes.keys()].reduce((sum, box) => sum + box.picks.size, 0);
    const hasClosed = !this.saved || [...this.saved.keys()].some((box) => !boxes.has(box));
    const isAnew = hasClosed || this.lines > 2 * ballots + SPARE_LINES;
    if (isAnew) this.pages.clear();
    const lines = [...boxes].flatMap(([box, id]) =>
      [...(isAnew ? box.picks.keys() : box.unsaved)].map((voter) =>
        `${id} ${voter} ${box.picks.get(voter) ?? ''}`.trimEnd(),
      ),
    );
    for (const box of boxes.keys()) box.unsaved.clear();
    this.saved = boxes;
    this.lines = (isAnew ? 0 : this.lines) + lines.length;
    if (lines.length > 0) await this.pages.append({ version: 1, lines: lines.join('\n') });
  }
}
