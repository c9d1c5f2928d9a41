/*
 * A round's life: open, suspend, resume, restart, and close or cancel. docs/architecture.md has the diagram.
 *
 * One object holds all that belongs to a round: ballots, the audience's ballots, numbers, suggestions and timer.
 * It is moved whole and never rebuilt, so nothing is left behind. invariants.ts says what always holds.
 */
import type { Result } from '../../protocol/down';
import type { Option } from '../../protocol/parts';
import { randomId } from '../../world';
import { type Decision, decide, nextInHotSeat } from '../decide';
import { hasEveryoneVoted, hasMembers, presentIn } from '../presence';
import { addToPath } from '../recap';
import type { Context, Effect, Room, Round } from '../room';
import { NO_SHOWING, noteClick, showingOnScreen } from '../showing/life';
import { isContest, noteWhoSatOut, score } from '../standings';
import { isVoteOver, noteBacklog, noteOverdue } from './counting';
import { keepRoundsInStep, rulesFor } from './in-step';
import { hideNumbers, noteRecentNumbers, spendNumbers } from './numbers';
import { firstVoteOf, waitsForHost } from './talk';
import { gaveTimeToVote, ranItsTime, startTimer, stopTimer } from './timer';
import { AUDIENCE_ID, audienceStanding, hasBallots, resultOf, votesIn } from './votes';

/** For this long after its page has gone, a suspended round resumes for a choice with the same question and options. */
const WORDING_KNOWN_MS = 10 * 60_000;

export interface Opening extends Pick<
  Round,
  'key' | 'question' | 'questionPhrase' | 'options' | 'digits' | 'typed' | 'pace' | 'holdsVideo'
> {
  /** How long a film is held. */
  heldMs?: number;
}

/** What a round holds before anyone has voted. */
const noBallots = (): Pick<Round, 'ballots' | 'forces' | 'allVotedAt' | 'isTalking'> => ({
  ballots: {},
  forces: 0,
  allVotedAt: null,
  isTalking: undefined,
});

function putOnScreen(room: Room, round: Round, heldMs: number | undefined, now: number): Round {
  room.round = round;
  room.activeAt = round.countingSince = now;
  room.recapShown = false;
  stopTimer(round);
  if (heldMs) startTimer(round, heldMs, now);
  keepRoundsInStep(room, now);
  return round;
}

export function openRound(room: Room, { heldMs, ...opening }: Opening, { now, random }: Context): Round {
  const rules = rulesFor(opening.key, room.settings);
  const round = { ...opening, ...rules, ...noBallots(), id: randomId(random), timer: null, hotSeat: null };
  return putOnScreen(room, round, heldMs, now);
}

/** Moves the open round to `room.shelved`, with its ballots. */
export function suspendRound(room: Room, now: number): void {
  const { round } = room;
  if (!round) return;
  noteRecentNumbers(room, round, now);
  stopTimer(round);
  room.shelved = round;
  room.round = null;
}

/** The page's choice has gone, so its round is suspended and shown as cancelled. The host's own question stays up. */
export function withdrawChoice(room: Room, now: number): void {
  if (!room.round?.key) return;
  showAsCancelled(room, room.round);
  suspendRound(room, now);
}

/** Suspends the round because its page has gone. A reloaded page gives its choice a new key, so the wording is matched. */
export function losePage(room: Room, now: number): void {
  withdrawChoice(room, now);
  const suspended: Round | null = room.shelved;
  if (suspended) suspended.pageLostAt ??= now;
}

/** True if this round was suspended because its page went, and may still resume with its ballots. */
export const isOnHold = ({ shelved, ended, page }: Room, id: string): boolean =>
  !ended &&
  page?.state !== 'ended' &&
  shelved?.id === id &&
  shelved.pageLostAt !== undefined &&
  !shelved.isGivenUp;

