/*
 * The rule "Talk it over". A vote ends as usual, but in its split and not in a click:
 *
 *   voting ──time is up, everyone has voted, or the host closes it──▶ talking ──Go on──▶ decided
 *      ▲──────────────────────────Vote again───────────────────────────┘
 *
 * The round stays open throughout, so it is suspended, saved and resumed like any other. Nothing is drawn, spent or
 * scored until it is decided, and then only by its last vote.
 */
import type { Result } from '../../protocol/down';
import { decide } from '../decide';
import type { Room, Round } from '../room';
import { stopTimer } from './timer';
import { hasBallots, resultOf, splitOf, votesIn } from './votes';

/** False for a choice whose deadline runs on: its page cannot be paused, or the host has pressed Play. */
export const waitsForHost = ({ settings }: Room, { pace }: Round): boolean =>
  settings.talkItOver === true && pace === 'waits';

/** Call this when the rule is turned on. It stops a film whose choice is already counting down. */
export function holdOpenChoice(room: Room): void {
  const round: Round | null = room.round;
  if (!round?.key || round.pace === 'waits' || room.page?.choice?.timing === 'wall') return;
  round.pace = 'waits';
  round.holdsVideo = true;
  stopTimer(round);
}

/** Call this when the rule is turned off. A film that only waited for a first ballot plays on to its own deadline. */
export function releaseOpenChoice(room: Room): void {
  const round: Round | null = room.round;
  const isFilmWaiting = round?.key && round.pace === 'waits' && room.page?.choice?.timing === 'film';
  if (isFilmWaiting && !hasBallots(round)) round.holdsVideo = false;
}

/** The split that later votes are shown beside. */
export const firstVoteOf = (room: Room, round: Round): Round['firstVote'] =>
  round.firstVote ?? (round.isTalking ? splitOf(round, votesIn(room, round), null) : undefined);

/** The split so far, with the winner that going on would give. There is none if chance has a say in it. */
export function talkOf(room: Room, round: Round): Result {
  const outcomeBy = (chance: number): Result => {
    const votes = votesIn(room, round, () => chance);
    const decision = decide(round.method, votes, round.hotSeat, () => chance);
    return resultOf(room, round, votes, decision);
  };
  const [low, high] = [outcomeBy(0), outcomeBy(1 - Number.EPSILON)];
  return low.how !== 'lottery' && low.winner === high.winner ? low : { ...low, winner: null };
}
