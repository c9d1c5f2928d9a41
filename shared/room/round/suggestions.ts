// A round for a text field: its options are the guests' suggestions.
import { answerFor } from '../../answers';
import { MAX_OPTIONS, MAX_SUGGESTIONS } from '../../limits';
import { takePart } from '../presence';
import type { Refusal } from '../refusal';
import type { Context, Room, Round } from '../room';
import type { Guest } from '../stored';
import { restartRound } from './life';
import { remainingMs, startTimer } from './timer';

export const suggestionsFrom = ({ suggestedBy = [] }: Round, id: string): number =>
  suggestedBy.filter((each) => each === id).length;

/** A suggestion goes at the end, so that every ballot and number keeps its meaning. */
export function suggest(
  room: Room,
  guest: Guest,
  id: string,
  text: string,
  now: number,
): Refusal | undefined {
  const round: Round | null = room.round;
  if (round?.id !== id || !round.typed || remainingMs(round, now) <= 0) return 'round-closed';
  const label = answerFor(round.typed, text);
  const { suggestedBy = [], struck = [], options } = round;
  const taken = [...struck, ...options.map((option) => option.label)].map((each) => each.toLowerCase());
  if (!label || taken.includes(label.toLowerCase())) return 'unfit-suggestion';
  if (suggestionsFrom(round, guest.id) >= MAX_SUGGESTIONS || options.length >= MAX_OPTIONS)
    return 'too-many-suggestions';
  round.options = [...options, { label }];
  round.suggestedBy = [...suggestedBy, guest.id];
  takePart(guest);
  // Those who have voted need time to see it, and the host to strike it.
  round.justSuggested = true;
  round.allVotedAt = null;
  const leastMs = room.settings.countdownSeconds * 1000;
  if (remainingMs(round, now) < leastMs) startTimer(round, leastMs, now);
}

/** Takes a suggestion away for good. */
export function strike(room: Room, round: Round, pick: string, context: Context): void {
  const label = round.options[Number(pick)]?.label;
  if (!round.typed || label === undefined) return;
  round.struck = [...(round.struck ?? []), label];
  const options = round.options.filter((option) => option.label !== label);
  // With nothing left to vote for, guests who have used up their suggestions could never move the story on.
  if (options.length === 0) round.suggestedBy = [];
  restartRound(room, round, options, context);
}
