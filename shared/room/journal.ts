// Saving a big room takes too long for a ballot to wait on. So between two saves, only the new ballots are saved.
import * as v from 'valibot';
import { Count, GuestId, Id } from '../protocol/parts';
import { putBallot } from './round/ballots';
import { Cast, type StoredRoom } from './stored';

/** A page of the journal: the ballots since the save before it, up to the message with this stamp. */
export const Journal = v.object({
  version: v.literal(1),
  round: Id,
  stamp: Count,
  ballots: v.record(GuestId, Cast),
});
export type Journal = v.InferOutput<typeof Journal>;

/** Applies a page's ballots to a saved room. A page that is older than the room is skipped. */
export function catchUp(room: StoredRoom, journal: Journal): void {
  const { round } = room;
  if (round?.id !== journal.round || journal.stamp <= room.stamp) return;
  room.stamp = journal.stamp;
  for (const [id, cast] of Object.entries(journal.ballots)) {
    const guest = room.guests[id];
    // A ballot that was only sent again must not bring back a guest who has left since.
    const isNew = cast.n > (round.ballots[id]?.n ?? 0);
    if (guest && !guest.removed && isNew) putBallot(round, guest, cast);
  }
}
