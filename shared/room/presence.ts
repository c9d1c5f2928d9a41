// Who is in the room. A guest whose phone sleeps still is: only their own word, or sitting rounds out, takes them out.
import type { Guest, StoredRoom } from './stored';

/** A guest who sits out this many rounds in a row has left. */
const ROUNDS_TO_LEAVE = 2;

/** Everyone whom the host has not removed. */
export const membersOf = (room: StoredRoom): Guest[] =>
  Object.values(room.guests).filter((guest) => !guest.removed);

export const hasLeft = ({ satOut = 0 }: Guest): boolean => satOut >= ROUNDS_TO_LEAVE;

export const presentIn = (room: StoredRoom): Guest[] => membersOf(room).filter((guest) => !hasLeft(guest));

/** Those whom a round waits for. A guest who has only sat rounds out is among them while their phone is awake. */
export const awaitedIn = (room: StoredRoom): Guest[] =>
  membersOf(room).filter((guest) => !hasLeft(guest) || !(guest.away || guest.saidGoodbye));

/** Whether the page should defer to the vote, and not to the host's mouse. */
export const hasCompany = (room: StoredRoom): boolean =>
  !room.ended &&
  (presentIn(room).length > 0 || (room.sources !== undefined && room.sources.counts !== 'advice'));

/** Whether anyone has a say, if only advice, that is worth holding a film for. */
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

/** Brings a guest back into the room. A countdown that is already running is not held against them. */
export function letIn(guest: Guest, now: number): void {
  takePart(guest);
  guest.mayVoteSince = now;
}
