// What sources do to a room. The rules do not know which source a pick came from.
import { BallotBox } from '../audience/box';
import { MAX_AUDIENCE } from '../limits';
import type { Sources } from '../protocol/audience';
import { countdownMs } from './reading';
import type { Room, Round } from './room';
import { audienceFor, hasBallots, remainingMs, startTimer, stopIfUnvoted } from './rounds';

export function boxOf(room: Room, { id }: Pick<Round, 'id'>): BallotBox {
  const box = room.boxes?.get(id) ?? new BallotBox();
  (room.boxes ??= new Map<string, BallotBox>()).set(id, box);
  return box;
}

/** Brings a round into line with its box, which may have lost its last ballot. */
export function recount(room: Room, round: Round): void {
  round.audienceVoted =
    round.audience !== undefined && round.audience.counts !== 'advice' && boxOf(room, round).picks.size > 0;
  stopIfUnvoted(round);
}

/** Returns whether the ballot changed anything. */
export function castForAudience(room: Room, round: Round, voter: string, pick: string, now: number): boolean {
  const box = boxOf(room, round);
  const isFull = box.picks.size >= MAX_AUDIENCE && !box.picks.has(voter);
  if (remainingMs(round, now) <= 0 || isFull || !box.put(voter, pick)) return false;
  room.activeAt = now;
  if (round.audienceVoted || round.audience?.counts === 'advice') return true;
  round.audienceVoted = true;
  if (!round.timer) startTimer(round, countdownMs(room, now), now);
  return true;
}

/** An open round keeps its numbers and, once anyone has voted, the way in which the audience counts. */
export function setSources(room: Room, sources: Sources | undefined, now: number): void {
  room.sources = sources;
  const { round } = room;
  if (!round) return;
  const before = round.audience;
  round.audience = audienceFor(room, round.options.length, now);
  if (before && round.audience) {
    round.audience.first = before.first;
    if (hasBallots(round)) round.audience.counts = before.counts;
  }
  if (!sources) room.boxes?.delete(round.id);
  recount(room, round);
  if (round.audienceVoted && !round.timer) startTimer(round, countdownMs(room, now), now);
}
