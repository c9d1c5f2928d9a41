// The room is saved to session storage, which is fast and outlives the worker, before anything is sent.
// A slower copy in local storage outlives the browser.
import * as v from 'valibot';
import { parseJson } from '../../shared/bytes';
import { DEFAULT_SETTINGS, parse } from '../../shared/protocol/parts';
import { IDLE_MS } from '../../shared/room/advance';
import { type Room, StoredRoom, newRoom } from '../../shared/room/room';
import { cancelRound } from '../../shared/room/rounds';
import { realWorld } from '../../shared/world';
import { StoredRecord } from '../../shared/stored-record';
import { lastingStore, sessionStore } from '../records/stores';

const COPY_DELAY_MS = 1000;
/** More messages than can have been sent since the lasting copy was made. */
const STAMP_LEAD = 10_000;

/** As text, because storage sorts an object's keys, and guests are kept in the order they joined. */
export const SavedRoom = v.object({
  version: v.literal(1),
  json: v.pipe(
    v.string(),
    v.check((json) => v.is(StoredRoom, parseJson(json))),
  ),
});
const live = new StoredRecord(sessionStore, 'room', SavedRoom);
const lasting = new StoredRecord(lastingStore, 'room', SavedRoom);

let uncopied: v.InferOutput<typeof SavedRoom> | undefined;

export async function saveRoom(room: StoredRoom): Promise<void> {
  if (!uncopied) {
    setTimeout(() => {
      if (uncopied) void lasting.write(uncopied);
      uncopied = undefined;
    }, COPY_DELAY_MS);
  }
  uncopied = { version: 1, json: JSON.stringify({ ...room, page: undefined }) };
  await live.write(uncopied);
}

/** `interrupted` is true when the worker was stopped under a running party. */
export async function loadRoom(): Promise<{ room: Room; interrupted: boolean }> {
  const now = realWorld.now();
  const fromSession = await live.read();
  const stored = parse(StoredRoom, parseJson((fromSession ?? (await lasting.read()))?.json ?? ''));
  const room: Room = stored ? { ...stored, page: null } : newRoom(DEFAULT_SETTINGS, now, realWorld.random);
  if (!fromSession) {
    cancelRound(room);
    room.stamp += STAMP_LEAD;
    room.recapShown = false;
    for (const guest of Object.values(room.guests)) guest.away = true;
  }
  if (!room.ended && now - room.activeAt >= IDLE_MS) room.ended = 'idle';
  return { room, interrupted: fromSession !== undefined && !room.ended };
}
