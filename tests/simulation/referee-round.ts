// One round, as the manual describes it. Like the rest of the referee, it shares no code with the room.
import assert from 'node:assert/strict';
import type { Result } from '../../shared/protocol/down';
import type { Settings } from '../../shared/protocol/parts';
import type { Ballot } from '../../shared/protocol/up';
import type { Screen, ShownRound } from './events';

export const AUDIENCE = 'the-audience';

export interface Person {
  id: string;
  /** False after a new code, until they scan it. */
  joined: boolean;
  removed: boolean;
  missed: number;
  saidGoodbye: boolean;
  /** When their phone last showed that it is awake. */
  awakeAt: number;
  /** When they last joined, came back or were passed the hot seat. */
  since: number;
  lost: number;
  forced: number;
  turn: number;
  acted: number;
}

export class RefereedRound {
  readonly ballots = new Map<Person, Ballot>();
  readonly audience = new Map<string, string>();
  /** What each number has meant on the screen. */
  readonly numbers = new Map<number, string>();
  suggesters: Person[] = [];
  /** Suggestions that have not been approved yet. */
  waiting: { by: Person; label: string }[] = [];
  readonly struck: string[] = [];
  readonly struckIds: string[] = [];
  forcers: Person[] = [];
  labels: string[];
  rules!: Pick<Settings, 'method' | 'overrides' | 'hiddenTally'>;
  counts: NonNullable<Screen['sources']>['counts'] | undefined;
  seat: string | null = null;
  /** Our own countdown, or else the film's deadline. */
  countdown: { ms: number; endsAt: number; isFilms: boolean } | undefined;
  countingSince = 0;
  /** The host has closed it, or picked this. */
  verdict: { pick?: string } | undefined;
  /** With "Talk it over": its film is stopped; the host has asked for its split; that is shown; it has been before. */
  isPaused = false;
  isSplitDue = false;
  isTalking = false;
  isRevote = false;

  constructor(public shown: ShownRound) {
    this.labels = [...shown.labels];
  }

  get hasBallots(): boolean {
    return this.ballots.size > 0 || (this.audience.size > 0 && this.counts !== 'advice');
  }

  /** The film is held for a set time. */
  get isHeld(): boolean {
    return this.shown.held && !this.isPaused;
  }

  offers(pick: string): boolean {
    return this.shown.digits ? pick.length === this.shown.digits : Number(pick) < this.labels.length;
  }

  countDown(ms: number, now: number): void {
    this.countdown = { ms, endsAt: now + ms, isFilms: false };
    this.countingSince = now;
  }

  dropBallotOf(person: Person): void {
    this.ballots.delete(person);
    this.forcers = this.forcers.filter((forcer) => forcer !== person);
  }

  /** With no option left, guests get back the suggestions that they have used, but for those that wait. */
  refundIfEmpty(): void {
    if (this.labels.length === 0) this.suggesters = this.waiting.map(({ by }) => by);
  }

  /** The pick that someone who types this means, going by what the screen has shown. */
  meaningOf(text: string): string | undefined {
    if (this.shown.digits) return /^\d+$/.test(text) && this.offers(text) ? text : undefined;
    const index = this.labels.indexOf(this.numbers.get(Number(text)) ?? text);
    return index < 0 ? undefined : String(index);
  }

  /** Checks a result, and returns the pick of the audience where it is one guest. */
  judge({ split, winner }: Result, audienceLost: number): string | undefined {
    const { method, hiddenTally } = this.rules;
    const weightOf = (lost: number) => (method === 'fair-share' ? lost + 1 : 1);
    const votes = [...this.ballots].map(([{ id, lost }, { pick }]) => ({ id, pick, weight: weightOf(lost) }));
    const countOf = (pick: string) => [...this.audience.values()].filter((each) => each === pick).length;
    const votesFor = (pick: string) => votes.filter((vote) => vote.pick === pick);
    let favourite: string | undefined;
    if (this.counts === 'each') for (const [id, pick] of this.audience) votes.push({ id, pick, weight: 1 });
    if (this.counts === 'one' && this.audience.size > 0) {
      favourite = split.find(({ pick, votes: count }) => count > votesFor(pick).length)?.pick ?? '';
      const most = Math.max(...[...this.audience.values()].map(countOf));
      assert.equal(countOf(favourite), most, "the audience's favourite gets its ballot");
      votes.push({ id: AUDIENCE, pick: favourite, weight: weightOf(audienceLost) });
    }
    const weightFor = (pick: string) => votesFor(pick).reduce((sum, { weight }) => sum + weight, 0);
    for (const pick of new Set([
      ...split.map((share) => share.pick),
      ...votes.map((vote) => vote.pick),
      ...this.audience.values(),
    ])) {
      const { votes: count = 0, weight = 0, audience = 0 } = split.find((share) => share.pick === pick) ?? {};
      assert.deepEqual(
        [count, weight, audience],
        [votesFor(pick).length, hiddenTally ? votesFor(pick).length : weightFor(pick), countOf(pick)],
        "each voter's latest ballot counts once",
      );
    }

    const forcer = this.forcers.findLast((person) => this.ballots.get(person)?.force);
    const decisive = this.verdict?.pick ?? votes.find(({ id }) => id === (forcer?.id ?? this.seat))?.pick;
    const best = Math.max(...votes.map(({ pick }) => weightFor(pick)));
    const mayWin = votes
      .map(({ pick }) => pick)
      .filter((pick) => method === 'lottery' || weightFor(pick) === best);
    if (decisive !== undefined)
      assert.equal(winner, decisive, 'the host, the override or the hot seat decides');
    else assert(winner === null ? votes.length === 0 : mayWin.includes(winner), 'the right option wins');
    return favourite;
  }
}
