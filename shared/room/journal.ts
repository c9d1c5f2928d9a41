// Saving a big room takes too long for a ballot to wait on. So between two saves, only the new ballots are saved.
import * as v from 'valibot';
import { Count, GuestId, Id } from '../protocol/parts';
import { takePart } from './presence';
import { Cast, type StoredRoom } from './room';

/** The ballots acknowledged since the room was last saved, up to the message with this stamp. */
export const Journal = v.object({
  version: v.literal(1),
  round: Id,
  stamp: Count,
  ballots: v.record(GuestId, Cast),
});
export type Journal = v.InferOutput<typeof Journal>;

/** Adds to a saved room what was saved after it. */
export function catchUp(room: StoredRoom, journal: Journal | undefined): void {
  const { round } = room;
  if (!journal || round?.id !== journal.round || journal.stamp <= room.stamp) return;
  room.stamp = journal.stamp;
  round.justSuggested = undefined;
  for (const [id, cast] of Object.entries(journal.ballots)) {
    const guest = room.guests[id];
    if (!guest || guest.removed) continue;
    round.ballots[id] = cast;
    takePart(guest);
  }
}