/** Stops saying that a round is on hold once it is too late to resume. Returns how long it is until then. */
export function advanceHold(room: Room, now: number): number {
  const round: Round | null = room.shelved;
  if (round?.pageLostAt === undefined) return Infinity;
  const leftMs = round.pageLostAt + WORDING_KNOWN_MS - now;
  if (leftMs > 0) return leftMs;
  round.isGivenUp = true;
  return Infinity;
}

const wordingOf = ({ question, digits, options, typed }: Opening): string =>
  JSON.stringify([question, digits, typed ?? options.map((option) => option.label)]);

/** Resumes the suspended round, with a new countdown, if it is for this choice. Otherwise that round is dropped. */
export function resumeRound(room: Room, opening: Opening, now: number): Round | undefined {
  const round: Round | null = room.shelved;
  room.shelved = null;
  if (!round) return undefined;
  const isReloaded =
    now - (round.pageLostAt ?? -Infinity) < WORDING_KNOWN_MS && wordingOf(round) === wordingOf(opening);
  if (round.key !== opening.key && !isReloaded) return undefined;
  const { key, pace, holdsVideo, heldMs } = opening;
  Object.assign(round, { key, pace, holdsVideo, pageLostAt: undefined, isGivenUp: undefined });
  if (room.last?.result.round === round.id) room.last = null;
  // Receipts sent meanwhile said nothing of this round's ballots and suggestions.
  if (hasBallots(round) || round.suggestedBy) room.edition += 1;
  return putOnScreen(room, round, heldMs, now);
}

/** Starts the vote again with other options. The id and the numbers are new, so no ballot can mean another option. */
export function restartRound(room: Room, round: Round, options: Option[], { now, random }: Context): void {
  const id = randomId(random);
  for (const used of room.numbers ?? []) if (used.round === round.id) used.round = id;
  hideNumbers(round);
  round.formerIds = [...(round.formerIds ?? []), round.id];
  Object.assign(round, { ...noBallots(), id, options, box: undefined });
  room.edition += 1;
  keepRoundsInStep(room, now);
}

/** Drops the suggestions that are waiting for approval, and lets their guests send others. */
function noneWaiting({ waiting = [], suggestedBy }: Round): Pick<Round, 'waiting' | 'suggestedBy'> {
  const stays = (id: string): boolean => !waiting.some(({ by }) => by === id);
  return { waiting: undefined, suggestedBy: suggestedBy?.filter(stays) };
}

/** Moves the rounds to the room under a new code. Guests' ballots are dropped, as some may be from those being shut out. */
export function handOverRounds(from: Room, to: Room, now: number): void {
  for (const place of ['round', 'shelved'] as const) {
    const round = from[place];
    to[place] = round && {
      ...round,
      ...noBallots(),
      ...noneWaiting(round),
      firstVote: firstVoteOf(from, round),
      hotSeat: null,
      handedOver: true,
    };
    from[place] = null;
  }
  keepRoundsInStep(to, now);
}

export function clickFor(key: string, pick: string, { split }: Result, typed: Round['typed']): Effect {
  return { type: 'click', key, pick, text: typed && split[Number(pick)]?.label };
}

/**
 * Whether sitting this vote out counts against a guest. However often the room votes, only the first does. Nor does a
 * vote that ended over a backlog, which may hold that guest's ballot.
 */
const countsAsMissed = (round: Round, now: number): boolean =>
  round.key !== null && !round.firstVote && !round.leftOut && isContest(round) && ranItsTime(round, now);

