// Who counts as present. A guest whose phone sleeps is still present. They leave by pressing Leave, or by missing rounds.
import type { Guest, StoredRoom } from './stored';

/** A guest who sits out this many rounds in a row has left. */
const ROUNDS_TO_LEAVE = 2;

/** Everyone whom the host has not removed. */
export const membersOf = (room: StoredRoom): Guest[] =>
  Object.values(room.guests).filter((guest) => !guest.removed);

export const hasLeft = ({ satOut = 0 }: Guest): boolean => satOut >= ROUNDS_TO_LEAVE;

export const presentIn = (room: StoredRoom): Guest[] => membersOf(room).filter((guest) => !hasLeft(guest));

/** The guests whom a round waits for: those present, and those who left by missing rounds but whose phone is awake. */
export const awaitedIn = (room: StoredRoom): Guest[] =>
  membersOf(room).filter((guest) => !hasLeft(guest) || !(guest.away || guest.saidGoodbye));

/** True if anyone can cast a ballot that counts. The page's options are then guarded against the host's clicks. */
export const hasCompany = (room: StoredRoom): boolean =>
  !room.ended &&
  (presentIn(room).length > 0 || (room.sources !== undefined && room.sources.counts !== 'advice'));

/** True if anyone could vote, even an audience that only advises. A film is held only then. */
export const hasVoters = (room: StoredRoom): boolean =>
  !room.ended && (room.sources !== undefined || awaitedIn(room).length > 0);

export function sayGoodbye(guest: Guest): void {
  guest.satOut = ROUNDS_TO_LEAVE;
  guest.saidGoodbye = true;
}

export function takePart(guest: Guest): void {
  guest.satOut = 0;
  guest.saidGoodbye = undefined;
}

/** Makes a guest present again. A round whose countdown is already running will not count as one that they missed. */
export function letIn(guest: Guest, now: number): void {
  takePart(guest);
  guest.mayVoteSince = now;
}
