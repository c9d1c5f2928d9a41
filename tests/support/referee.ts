// Who should win, worked out from the manual and from the messages that reached the host. It shares no code with the room.
import type { Settings } from '../../shared/protocol/parts';
import type { Ballot, Up } from '../../shared/protocol/up';

interface Person {
  id: string;
  missed: number;
  gone: boolean;
  lost: number;
  forcesLeft: number;
  acted: number;
}

export class Referee {
  /** In the order in which they are due for the hot seat. */
  private readonly people: Person[] = [];
  private readonly hadSeat = new Set<Person>();
  private round: string | undefined;
  private closed: { round?: string; voters: Person[] } = { voters: [] };
  private seat: Person | undefined;
  private ballots = new Map<Person, Ballot>();
  private forcers: Person[] = [];

  constructor(private readonly rules: Pick<Settings, 'method' | 'overrides'>) {}

  get present(): string[] {
    return this.people.filter(({ gone }) => !gone).map(({ id }) => id);
  }

  get picks(): Record<string, string> {
    return Object.fromEntries([...this.ballots].map(([{ id }, { pick }]) => [id, pick]));
  }

  get everyoneVoted(): boolean {
    return this.ballots.size > 0 && this.present.every((id) => id in this.picks);
  }

  hear(id: string, message: Up): void {
    const person = this.people.find((each) => each.id === id);
    if (!person && message.type === 'hello') {
      const newcomer = { id, missed: 0, gone: false, lost: 0, forcesLeft: this.rules.overrides, acted: 0 };
      this.people.splice(this.people.length - this.hadSeat.size, 0, newcomer);
    } else if (person && message.type === 'act' && message.n > person.acted) {
      person.acted = message.n;
      if (message.act.type === 'leave') person.gone ||= message.act.forGood === true;
      else if (person.gone) Object.assign(person, { gone: false, missed: 0 });
    } else if (person && message.type === 'ballot' && message.round === this.round) {
      this.take(person, message);
    } else if (person && message.type === 'ballot' && message.round === this.closed.round) {
      // Too late to count, but not sitting out.
      if (!this.closed.voters.includes(person)) Object.assign(person, { gone: false, missed: 0 });
    }
    this.fillSeat();
  }

  begin(round: string): void {
    Object.assign(this, { round, seat: undefined, ballots: new Map(), forcers: [] });
    this.fillSeat();
  }

  /** The picks that may win: more than one where chance decides. */
  mayWin(): string[] {
    const forcer = this.forcers.findLast((person) => this.ballots.get(person)?.force);
    const decider = forcer ?? (this.rules.method === 'hot-seat' ? this.seat : undefined);
    const decisive = decider && this.ballots.get(decider);
    if (decisive) return [decisive.pick];
    const scores: Record<string, number> = {};
    for (const [{ lost }, { pick }] of this.ballots)
      scores[pick] = (scores[pick] ?? 0) + (this.rules.method === 'fair-share' ? lost + 1 : 1);
    const best = Math.max(...Object.values(scores));
    return Object.keys(scores).filter((pick) => this.rules.method === 'lottery' || scores[pick] === best);
  }

  end(winner: string | null): void {
    this.closed = { round: this.round, voters: [...this.ballots.keys()] };
    this.round = undefined;
    for (const person of this.people) {
      const ballot = this.ballots.get(person);
      if (!ballot) person.gone ||= ++person.missed === 2;
      else person.lost = ballot.pick === winner ? 0 : person.lost + 1;
      if (ballot?.force && this.forcers.includes(person)) person.forcesLeft--;
    }
    if (!this.seat) return;
    this.hadSeat.add(this.seat);
    this.people.push(...this.people.splice(this.people.indexOf(this.seat), 1));
  }

  private take(person: Person, ballot: Ballot): void {
    const earlier = this.ballots.get(person);
    if (earlier && earlier.n >= ballot.n) return;
    Object.assign(person, { gone: false, missed: 0 });
    this.ballots.set(person, ballot);
    if (ballot.force && person.forcesLeft > 0 && !this.forcers.includes(person)) this.forcers.push(person);
  }

  private fillSeat(): void {
    const taken = this.seat && (!this.seat.gone || this.ballots.has(this.seat));
    if (this.round && !taken) this.seat = this.people.find(({ gone }) => !gone);
  }
}
