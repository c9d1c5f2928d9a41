// The time after a round's deadline in which a host that is behind finishes reading its ballots.
import { MOST_COUNTING_MS } from '../../limits';
import type { Ballot } from '../../protocol/up';
import type { Room, Round } from '../room';
import { remainingMs } from './timer';

/** A deadline that cannot be held leaves only part of the margin in which the click has to land. */
const MOST_UNHELD_COUNTING_MS = 200;
/** A shorter count is not shown, because it would only flash. */
const SHOWN_AFTER_MS = 300;
/** While it counts, the room looks this often at whether the host has caught up. */
export const COUNTING_STEP_MS = 100;

function hasCountedLongEnough({ page }: Room, { key, overdueAt }: Round, now: number): boolean {
  const canWait = key === null || page?.choice?.timing !== 'wall';
  return now - (overdueAt ?? now) >= (canWait ? MOST_COUNTING_MS : MOST_UNHELD_COUNTING_MS);
}

/** Whether the round takes no more ballots: its split is shown, or its time is up and the host has caught up or can wait no longer. */
export const isVoteOver = (room: Room, round: Round, now: number, isBehind = false): boolean =>
  round.isTalking === true ||
  (remainingMs(round, now) <= 0 && (!isBehind || hasCountedLongEnough(room, round, now)));

/** Notes when the host first saw that the round's time was up. After a stall, that is later than the deadline. */
export function noteOverdue(round: Round, now: number): void {
  round.overdueAt = remainingMs(round, now) <= 0 ? (round.overdueAt ?? now) : undefined;
}

/** Whether screens and phones say that the ballots are being counted. */
export const isCounting = ({ overdueAt }: Round, now: number): boolean =>
  now - (overdueAt ?? now) >= SHOWN_AFTER_MS;

/** Call this as a vote ends. If it ends over a backlog, the ballots that turn up later are counted for the host. */
export function noteBacklog(round: Round, isBehind = false): void {
  round.leftOut = isBehind ? {} : undefined;
}

/** The vote that ended last: the one that is being talked over, or else that of the last round. */
export const endedVote = ({ round, last }: Room): Pick<Round, 'id' | 'ballots' | 'leftOut'> | null =>
  round?.isTalking ? round : last && { ...last, id: last.result.round };

export function noteLeftOut(room: Room, guest: string, ballot: Ballot): void {
  const ended = endedVote(room);
  if (ended?.leftOut && ended.id === ballot.round && ballot.n > (ended.ballots[guest]?.n ?? 0))
    ended.leftOut[guest] = true;
}

export const leftOutCount = (room: Room): number => Object.keys(endedVote(room)?.leftOut ?? {}).length;
