// What the room would otherwise have to walk all its guests to learn. It is never saved: it is built from the room when
// first needed, and seats.ts, the only file that adds or takes away a guest, keeps it up to date.
import type { Guest, StoredRoom } from './stored';

interface GuestIndex {
  /** The values of `room.guests`, in order. Listing those of so large an object is many times slower. */
  guests: Set<Guest>;
  /** The keys of `room.former`, oldest first. */
  former: Set<string>;
  /** How many guests have not been removed. */
  seatsTaken: number;
  /** The guests whose seat a newcomer may have, longest gone first. */
  gone: Set<Guest>;
}

/** A new code replaces `room.guests`, and so gets a new index. */
const indexes = new WeakMap<StoredRoom['guests'], GuestIndex>();

function buildIndex(room: StoredRoom): GuestIndex {
  const guests = Object.values(room.guests);
  const index = {
    guests: new Set(guests),
    former: new Set(Object.keys(room.former ?? {})),
    seatsTaken: guests.filter(({ removed }) => !removed).length,
    gone: new Set<Guest>(),
  };
  indexes.set(room.guests, index);
  return index;
}

export const guestIndex = (room: StoredRoom): GuestIndex => indexes.get(room.guests) ?? buildIndex(room);
