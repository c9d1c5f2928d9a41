/*
 * The room is plain data, and the rules beside it are functions of the room, an event and a `Context`.
 * They change the room in place, because copying a thousand guests for each ballot would make a
 * ballot's cost grow with the room. They use no clock, timer or socket.
 *
 * Invariants: at most one round is open; a guest has at most one ballot in it; a choice's key has
 * at most one winner.
 */
import * as v from 'valibot';
import type { BallotBox } from '../audience/box';
import { Sources } from '../protocol/audience';
import { Result, RoundView } from '../protocol/down';
import type { Page } from '../protocol/page';
import { Count, GuestId, Id, Label, Memo, Pick, type Reaction, Settings } from '../protocol/parts';
import { type Random, randomId } from '../world';
import type { Reading } from './reading';

const Guest = v.object({
  id: GuestId,
  name: Label,
  colour: Count,
  heardAt: v.number(),
  /** The phone is asleep or out of reach. Its guest is in the room all the same. */
  away: v.boolean(),
  /** Rounds sat out running. */
  satOut: v.optional(Count),
  removed: v.boolean(),
  /** The number of the last act carried out. */
  acted: Count,
  reactedAt: v.number(),
  voted: Count,
  won: Count,
  /** Fair-share rounds lost since the last one won. */
  losses: Count,
  overridesUsed: Count,
  /** The number of the last round spent in the hot seat. */
  turn: Count,
});
export type Guest = v.InferOutput<typeof Guest>;

export const Cast = v.object({
  pick: Pick,
  n: Count,
  memo: Memo,
  /** The order in which overrides were played, or zero. */
  forced: Count,
  /** The place in that order of an override that the guest has taken back. */
  withdrawn: v.optional(Count),
});
export type Cast = v.InferOutput<typeof Cast>;

const Round = v.object({
  ...v.omit(RoundView, ['asked']).entries,
  /** The page's choice, or null for a question of the host's own. */
  key: v.nullable(Id),
  holdsVideo: v.boolean(),
  /** `remainingMs` as of `at`. */
  timer: v.nullable(
    v.object({ remainingMs: v.number(), at: v.number(), running: v.boolean(), totalMs: v.number() }),
  ),
  allVotedAt: v.nullable(v.number()),
  hotSeat: v.nullable(GuestId),
  forces: Count,
  /** For a shelved round: when its page went. */
  pageLostAt: v.optional(v.number()),
  /** With `typed`: a guest's id for each suggestion taken, and the suggestions that the host has struck. */
  suggestedBy: v.optional(v.array(GuestId)),
  struck: v.optional(v.array(Label)),
  /** A suggestion has come since the last ballot, so the round does not close early. */
  justSuggested: v.optional(v.boolean()),
  /** The audience has cast a ballot that counts. */
  audienceVoted: v.optional(v.boolean()),
  ballots: v.record(GuestId, Cast),
});
export type Round = v.InferOutput<typeof Round>;

/** How a round was numbered for a stream's chat, and when it left the screen. */
const Numbers = v.object({
  round: Id,
  first: Count,
  count: Count,
  labels: v.optional(v.array(Label)),
  digits: Count,
  at: v.number(),
});
export type Numbers = v.InferOutput<typeof Numbers>;

export const StoredRoom = v.object({
  version: v.literal(1),
  party: Id,
  startedAt: v.number(),
  activeAt: v.number(),
  ended: v.nullable(v.picklist(['host', 'idle', 'new-code'])),
  title: Label,
  settings: Settings,
  stamp: Count,
  edition: Count,
  guests: v.record(GuestId, Guest),
  /** Guests from before a new code, who get their standing back when they scan it. */
  former: v.optional(v.record(GuestId, Guest)),
  cohost: v.nullable(GuestId),
  round: v.nullable(Round),
  /** A round that was interrupted, and resumes with its ballots if its choice comes back. */
  shelved: v.nullable(Round),
  last: v.nullable(v.object({ key: v.nullable(Id), result: Result, ballots: Round.entries.ballots })),
  /** The last choice that was closed, which must not open again. */
  settledKey: v.nullable(Id),
  rounds: Count,
  path: v.array(Result),
  closest: v.nullable(Result),
  recapShown: v.boolean(),
  sources: v.optional(Sources),
  /** Of the audience as one guest. */
  audienceStanding: v.optional(v.pick(Guest, ['losses', 'turn'])),
  numbers: v.optional(v.array(Numbers)),
});
export type StoredRoom = v.InferOutput<typeof StoredRoom>;

/** The page is not stored: it reports itself again after a restart. The audience's boxes, by round, are stored apart. */
export type Room = StoredRoom & { page: Page | null; reading?: Reading; boxes?: Map<string, BallotBox> };

/** What the rules want done outside the room. */
export type Effect =
  /** `text` is the winning suggestion, for a text field. */
  | { type: 'click'; key: string; pick: string; text?: string }
  | { type: 'scroll'; down: boolean }
  | { type: 'step'; key: string }
  | { type: 'playback'; play: boolean }
  | { type: 'react'; emoji: Reaction; name: string }
  | { type: 'decided'; number: number; result: Result }
  | { type: 'polled'; result: Result };

export interface Context {
  now: number;
  random: Random;
  effects: Effect[];
}

export function newRoom(settings: Settings, now: number, random: Random): Room {
  return {
    version: 1,
    party: randomId(random),
    startedAt: now,
    activeAt: now,
    ended: null,
    title: '',
    settings,
    stamp: 0,
    edition: 0,
    guests: {},
    cohost: null,
    round: null,
    shelved: null,
    last: null,
    settledKey: null,
    rounds: 0,
    path: [],
    closest: null,
    recapShown: false,
    page: null,
  };
}

/** The room that follows an ended one. A new code keeps the party, but everyone must join again. */
export function nextRoom(ended: StoredRoom, now: number, random: Random): Room {
  const room = {
    ...newRoom({ ...ended.settings, locked: false }, now, random),
    stamp: ended.stamp,
    settledKey: ended.settledKey,
  };
  if (ended.ended !== 'new-code') return room;
  const { party, startedAt, title, rounds, path, closest, audienceStanding } = ended;
  return {
    ...room,
    party,
    startedAt,
    title,
    rounds,
    path,
    closest,
    audienceStanding,
    former: { ...ended.former, ...ended.guests },
  };
}

/** Everyone who has been at the party, under any of its codes. */
export const everyoneAt = (room: StoredRoom): Guest[] => [
  ...Object.values(room.former ?? {}),
  ...Object.values(room.guests),
];
