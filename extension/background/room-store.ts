// The room is saved to session storage, which is fast and outlives the worker, before anything is sent.
// A slower copy in local storage outlives the browser.
import * as v from 'valibot';
import { parseJson } from '../../shared/bytes';
import { DEFAULT_SETTINGS, parse } from '../../shared/protocol/parts';
import { Journal, catchUp } from '../../shared/room/journal';
import { type Clocks, resumeInBrowser, resumeInWorker } from '../../shared/room/resume';
import { type Room, StoredRoom, newRoom } from '../../shared/room/room';
import { realWorld } from '../../shared/world';
import { StoredRecord } from '../../shared/stored-record';
import { lastingStore, sessionStore } from '../records/stores';

const COPY_DELAY_MS = 1000;

const clocks = (): Clocks => ({ clock: realWorld.now(), wall: Date.now() });

/** As text, because storage sorts an object's keys, and guests are kept in the order they joined. */
export const SavedRoom = v.object({
  version: v.literal(1),
  savedAt: v.optional(v.object({ clock: v.number(), wall: v.number() })),
  json: v.pipe(
    v.string(),
    v.check((json) => v.is(StoredRoom, parseJson(json))),
  ),
});
const live = new StoredRecord(sessionStore, 'room', SavedRoom);
const lasting = new StoredRecord(lastingStore, 'room', SavedRoom);
const pageOf = (number: number): StoredRecord<typeof Journal, 'later'> =>
  new StoredRecord(sessionStore, `journal:${number}`, Journal);

/** After each save of the room, the journal's pages are written over from the first. */
let pages = 0;
let uncopied: v.InferOutput<typeof SavedRoom> | undefined;

export async function saveRoom(room: StoredRoom): Promise<void> {
  if (!uncopied) {
    setTimeout(() => {
      if (uncopied) void lasting.write(uncopied);
      uncopied = undefined;
    }, COPY_DELAY_MS);
  }
  pages = 0;
  uncopied = {
    version: 1,
    savedAt: clocks(),
    json: JSON.stringify({ ...room, page: undefined, reading: undefined, boxes: undefined }),
  };
  await live.write(uncopied);
}

export async function saveJournal(page: Journal): Promise<void> {
  await pageOf(pages++).write(page);
}

/** `interrupted` is true when the worker was stopped under a running party. */
export async function loadRoom(): Promise<{ room: Room; interrupted: boolean }> {
  const fromSession = await live.read();
  const saved = fromSession ?? (await lasting.read());
  const stored = parse(StoredRoom, parseJson(saved?.json ?? ''));
  const now = clocks();
  if (!stored) return { room: newRoom(DEFAULT_SETTINGS, now.clock, realWorld.random), interrupted: false };
  for (let number = 0, page; (page = await pageOf(number).read()); number++) catchUp(stored, page);
  const savedAt = saved?.savedAt ?? { clock: stored.activeAt, wall: stored.activeAt };
  const room = (fromSession ? resumeInWorker : resumeInBrowser)(stored, savedAt, now);
  return { room, interrupted: fromSession !== undefined && !room.ended };
}
