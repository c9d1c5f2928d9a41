import { castForAudience, recount } from '../room/audience-ballots';
import type { Numbers, Room, Round } from '../room/room';
import type { World } from '../world';
import { BallotPaper } from './vote-text';

interface DeskPorts {
  world: World;
  room(): Room;
  /** A ballot has been put in a round's box or, without a pick, taken out. */
  changed(round: string, voter: string, pick: string | undefined): void;
}

/** Turns what the audience writes into ballots in the open round. */
export class AudienceDesk {
  private papers: { round: Round; options: Round['options']; own: BallotPaper } | undefined;
  private readonly oldPapers = new WeakMap<Numbers, BallotPaper>();

  constructor(private readonly ports: DeskPorts) {}

  chat(viewer: string, text: string): void {
    const room = this.ports.room();
    const { round } = room;
    if (!round?.audience?.chat) return;
    const pick = this.paperFor(round, round.audience.first).byNumberOrLabel(text);
    if (pick !== undefined && !this.isLate(room, round, text)) this.cast(round, `c${viewer}`, pick);
  }

  /** By number only: labels such as Stop and End would make Twilio unsubscribe the sender. */
  sms(sender: string, digits: string): void {
    const { round } = this.ports.room();
    if (round?.audience?.sms === undefined) return;
    const pick = this.paperFor(round, round.audience.first).byNumber(digits);
    if (pick !== undefined) this.cast(round, `s${sender}`, pick);
  }

  ban(viewer: string): void {
    const room = this.ports.room();
    for (const round of [room.round, room.shelved]) {
      if (!round || !room.boxes?.get(round.id)?.put(`c${viewer}`, undefined)) continue;
      recount(room, round);
      this.ports.changed(round.id, `c${viewer}`, undefined);
    }
  }

  private cast(round: Round, voter: string, pick: string): void {
    const { world, room, changed } = this.ports;
    if (castForAudience(room(), round, voter, pick, world.now())) changed(round.id, voter, pick);
  }

  private paperFor(round: Round, first: number): BallotPaper {
    if (this.papers?.round !== round || this.papers.options !== round.options)
      this.papers = { round, options: round.options, own: new BallotPaper(round, first) };
    return this.papers.own;
  }

  /** Whether a viewer could have meant this for an earlier round that their stream still showed. */
  private isLate({ numbers = [] }: Room, round: Round, text: string): boolean {
    const shownSince = this.ports.world.now() - (round.audience?.delayMs ?? 0);
    return numbers.some(
      (used) =>
        used.round !== round.id &&
        used.at > shownSince &&
        this.oldPaper(used).byNumberOrLabel(text) !== undefined,
    );
  }

  private oldPaper(used: Numbers): BallotPaper {
    const { count, labels = [], digits, first } = used;
    let paper = this.oldPapers.get(used);
    if (!paper) {
      const options = Array.from({ length: count }, (_, index) => ({ label: labels[index] ?? '' }));
      this.oldPapers.set(used, (paper = new BallotPaper({ options, digits }, first)));
    }
    return paper;
  }
}
