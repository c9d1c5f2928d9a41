// Past parties, one record each.
import * as v from 'valibot';
import { type Recap, Result } from '../../shared/protocol/down';
import { Count } from '../../shared/protocol/parts';
import { closerOf, extremes, pathEntry } from '../../shared/room/recap';
import { type Effect, everyoneAt } from '../../shared/room/room';
import type { StoredRoom } from '../../shared/room/stored';
import { StoredRecord, isSetAside } from '../../shared/stored-record';
import type { ListedStore } from '../ports';

const PREFIX = 'party:';

export const PastParty = v.object({
  version: v.literal(1),
  id: v.string(),
  title: v.string(),
  startedAt: v.number(),
  guests: v.array(
    v.object({
      id: v.string(),
      name: v.string(),
      colour: Count,
      won: Count,
      voted: Count,
      removed: v.optional(v.boolean()),
    }),
  ),
  rounds: v.array(v.object({ ...Result.entries, number: Count, at: v.number() })),
  /** The host's own questions. The recap leaves them out. */
  polls: v.optional(v.array(v.object({ ...Result.entries, at: v.number() }))),
});
export type PastParty = v.InferOutput<typeof PastParty>;

const recordOf = (store: ListedStore, id: string): StoredRecord<typeof PastParty, 'later'> =>
  new StoredRecord(store, PREFIX + id, PastParty);

/** False when storage is full. */
export async function addResult(
  store: ListedStore,
  room: StoredRoom,
  closed: Extract<Effect, { type: 'decided' | 'polled' }>,
  at: number,
): Promise<boolean> {
  const record = recordOf(store, room.party);
  const past = await record.read();
  const guests = everyoneAt(room).map(({ id, name, colour, won, voted, removed }) => ({
    id,
    name,
    colour,
    won,
    voted,
    ...(removed && { removed }),
  }));
  const known = new Set(guests.map(({ id }) => id));
  const party: PastParty = {
    rounds: [],
    ...past,
    version: 1,
    id: room.party,
    title: room.title || (past?.title ?? ''),
    startedAt: room.startedAt,
    guests: [...(past?.guests ?? []).filter(({ id }) => !known.has(id)), ...guests],
  };
  if (closed.type === 'decided') party.rounds.push({ ...closed.result, number: closed.number, at });
  else (party.polls ??= []).push({ ...closed.result, at });
  return record.write(party);
}

export const isPastPartyKey = (key: string): boolean => key.startsWith(PREFIX) && !isSetAside(key);

/** Newest first. */
export async function readHistory(store: ListedStore): Promise<PastParty[]> {
  const keys = (await store.keys()).filter(isPastPartyKey);
  const parties = await Promise.all(keys.map((key) => recordOf(store, key.slice(PREFIX.length)).read()));
  return parties.filter((party) => party !== undefined).sort((a, b) => b.startedAt - a.startedAt);
}

export const deleteParty = (store: ListedStore, id: string): Promise<void> => recordOf(store, id).remove();

export function recapOfParty({ rounds, guests }: PastParty): Recap {
  const path = rounds.map(pathEntry);
  return {
    rounds: rounds.length,
    path,
    closest: path.reduce<Result | null>(closerOf, null),
    ...extremes(guests.filter(({ removed }) => !removed)),
  };
}
