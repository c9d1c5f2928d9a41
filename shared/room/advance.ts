import { endParty } from './commands';
import { takeUpChoice } from './follow-page';
import { guestsIn, hasMembers } from './presence';
import type { Room, Context } from './room';
import { COUNTING_STEP_MS } from './round/counting';
import { advanceHold, advanceRound } from './round/life';
import { remainingMs } from './round/timer';
import { noteIfGone } from './seats';

export const IDLE_MS = 3 * 60 * 60_000;
/** The shorter idle time of a room that has no page and no guests. */
const EMPTY_MS = 15 * 60_000;

/**
 * Applies the time that has passed: ends an idle party, marks silent phones as away, and closes a round that is due.
 * Returns the milliseconds until it must be called again, if nothing else happens.
 */
export function advance(room: Room, awayAfterMs: number, context: Context): number {
  const { now } = context;
  const idleAt = room.activeAt + (room.page || hasMembers(room) ? IDLE_MS : EMPTY_MS);
  if (!room.ended && now >= idleAt) endParty(room, 'idle', now);
  if (room.ended) return Infinity;

  let next = Math.min(idleAt - now, advanceHold(room, now));
  for (const guest of guestsIn(room)) {
    if (guest.removed) continue;
    const left = guest.heardAt + awayAfterMs - now;
    if (left <= 0) guest.away = true;
    else next = Math.min(next, left);
    noteIfGone(room, guest, now);
  }

  advanceRound(room, context);
  if (!room.round) {
    takeUpChoice(room, context);
    advanceRound(room, context);
  }
  return Math.min(next, untilDeadlineMs(room, now));
}

/** How long until the open round may have to close. */
export function untilDeadlineMs({ round, ended }: Room, now: number): number {
  if (!round || ended) return Infinity;
  if (round.overdueAt !== undefined) return COUNTING_STEP_MS;
  return round.timer?.running === false ? Infinity : remainingMs(round, now);
}
