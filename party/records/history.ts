// Past parties, one record each.
import * as v from 'valibot';
import { type Recap, Result } from '../../shared/protocol/down';
import { Count } from '../../shared/protocol/parts';
import { underPresentName } from '../../shared/room/names';
import { closerOf, extremes, pathEntry } from '../../shared/room/recap';
import { type Effect, everyoneAt } from '../../shared/room/room';
import { NO_SHOWING } from '../../shared/room/showing/life';
import { FiledResult, type StoredRoom } from '../../shared/room/stored';
import { StoredRecord, isSetAside } from '../../shared/stored-record';
import type { ListedStore } from '../ports';

const PREFIX = 'party:';

export const PastParty = v.object({
  version: v.literal(1),
  id: v.string(),
  /** The titles of all its showings. */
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
  /** Released versions filed no round under a showing. Read these through `filedRounds`. */
  rounds: v.array(v.object({ ...FiledResult.entries, number: Count, at: v.number() })),
  /** The host's own questions. The recap leaves them out. */
  polls: v.optional(v.array(v.object({ ...Result.entries, at: v.number() }))),
  /** The host left the rankings out of the recap. */
  hideRankings: v.optional(v.boolean()),
});
export type PastParty = v.InferOutput<typeof PastParty>;

/** A round or a question of the host's that has closed, and when. */
export type Closed = Extract<Effect, { type: 'decided' | 'polled' }> & { at: number };

const recordOf = (store: ListedStore, id: string): StoredRecord<typeof PastParty, 'later'> =>
  new StoredRecord(store, PREFIX + id, PastParty);

/** Each round with its showing and title. A released record is a party of one showing. */
export const filedRounds = ({
  rounds,
  title,
}: PastParty): (PastParty['rounds'][number] & { showing: number; title: string })[] =>
  rounds.map((round) => ({ ...round, showing: round.showing ?? 1, title: round.title ?? title }));

function titlesIn(rounds: PastParty['rounds']): string {
  const titles = rounds.filter(({ showing }) => showing !== NO_SHOWING).map(({ title }) => title);
  return [...new Set(titles)].filter(Boolean).join(' · ');
}

function guestsOf(room: StoredRoom, past: PastParty | undefined): PastParty['guests'] {
  const guests = everyoneAt(room).map(({ id, name, colour, won, voted, removed }) => ({
    id,
    name,
    colour,
    won,
    voted,
    ...(removed && { removed }),
  }));
  const known = new Set(guests.map(({ id }) => id));
  return [...(past?.guests ?? []).filter(({ id }) => !known.has(id)), ...guests];
}

/**
 * Adds what has closed to the party's record, and brings its guests up to date. Only something that has closed makes
 * a new record. Returns false when storage is full.
 */
export async function recordParty(store: ListedStore, room: StoredRoom, closed: Closed[]): Promise<boolean> {
  const record = recordOf(store, room.party);
  const past = await record.read();
  if (!past && closed.length === 0) return true;
  const rounds: PastParty['rounds'] = past ? filedRounds(past) : [];
  const polls = past?.polls ?? [];
  for (const each of closed) {
    if (each.type === 'polled') polls.push({ ...each.result, at: each.at });
    else if (!rounds.some(({ round }) => round === each.result.round))
      rounds.push({ ...each.result, number: each.number, at: each.at });
  }
  rounds.sort((a, b) => a.number - b.number);
  return record.write({
    version: 1,
    id: room.party,
    title: titlesIn(rounds) || room.title || (past?.title ?? ''),
    startedAt: room.startedAt,
    guests: guestsOf(room, past),
    rounds: rounds.map((round) => underPresentName(room, round)),
    ...(polls.length > 0 && { polls }),
    ...(room.settings.hideRankings && { hideRankings: true }),
  });
}

export const isPastPartyKey = (key: string): boolean => key.startsWith(PREFIX) && !isSetAside(key);

/** Newest first. */
export async function readHistory(store: ListedStore): Promise<PastParty[]> {
  const keys = (await store.keys()).filter(isPastPartyKey);
  const parties = await Promise.all(keys.map((key) => recordOf(store, key.slice(PREFIX.length)).read()));
  return parties.filter((party) => party !== undefined).sort((a, b) => b.startedAt - a.startedAt);
}

export const deleteParty = (store: ListedStore, id: string): Promise<void> => recordOf(store, id).remove();

export function recapOfParty(party: PastParty): Recap {
  const path = filedRounds(party).map(pathEntry);
  return {
    rounds: path.length,
    path,
    closest: path.reduce<Result | null>(closerOf, null),
    ...extremes(party.hideRankings ? [] : party.guests.filter(({ removed }) => !removed)),
  };
}
