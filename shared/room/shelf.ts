// An interrupted round is shelved, and resumes with its ballots if its choice comes back.
import type { Choice } from '../protocol/page';
import { retireNumbers } from './numbering';
import { countdownMs } from './reading';
import type { Room, Round } from './room';
import { cancelRound, hasBallots, startTimer } from './rounds';

/** How long after its page has gone a choice is still known by its wording. */
const SHELF_LIFE_MS = 10 * 60_000;

const wording = ({ question, digits, options, typed }: Choice | Round): string =>
  JSON.stringify([question, digits, typed ?? options.map((option) => option.label)]);

export function shelve(room: Room, round: Round, now: number): void {
  room.shelved = round;
  retireNumbers(room, round, now);
}

/** The page's choice is no longer on show. The host's own question stays up. */
export function withdrawChoice(room: Room, now: number): void {
  if (!room.round?.key) return;
  shelve(room, room.round, now);
  cancelRound(room);
}

/** A page that is loaded anew gives its choice a new key. */
export function losePage(room: Room, at: number): void {
  withdrawChoice(room, at);
  if (room.shelved) room.shelved.pageLostAt ??= at;
}

function isFor(shelved: Round, choice: Choice, now: number): boolean {
  const { key, pageLostAt = -Infinity } = shelved;
  return key === choice.key || (now - pageLostAt < SHELF_LIFE_MS && wording(shelved) === wording(choice));
}

/** Empties the shelf, into `round` if that is for the same choice. */
export function unshelve(room: Room, round: Round, choice: Choice, now: number): void {
  const { shelved } = room;
  room.shelved = null;
  if (!shelved || !isFor(shelved, choice, now)) return;
  const { typed, options, suggestedBy, struck } = shelved;
  if (typed) Object.assign(round, { options, suggestedBy, struck });
  if (!hasBallots(shelved)) return;
  const { id, method, hiddenTally, overrides, hotSeat, forces, ballots } = shelved;
  Object.assign(round, { id, method, hiddenTally, overrides, hotSeat, forces, ballots });
  if (round.audience && shelved.audience) {
    const { first, counts } = shelved.audience;
    Object.assign(round, {
      audience: { ...round.audience, first, counts },
      audienceVoted: shelved.audienceVoted,
    });
  }
  startTimer(round, countdownMs(room, now), now);
  if (room.last?.result.round === id) room.last = null;
  room.edition += 1;
}
