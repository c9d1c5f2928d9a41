/*
 * The room's seats. A guest who has gone keeps theirs until the room is full and somebody else needs it. They are then
 * unseated: moved to `room.former`, with their name and standing, until they come back to a seat that is free.
 */
import { MAX_GUESTS } from '../limits';
import { guestIndex } from './guest-index';
import { hasLeft } from './presence';
import { type Room, liveRounds } from './room';
import type { Guest } from './stored';
import { takenNames } from './taken-names';

/** A phone that has been silent for this long has gone, even if no round has been missed. */
const LONG_SILENCE_MS = 10 * 60_000;
/** Beyond this many former guests, the earliest are forgotten. */
const MAX_FORMER = MAX_GUESTS;

const hasGone = (guest: Guest, now: number): boolean =>
  guest.saidGoodbye === true || (guest.away && (hasLeft(guest) || now - guest.heardAt >= LONG_SILENCE_MS));

/** The co-host keeps their seat, and so does a guest whose ballot or suggestion is in a round that has yet to close. */
const isNeeded = (room: Room, { id }: Guest): boolean =>
  room.cohost === id ||
  liveRounds(room).some(({ ballots, waiting }) => id in ballots || waiting?.some(({ by }) => by === id));

/** Call this after a guest has been heard from, and as time passes. */
export function noteIfGone(room: Room, guest: Guest, now: number): void {
  const { gone, guests } = guestIndex(room);
  if (hasGone(guest, now) && !guest.removed && guests.has(guest) && !isNeeded(room, guest)) gone.add(guest);
  else gone.delete(guest);
}

export function hasFreeSeat(room: Room): boolean {
  const { seatsTaken, gone } = guestIndex(room);
  return seatsTaken < MAX_GUESTS || gone.size > 0;
}

export function unseatedGuest({ former }: Room, id: string): Guest | undefined {
  const guest = former?.[id];
  return guest?.isUnseated ? guest : undefined;
}

function dropFormer(room: Room, id: string): void {
  if (guestIndex(room).former.delete(id)) Reflect.deleteProperty(room.former ?? {}, id);
}

/** Call this after guests have been added to `room.former`. */
export function forgetEarliestGuests(room: Room): void {
  const { former } = guestIndex(room);
  for (const id of former) {
    if (former.size <= MAX_FORMER) return;
    takenNames(room).release(id);
    dropFormer(room, id);
  }
}

function unseat(room: Room, guest: Guest): void {
  const index = guestIndex(room);
  index.gone.delete(guest);
  index.guests.delete(guest);
  index.seatsTaken -= 1;
  Reflect.deleteProperty(room.guests, guest.id);
  guest.isUnseated = true;
  (room.former ??= {})[guest.id] = guest;
  index.former.add(guest.id);
  forgetEarliestGuests(room);
}

/** Seats a newcomer, a former guest, or one who was removed. Check `hasFreeSeat` first. */
export function seat(room: Room, guest: Guest): void {
  const index = guestIndex(room);
  const [longestGone] = index.gone;
  dropFormer(room, guest.id);
  if (index.seatsTaken >= MAX_GUESTS && longestGone) unseat(room, longestGone);
  guest.removed = false;
  guest.isUnseated = undefined;
  room.guests[guest.id] = guest;
  index.guests.add(guest);
  index.seatsTaken += 1;
}

/** A guest who is removed holds no seat, but stays in `room.guests`, so that their phone is never taken for a new one. */
export function removeGuest(room: Room, guest: Guest): void {
  const index = guestIndex(room);
  index.gone.delete(guest);
  index.seatsTaken -= 1;
  guest.removed = true;
}
