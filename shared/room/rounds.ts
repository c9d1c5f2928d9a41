// A round's life: opened, voted in, closed or cancelled.
import { MAX_OPTIONS } from '../limits';
import type { Result } from '../protocol/down';
import type { Option, Settings } from '../protocol/parts';
import type { Ballot } from '../protocol/up';
import { type Random, randomId } from '../world';
import { AUDIENCE_ID, audienceCounts, audienceStanding, audienceVotes, nameOf, standingOf } from './audience';
import { type Decision, type Vote, decide, lossesAfter, nextInHotSeat, weightOf } from './decide';
import { firstFreeNumber, retireNumbers } from './numbering';
import { membersOf, noteWhoSatOut, presentIn, takePart } from './presence';
import { countdownMs } from './reading';
import { addToPath } from './recap';
import type { Context, Effect, Guest, Room, Round } from './room';
import { splitOf } from './split';

const ALL_VOTED_GRACE_MS = 2000;

interface Opening {
  key: string | null;
  question: string;
  options: Option[];
  digits: number;
  pace: Round['pace'];
  holdsVideo: boolean;
  typed?: Round['typed'];
}

type Rules = Pick<Settings, 'method' | 'hiddenTally' | 'overrides'>;

/** The host's own question, which has no key, is a plain majority. */
export const rulesFor = (key: string | null, { method, hiddenTally, overrides }: Settings): Rules =>
  key === null ? { method: 'majority', hiddenTally, overrides: 0 } : { method, hiddenTally, overrides };

export const audienceFor = (room: Room, options: number, now: number): Round['audience'] =>
  room.sources && { ...room.sources, first: firstFreeNumber(room, options, now) };

export function openRound(room: Room, opening: Opening, context: Context): Round {
  room.activeAt = context.now;
  room.recapShown = false;
  room.round = {
    ...opening,
    id: randomId(context.random),
    ...rulesFor(opening.key, room.settings),
    audience: audienceFor(room, opening.typed ? MAX_OPTIONS : opening.options.length, context.now),
    timer: null,
    allVotedAt: null,
    hotSeat: null,
    forces: 0,
    ballots: {},
  };
  return room.round;
}

export function startTimer(round: Round, ms: number, now: number): void {
  round.timer = { remainingMs: ms, totalMs: ms, at: now, running: true };
}

/** A countdown of our own runs on for as long as the stream is late. A player's deadline cannot. */
export const graceMs = ({ pace, audience }: Round): number =>
  pace === 'timed' ? 0 : (audience?.delayMs ?? 0);

export function remainingMs(round: Round, now: number): number {
  const { timer, allVotedAt } = round;
  const onTimer = timer
    ? timer.remainingMs + graceMs(round) - (timer.running ? now - timer.at : 0)
    : Infinity;
  return Math.min(onTimer, allVotedAt === null ? Infinity : allVotedAt + ALL_VOTED_GRACE_MS - now);
}

export const hasBallots = (round: Round): boolean =>
  round.audienceVoted || Object.keys(round.ballots).length > 0;

/** Where the story waits, a countdown stops with the last of the ballots that started it. */
export function stopIfUnvoted(round: Round): void {
  if (round.pace === 'waits' && !hasBallots(round)) round.timer = round.allVotedAt = null;
}

export function isValidPick(round: Round, pick: string): boolean {
  if (round.digits > 0) return pick.length === round.digits;
  return String(Number(pick)) === pick && Number(pick) < round.options.length;
}

export function cast(room: Room, guest: Guest, ballot: Ballot, now: number): void {
  const { round, last } = room;
  // A tap that came too late decides nothing, but its guest was not sitting out.
  if (last?.result.round === ballot.round && !(guest.id in last.ballots)) takePart(guest);
  if (round?.id !== ballot.round || remainingMs(round, now) <= 0 || !isValidPick(round, ballot.pick)) return;
  const earlier = round.ballots[guest.id];
  if (ballot.n <= (earlier?.n ?? 0)) return;
  // An override keeps the place at which it was first played, however often it is changed or taken back.
  const place = earlier?.forced || earlier?.withdrawn;
  const override =
    ballot.force && guest.overridesUsed < round.overrides
      ? { forced: place ?? ++round.forces }
      : { forced: 0, withdrawn: place };
  round.ballots[guest.id] = { pick: ballot.pick, n: ballot.n, memo: ballot.memo, ...override };
  round.justSuggested = undefined;
  takePart(guest);
  room.activeAt = now;
  room.recapShown = false;
  if (!round.timer) startTimer(round, countdownMs(room, now), now);
}

