// Takes up a saved room on a new clock. A worker's clock starts from the wall's, but stands still while the
// computer sleeps and ignores its being set. So the times in a room mean nothing to the next worker as they are.
import { IDLE_MS } from './advance';
import type { Room, StoredRoom } from './room';
import { cancelRound } from './rounds';
import { losePage } from './shelf';

/** A worker is back long before this. A wall clock that says more has been slept through, or set. */
const LONGEST_RESTART_MS = 5 * 60_000;
/** More messages than can have been sent since the lasting copy was made. */
const STAMP_LEAD = 10_000;

/** One moment, on the worker's clock and on the wall's. */
export interface Clocks {
  clock: number;
  wall: number;
}

function moveTimes(room: Room, moved: (time: number) => number): void {
  room.activeAt = moved(room.activeAt);
  for (const guest of Object.values(room.guests)) {
    guest.heardAt = moved(guest.heardAt);
    guest.reactedAt = moved(guest.reactedAt);
  }
  for (const numbers of room.numbers ?? []) numbers.at = moved(numbers.at);
  for (const round of [room.round, room.shelved]) {
    if (round?.timer) round.timer.at = moved(round.timer.at);
    if (round?.allVotedAt) round.allVotedAt = moved(round.allVotedAt);
    if (round?.pageLostAt) round.pageLostAt = moved(round.pageLostAt);
  }
}

function onNewClock(stored: StoredRoom, saved: Clocks, now: Clocks, passedMs: number): Room {
  const room = { ...stored, page: null };
  moveTimes(room, (time) => Math.min(time - saved.clock + now.clock - passedMs, now.clock));
  return room;
}

/** Only the worker was stopped: the party is still going on. */
export function resumeInWorker(stored: StoredRoom, saved: Clocks, now: Clocks): Room {
  const passedMs = now.wall - saved.wall;
  return onNewClock(stored, saved, now, passedMs > 0 && passedMs <= LONGEST_RESTART_MS ? passedMs : 0);
}

/** The browser was closed, with the film's tab, and only the wall clock can say for how long. */
export function resumeInBrowser(stored: StoredRoom, saved: Clocks, now: Clocks): Room {
  const passedMs = Math.max(0, now.wall - saved.wall);
  const room = onNewClock(stored, saved, now, passedMs);
  losePage(room, now.clock - passedMs);
  cancelRound(room);
  room.stamp += STAMP_LEAD;
  room.recapShown = false;
  for (const guest of Object.values(room.guests)) guest.away = true;
  if (now.clock - room.activeAt >= IDLE_MS) room.ended ??= 'idle';
  return room;
}
