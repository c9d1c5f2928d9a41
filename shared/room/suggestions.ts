// A round for a text field: its options are the guests' suggestions.
import { answerFor } from '../answers';
import { MAX_OPTIONS, MAX_SUGGESTIONS } from '../limits';
import { randomId } from '../world';
import { takePart } from './presence';
import type { Context, Guest, Room, Round } from './room';
import { remainingMs, startTimer } from './rounds';

/** Options are only added, so that a ballot's index keeps its meaning. */
export function suggest(room: Room, guest: Guest, id: string, text: string, now: number): void {
  const { round } = room;
  if (round?.id !== id || !round.typed || remainingMs(round, now) <= 0) return;
  const label = answerFor(round.typed, text);
  const { suggestedBy = [], struck = [], options } = round;
  const isSpent = suggestedBy.filter((each) => each === guest.id).length >= MAX_SUGGESTIONS;
  const taken = [...struck, ...options.map((option) => option.label)].map((each) => each.toLowerCase());
  if (!label || isSpent || options.length >= MAX_OPTIONS || taken.includes(label.toLowerCase())) return;
  round.options = [...options, { label }];
  round.suggestedBy = [...suggestedBy, guest.id];
  takePart(guest);
  // Those who have voted need time to see it, and the host to strike it.
  round.justSuggested = true;
  round.allVotedAt = null;
  const leastMs = room.settings.countdownSeconds * 1000;
  if (remainingMs(round, now) < leastMs) startTimer(round, leastMs, now);
}

/** The indexes change, so the round starts again under a new id, and no ballot can mean another suggestion. */
export function strike(room: Room, round: Round, pick: string, context: Context): void {
  const option = round.options[Number(pick)];
  if (!round.typed || !option) return;
  round.options = round.options.filter((each) => each !== option);
  round.struck = [...(round.struck ?? []), option.label];
  Object.assign(round, {
    id: randomId(context.random),
    ballots: {},
    audienceVoted: false,
    forces: 0,
    timer: null,
    allVotedAt: null,
  });
  room.edition += 1;
}