export function votesIn(room: Room, round: Round, random: Random = () => 0): Vote[] {
  const guests = Object.entries(round.ballots).map(([voter, { pick, forced }]) => ({
    voter,
    pick,
    forced,
    weight: weightOf(round.method, room.guests[voter]?.losses ?? 0),
  }));
  return [...guests, ...audienceVotes(room, round, random)];
}

/** A round with one option is no contest: it costs no turn or override, and wins nobody anything. */
function score(room: Room, round: Round, votes: Vote[], decision: Decision): void {
  if (round.options.length === 1) return;
  for (const vote of votes) {
    const won = vote.pick === decision.winner;
    const standing = standingOf(room, vote.voter);
    if (standing && round.method === 'fair-share') standing.losses = lossesAfter(standing.losses, won);
    const guest = room.guests[vote.voter];
    if (!guest) continue;
    guest.voted += 1;
    guest.won += Number(won);
    guest.overridesUsed += Number(vote.forced > 0 && decision.how !== 'host');
  }
  const seated = standingOf(room, round.hotSeat);
  if (seated) seated.turn = room.rounds;
  if (round.method === 'fair-share' || round.forces > 0) room.edition += 1;
  noteWhoSatOut(room, round, decision);
}

export function clickFor(key: string, pick: string, { split }: Result, typed: Round['typed']): Effect {
  return { type: 'click', key, pick, text: typed && split[Number(pick)]?.label };
}

/** Closes the open round by its own rule, or with the host's `pick`. */
export function closeRound(room: Room, context: Context, pick?: string): void {
  const { round } = room;
  if (!round) return;
  const votes = votesIn(room, round, context.random);
  const decision: Decision =
    pick === undefined
      ? decide(round.method, votes, round.hotSeat, context.random)
      : { winner: pick, how: 'host' };
  const { winner, how } = decision;
  const by = nameOf(room, round, decision.voter);
  const split = splitOf(round, votes, winner, new Map(audienceCounts(room, round)));
  const result: Result = { round: round.id, question: round.question, how, winner, by, split };
  retireNumbers(room, round, context.now);
  room.round = null;
  room.last = { key: round.key, result, ballots: round.ballots };
  room.settledKey = round.key ?? room.settledKey;
  if (round.key !== null && winner !== null)
    context.effects.push(clickFor(round.key, winner, result, round.typed));
  if (membersOf(room).length === 0 && !round.audience) return;
  if (round.key === null) return void context.effects.push({ type: 'polled', result });
  addToPath(room, result);
  score(room, round, votes, decision);
  context.effects.push({ type: 'decided', number: room.rounds, result });
}

export function cancelRound(room: Room): void {
  const { round } = room;
  if (!round) return;
  const result: Result = {
    round: round.id,
    question: round.question,
    how: 'cancelled',
    winner: null,
    split: [],
  };
  room.round = null;
  room.last = { key: null, result, ballots: round.ballots };
}

/** Passes the hot seat on if need be, notes when everyone has voted, and closes the round when its time is up. */
export function advanceRound(room: Room, context: Context): void {
  const { round } = room;
  if (!round) return;
  if (remainingMs(round, context.now) <= 0) return closeRound(room, context);
  const present = presentIn(room);
  const seat = round.hotSeat;
  const due =
    round.audience?.counts === 'one' ? [...present, { id: AUDIENCE_ID, ...audienceStanding(room) }] : present;
  const seatFilled = seat !== null && (seat in round.ballots || due.some(({ id }) => id === seat));
  if (round.method !== 'hot-seat') round.hotSeat = null;
  else if (!seatFilled) round.hotSeat = nextInHotSeat(due)?.id ?? null;

  // Nobody can tell when an audience has finished, so it gets the whole countdown.
  const allVoted =
    !round.audience &&
    round.pace !== 'timed' &&
    !round.justSuggested &&
    hasBallots(round) &&
    present.every(({ id }) => id in round.ballots);
  round.allVotedAt = allVoted ? (round.allVotedAt ?? context.now) : null;
}
