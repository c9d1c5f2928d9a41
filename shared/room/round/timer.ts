// A round's countdown.
import type { Round } from '../room';

/** Once everyone has voted, they have this long to change their minds. */
const ALL_VOTED_MS = 2000;
/** Nobody can read a choice and tap in less. */
const SHORTEST_FAIR_MS = 2000;

export function startTimer(round: Round, ms: number, now: number): void {
  round.timer = { remainingMs: ms, totalMs: ms, at: now, running: true };
  round.countingSince = now;
}

export function stopTimer(round: Round): void {
  round.timer = round.allVotedAt = null;
  round.overdueAt = undefined;
}

/** Time added to the countdown for an audience whose stream is delayed. None can be added to a player's own deadline. */
export const streamDelayMs = ({ pace, audience }: Round): number =>
  pace === 'timed' ? 0 : (audience?.delayMs ?? 0);

function leftOnTimer(round: Round, now: number): number {
  const { timer } = round;
  return timer ? timer.remainingMs + streamDelayMs(round) - (timer.running ? now - timer.at : 0) : Infinity;
}

export function remainingMs(round: Round, now: number): number {
  const { allVotedAt } = round;
  return Math.min(leftOnTimer(round, now), allVotedAt === null ? Infinity : allVotedAt + ALL_VOTED_MS - now);
}

/** Whether guests have had time to vote. A seek can show a choice only at its end, or skip most of it. */
export const gaveTimeToVote = ({ timer, countingSince = 0 }: Round, now: number): boolean =>
  now - countingSince >= Math.max(SHORTEST_FAIR_MS, (timer?.totalMs ?? 0) / 2);

export const ranItsTime = (round: Round, now: number): boolean =>
  leftOnTimer(round, now) <= 0 && gaveTimeToVote(round, now);

/** Puts a saved round's times on another clock. */
export function moveRoundTimes(round: Round, moved: (time: number) => number): void {
  if (round.timer) round.timer.at = moved(round.timer.at);
  round.countingSince &&= moved(round.countingSince);
  round.allVotedAt &&= moved(round.allVotedAt);
  round.pageLostAt &&= moved(round.pageLostAt);
}
