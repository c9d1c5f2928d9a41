// A round's life: opened, voted in, closed or cancelled.
import type { Result, Share } from '../protocol/down';
import type { Option, Settings } from '../protocol/parts';
import type { Ballot } from '../protocol/up';
import { randomId } from '../world';
import { type Decision, type Vote, decide, lossesAfter, nextInHotSeat, tally, weightOf } from './decide';
import { membersOf, noteWhoSatOut, presentIn, takePart } from './presence';
import { countdownMs } from './reading';
import { addToPath } from './recap';
import type { Context, Effect, Guest, Room, Round } from './room';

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

export function openRound(room: Room, opening: Opening, context: Context): Round {
  room.activeAt = context.now;
  room.recapShown = false;
  room.round = {
    ...opening,
    id: randomId(context.random),
    ...rulesFor(opening.key, room.settings),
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

export function remainingMs(round: Round, now: number): number {
  const { timer, allVotedAt } = round;
  const onTimer = timer ? timer.remainingMs - (timer.running ? now - timer.at : 0) : Infinity;
  return Math.min(onTimer, allVotedAt === null ? Infinity : allVotedAt + ALL_VOTED_GRACE_MS - now);
}

export const hasBallots = (round: Round): boolean => Object.keys(round.ballots).length > 0;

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

export function votesIn(room: Room, round: Round): Vote[] {
  return Object.entries(round.ballots).map(([voter, { pick, forced }]) => ({
    voter,
    pick,
    forced,
    weight: weightOf(round.method, room.guests[voter]?.losses ?? 0),
  }));
}

/** Every option in its order, or every code entered, heaviest first. */
function splitOf(round: Round, votes: Vote[], winner: string | null): Share[] {
  const totals = tally(votes);
  const totalOf = (pick: string, label: string): Share => ({
    ...(totals.find((total) => total.pick === pick) ?? { pick, votes: 0, weight: 0 }),
    label,
  });
  if (round.digits === 0) return round.options.map(({ label }, index) => totalOf(String(index), label));
  const unvoted =
    winner !== null && !totals.some((total) => total.pick === winner) ? [totalOf(winner, winner)] : [];
  return [...totals.map((total) => ({ ...total, label: total.pick })), ...unvoted];
}

/** A round with one option is no contest: it costs no turn or override, and wins nobody anything. */
function score(room: Room, round: Round, votes: Vote[], decision: Decision): void {
  if (round.options.length === 1) return;
  for (const vote of votes) {
    const guest = room.guests[vote.voter];
    if (!guest) continue;
    const won = vote.pick === decision.winner;
    guest.voted += 1;
    guest.won += Number(won);
    if (round.method === 'fair-share') guest.losses = lossesAfter(guest.losses, won);
    guest.overridesUsed += Number(vote.forced > 0 && decision.how !== 'host');
  }
  const seated = room.guests[round.hotSeat ?? ''];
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
  const votes = votesIn(room, round);
  const decision: Decision =
    pick === undefined
      ? decide(round.method, votes, round.hotSeat, context.random)
      : { winner: pick, how: 'host' };
  const { winner, how } = decision;
  const by = room.guests[decision.voter ?? '']?.name;
  const split = splitOf(round, votes, winner);
  const result: Result = { round: round.id, question: round.question, how, winner, by, split };
  room.round = null;
  room.last = { key: round.key, result, ballots: round.ballots };
  room.settledKey = round.key ?? room.settledKey;
  if (round.key !== null && winner !== null)
    context.effects.push(clickFor(round.key, winner, result, round.typed));
  if (membersOf(room).length === 0) return;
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
  const seatFilled = seat !== null && (seat in round.ballots || present.some((guest) => guest.id === seat));
  if (round.method !== 'hot-seat') round.hotSeat = null;
  else if (!seatFilled) round.hotSeat = nextInHotSeat(present)?.id ?? null;

  const allVoted =
    round.pace !== 'timed' &&
    !round.justSuggested &&
    hasBallots(round) &&
    present.every(({ id }) => id in round.ballots);
  round.allVotedAt = allVoted ? (round.allVotedAt ?? context.now) : null;
}