/** Closes the open round by its own rule, or with the host's `pick`. */
export function closeRound(room: Room, { now, random, effects, isBehind }: Context, pick?: string): void {
  const { round } = room;
  if (!round) return;
  if (!round.isTalking) noteBacklog(round, isBehind);
  const votes = votesIn(room, round, random);
  const decision: Decision =
    pick === undefined ? decide(round.method, votes, round.hotSeat, random) : { winner: pick, how: 'host' };
  const { winner } = decision;
  const result = resultOf(room, round, votes, decision);
  noteRecentNumbers(room, round, now);
  room.round = null;
  room.last = { key: round.key, result, ballots: round.ballots, leftOut: round.leftOut };
  room.settledKey = round.key ?? room.settledKey;
  if (round.key !== null && winner !== null) {
    effects.push(clickFor(round.key, winner, result, round.typed));
    noteClick(room, round.key, now);
  }

  if (!hasMembers(room) && !round.audience) return;
  if (round.key === null) return void effects.push({ type: 'polled', result });
  // A choice that closed before anyone had time to vote is not recorded.
  if (winner === null && !gaveTimeToVote(round, now)) return;
  const { number: showing, title } = showingOnScreen(room) ?? { number: NO_SHOWING, title: room.title };
  const filed = { ...result, showing, title, byId: room.guests[decision.voter ?? '']?.id };
  addToPath(room, filed);
  if (isContest(round)) score(room, round, votes, decision);
  if (countsAsMissed(round, now)) noteWhoSatOut(room, round);
  effects.push({ type: 'decided', number: room.rounds, result: filed });
}

/** The vote is over. That closes the round, unless the room is to talk it over. */
export function endVote(room: Room, round: Round, context: Context): void {
  if (!waitsForHost(room, round) || !hasBallots(round)) return closeRound(room, context);
  noteBacklog(round, context.isBehind);
  if (countsAsMissed(round, context.now)) noteWhoSatOut(room, round);
  Object.assign(round, { ...noneWaiting(round), isTalking: true });
  stopTimer(round);
  room.last = null;
}

/** Opens a round that has been talked over to a new vote. */
export function voteAgain(room: Room, round: Round, context: Context): void {
  round.firstVote = firstVoteOf(room, round);
  round.handedOver = round.leftOut = undefined;
  spendNumbers(round);
  restartRound(room, round, round.options, context);
  room.recapShown = false;
}

function showAsCancelled(room: Room, { id, question, questionPhrase, ballots }: Round): void {
  room.last = {
    key: null,
    result: { round: id, question, questionPhrase, how: 'cancelled', winner: null, split: [] },
    ballots,
  };
}

/** Ends the open round for good, without a winner. */
export function cancelRound(room: Room): void {
  if (room.round) showAsCancelled(room, room.round);
  room.round = null;
}

/** The seat stays with whoever has it, unless they leave without voting. */
function fillHotSeat(room: Room, round: Round, now: number): void {
  const seat = round.hotSeat;
  const audience = round.audience?.counts === 'one' ? [{ id: AUDIENCE_ID, ...audienceStanding(room) }] : [];
  const candidates = round.method === 'hot-seat' ? [...presentIn(room), ...audience] : [];
  if (seat !== null && (seat in round.ballots || candidates.some(({ id }) => id === seat))) return;
  round.hotSeat = nextInHotSeat(candidates)?.id ?? null;
  const passedTo = seat !== null && room.guests[round.hotSeat ?? ''];
  if (passedTo) passedTo.mayVoteSince = now;
}

/** Lets time pass: closes the round when its time is up, fills the hot seat, and notes when everyone has voted. */
export function advanceRound(room: Room, context: Context): void {
  const round: Round | null = room.round;
  if (!round) return;
  // Turning the rule off, or pressing Play on the film, goes on too.
  if (round.isTalking) return waitsForHost(room, round) ? undefined : closeRound(room, context);
  noteOverdue(round, context.now);
  if (isVoteOver(room, round, context.now, context.isBehind)) return endVote(room, round, context);
  fillHotSeat(room, round, context.now);
  // Nobody can tell when an audience has finished, so it gets the whole countdown.
  const allVoted =
    !round.audience &&
    round.pace !== 'timed' &&
    !round.justSuggested &&
    !round.handedOver &&
    hasEveryoneVoted(room, round) &&
    hasBallots(round);
  round.allVotedAt = allVoted ? (round.allVotedAt ?? context.now) : null;
}
