// Takes up a saved room on a new clock. A worker's clock starts from the wall's, but stands still while the
// computer sleeps and ignores its being set. So the times in a room mean nothing to the next worker as they are.
import { IDLE_MS } from './advance';
import { type Room, liveRounds } from './room';
import { cancelRound, losePage } from './round/life';
import { moveRoundTimes } from './round/timer';
import type { StoredRoom } from './stored';

/** A restart never takes this long. If the wall clock says that it did, the computer has slept or the clock was set. */
const LONGEST_RESTART_MS = 5 * 60_000;
/** More messages than can have been sent since the lasting copy was made. */
export const STAMP_LEAD = 10_000;

/** One moment, on the worker's clock and on the wall's. */
export interface Clocks {
  clock: number;
  wall: number;
}

function moveTimes(room: Room, moved: (time: number) => number): void {
  room.activeAt = moved(room.activeAt);
  room.endedAt &&= moved(room.endedAt);
  for (const guest of Object.values(room.guests)) {
    guest.mayVoteSince &&= moved(guest.mayVoteSince);
    guest.heardAt = moved(guest.heardAt);
    guest.reactedAt = moved(guest.reactedAt);
  }
  for (const numbers of room.numbers ?? []) numbers.at = moved(numbers.at);
  for (const round of liveRounds(room)) moveRoundTimes(round, moved);
}

function onNewClock(stored: StoredRoom, saved: Clocks, now: Clocks, passedMs: number): Room {
  const room = { ...stored, page: null };
  // In whole milliseconds, so that rounding cannot move a deadline that should stay where it is.
  const shiftMs = Math.round(now.clock - saved.clock - passedMs);
  moveTimes(room, (time) => Math.min(time + shiftMs, now.clock));
  return room;
}

/** Only the worker was stopped. A room that has ended is not saved again, so it may really be that old. */
export function resumeInWorker(stored: StoredRoom, saved: Clocks, now: Clocks): Room {
  const passedMs = Math.max(0, now.wall - saved.wall);
  return onNewClock(stored, saved, now, stored.ended || passedMs <= LONGEST_RESTART_MS ? passedMs : 0);
}

/** The browser was closed, with the film's tab, and only the wall clock can say for how long. */
export function resumeInBrowser(stored: StoredRoom, saved: Clocks, now: Clocks): Room {
  const passedMs = Math.max(0, now.wall - saved.wall);
  const room = onNewClock(stored, saved, now, passedMs);
  losePage(room, now.clock - passedMs);
  cancelRound(room);
  room.stamp += STAMP_LEAD;
  if (!room.ended) room.recapShown = false;
  for (const guest of Object.values(room.guests)) guest.away = true;
  if (now.clock - room.activeAt >= IDLE_MS) room.ended ??= 'idle';
  return room;
}
