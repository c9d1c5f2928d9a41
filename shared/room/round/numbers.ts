// The numbers that the audience types. Within a round, a number that has been shown never means another option.
// Twitch refuses a viewer's message that repeats their last, so rounds that follow closely are numbered apart.
import { type VoteText, pickIn } from '../../audience/vote-text';
import { MAX_OPTIONS } from '../../limits';
import type { Room, Round } from '../room';
import type { Numbering, RecentNumbers } from '../stored';

const REPEAT_MS = 30_000;

const recentIn = ({ numbers = [] }: Room, now: number): RecentNumbers[] =>
  numbers.filter(({ at }) => now - at < REPEAT_MS);

/** Every numbering that the round has shown. The one on screen, if any, is last. */
export function numberingsOf({ formerNumbers = [], audience, options }: Round): Numbering[] {
  if (!audience) return formerNumbers;
  const current = { first: audience.first, labels: options.map(({ label }) => label) };
  return [...formerNumbers.filter(({ first }) => first !== current.first), current];
}

/** Takes the round's numbers off the screen, and remembers what they meant. */
export function hideNumbers(round: Round): void {
  if (round.audience) round.formerNumbers = numberingsOf(round);
  round.audience = undefined;
}

/** Takes the numbers of a finished vote off the screen. They keep their meaning, but are not shown again. */
export function spendNumbers(round: Round): void {
  hideNumbers(round);
  round.formerNumbers &&= round.formerNumbers.map((numbering) => ({ ...numbering, isSpent: true }));
}

/** The number for the first option. It keeps its last number if no option has moved; otherwise it gets the lowest free one. */
export function firstNumberFor(room: Room, round: Round, now: number): number {
  const { formerNumbers = [], options, typed } = round;
  const last = formerNumbers.at(-1);
  if (
    last &&
    !last.isSpent &&
    (!typed || last.labels.every((label, index) => options[index]?.label === label))
  )
    return last.first;
  const count = typed ? MAX_OPTIONS : options.length;
  const taken = [
    ...recentIn(room, now),
    ...formerNumbers.map(({ first, labels }) => ({ first, count: labels.length })),
  ];
  const isFree = (first: number): boolean =>
    taken.every((used) => first + count <= used.first || first >= used.first + used.count);
  return Math.min(...[1, ...taken.map((used) => used.first + used.count)].filter(isFree));
}

/** Tells the room of a round's numbers as it leaves the screen, so that the next round avoids them. */
export function noteRecentNumbers(room: Room, round: Round, now: number): void {
  if (!round.audience?.chat) return;
  const { id, digits } = round;
  const used = numberingsOf(round).map(({ first, labels }) => ({
    first,
    labels,
    round: id,
    count: labels.length,
    digits,
    at: now,
  }));
  room.numbers = [...recentIn(room, now), ...used];
}

/** The pick that a vote means in this round. A stream that is late may still show a suggestion's former number. */
export function pickFor(round: Round, vote: VoteText): string | undefined {
  const { audience, options, digits, formerNumbers = [] } = round;
  if (!audience) return undefined;
  for (const { first, labels } of formerNumbers) {
    const meant = first === audience.first ? undefined : labels[Number(vote.number) - first];
    if (meant === undefined) continue;
    const index = options.findIndex(({ label }) => label === meant);
    return index < 0 ? undefined : String(index);
  }
  return pickIn({ options, digits, first: audience.first }, vote);
}

/** Whether a viewer could have meant this for an earlier round that their stream still showed. */
export function isForEarlierRound(
  { numbers = [] }: Room,
  round: Round,
  vote: VoteText,
  now: number,
): boolean {
  const shownSince = now - (round.audience?.delayMs ?? 0);
  return numbers.some(
    ({ round: id, at, first, count, digits, labels = Array<string>(count).fill('') }) =>
      id !== round.id && at > shownSince && pickIn({ options: labels, digits, first }, vote) !== undefined,
  );
}
