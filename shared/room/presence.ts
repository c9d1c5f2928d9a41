// Who counts as present. A guest whose phone sleeps is still present. They leave by pressing Leave, or by missing rounds.
import { guestIndex } from './guest-index';
import type { Guest, StoredRoom, StoredRound } from './stored';

/** A guest who sits out this many rounds in a row has left. */
const ROUNDS_TO_LEAVE = 2;

export const hasLeft = ({ satOut = 0 }: Guest): boolean => satOut >= ROUNDS_TO_LEAVE;

const isPresent = (guest: Guest): boolean => !guest.removed && !hasLeft(guest);

/** A round waits for those present, and for those who left by missing rounds but whose phone is awake. */
const isAwaited = (guest: Guest): boolean =>
  !guest.removed && (!hasLeft(guest) || !(guest.away || guest.saidGoodbye));

/** Stops at the first guest who passes. */
function someGuest(room: StoredRoom, passes: (guest: Guest) => boolean): boolean {
  for (const guest of guestIndex(room).guests) if (passes(guest)) return true;
  return false;
}

/** The guests under the present code, removed ones too, in the order in which they joined. */
export const guestsIn = (room: StoredRoom): Guest[] => [...guestIndex(room).guests];

export const presentIn = (room: StoredRoom): Guest[] => guestsIn(room).filter(isPresent);

export const awaitedIn = (room: StoredRoom): Guest[] => guestsIn(room).filter(isAwaited);

export const hasEveryoneVoted = (room: StoredRoom, { ballots }: StoredRound): boolean =>
  !someGuest(room, (guest) => !(guest.id in ballots) && isAwaited(guest));

/** True if there is a guest whom the host has not removed. */
export const hasMembers = (room: StoredRoom): boolean => someGuest(room, ({ removed }) => !removed);

/** True once anyone has joined, even if they have all left, and while there is an audience. */
export function hasHadCompany(room: StoredRoom): boolean {
  const { guests, former } = guestIndex(room);
  return room.sources !== undefined || guests.size + former.size > 0;
}

/** True if anyone can cast a ballot that counts. The page's options are then guarded against the host's clicks. */
export const hasCompany = (room: StoredRoom): boolean =>
  !room.ended &&
  (someGuest(room, isPresent) || (room.sources !== undefined && room.sources.counts !== 'advice'));

/** True if anyone could vote, even an audience that only advises. A film is held only then. */
export const hasVoters = (room: StoredRoom): boolean =>
  !room.ended && (room.sources !== undefined || someGuest(room, isAwaited));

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
