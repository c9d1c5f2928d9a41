// Resumes a saved room in a new worker. A room's times are on its worker's own clock, which stops while the computer
// sleeps and ignores changes to the system time. So they must be converted to the new worker's clock.
import { IDLE_MS } from './advance';
import { type Room, everyoneAt, liveRounds } from './room';
import { cancelRound, losePage } from './round/life';
import { moveRoundTimes } from './round/timer';
import { adoptReleasedRounds, followShowing } from './showing/life';
import type { StoredRoom } from './stored';

/** A restart never takes this long. If the wall clock says that it did, the computer has slept or the clock was set. */
const LONGEST_RESTART_MS = 5 * 60_000;
/** Added to a stamp from the lasting store, which may be behind. It exceeds the messages that can have been sent since. */
export const STAMP_LEAD = 10_000;

/** One moment, on the worker's clock and on the wall's. */
export interface Clocks {
  clock: number;
  wall: number;
}

function moveTimes(room: Room, moved: (time: number) => number): void {
  room.activeAt = moved(room.activeAt);
  room.endedAt &&= moved(room.endedAt);
  for (const guest of everyoneAt(room)) {
    guest.mayVoteSince &&= moved(guest.mayVoteSince);
    guest.heardAt = moved(guest.heardAt);
    guest.reactedAt = moved(guest.reactedAt);
  }
  const click = room.showing?.click;
  if (click) click.at = moved(click.at);
  for (const numbers of room.numbers ?? []) numbers.at = moved(numbers.at);
  for (const round of liveRounds(room)) moveRoundTimes(round, moved);
}

function onNewClock(stored: StoredRoom, saved: Clocks, now: Clocks, passedMs: number): Room {
  const room = { ...stored, page: null };
  adoptReleasedRounds(room);
  // The page may have been reloaded while no worker was there to see it go.
  followShowing(room, null, now.clock);
  // In whole milliseconds, so that rounding cannot move a deadline that should stay where it is.
  const shiftMs = Math.round(now.clock - saved.clock - passedMs);
  moveTimes(room, (time) => Math.min(time + shiftMs, now.clock));
  return room;
}

/**
 * For when only the worker was stopped. A gap too long for a restart is ignored, unless the room has ended: an ended
 * room is not saved again, so its last save may really be that old.
 */
export function resumeInWorker(stored: StoredRoom, saved: Clocks, now: Clocks): Room {
  const passedMs = Math.max(0, now.wall - saved.wall);
  return onNewClock(stored, saved, now, stored.ended || passedMs <= LONGEST_RESTART_MS ? passedMs : 0);
}

/** For when the browser was closed. The film's tab has gone, and the wall clock says how much time has passed. */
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
