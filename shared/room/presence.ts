// Who is in the room. A guest whose phone sleeps still is: only their own word, or sitting rounds out, takes them out.
import type { Decision } from './decide';
import type { Guest, Round, StoredRoom } from './room';

/** A guest who sits out this many rounds running has left. */
const ROUNDS_TO_LEAVE = 2;

/** Everyone whom the host has not removed. */
export const membersOf = (room: StoredRoom): Guest[] =>
  Object.values(room.guests).filter((guest) => !guest.removed);

export const hasLeft = ({ satOut = 0 }: Guest): boolean => satOut >= ROUNDS_TO_LEAVE;

/** Those whom a round waits for. */
export const presentIn = (room: StoredRoom): Guest[] => membersOf(room).filter((guest) => !hasLeft(guest));

/** Whether the page should defer to the vote. */
export const hasCompany = (room: StoredRoom): boolean =>
  !room.ended &&
  (presentIn(room).length > 0 || (room.sources !== undefined && room.sources.counts !== 'advice'));

/** Whether anyone has a say, if only advice, that is worth holding a film for. */
export const hasVoters = (room: StoredRoom): boolean =>
  hasCompany(room) || (!room.ended && room.sources !== undefined);

export function leave(guest: Guest): void {
  guest.satOut = ROUNDS_TO_LEAVE;
}

export function takePart(guest: Guest): void {
  guest.satOut = 0;
}

/** The host's pick may come before anyone can vote, so it counts only against phones that are asleep. */
export function noteWhoSatOut(room: StoredRoom, round: Round, { how }: Decision): void {
  const silent = presentIn(room).filter(({ id, away }) => !(id in round.ballots) && (away || how !== 'host'));
  for (const guest of silent) guest.satOut = (guest.satOut ?? 0) + 1;
}
