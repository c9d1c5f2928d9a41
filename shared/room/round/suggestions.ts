// A round for a text field: its options are the guests' suggestions.
import { answerFor } from '../../text/answers';
import { MAX_OPTIONS, MAX_SUGGESTIONS } from '../../limits';
import type { Withheld } from '../../protocol/down';
import { isVisible, visiblePart } from '../likeness';
import { takePart } from '../presence';
import type { Refusal } from '../refusal';
import { type Context, type Room, type Round, liveRounds } from '../room';
import type { Guest, Suggestion } from '../stored';
import { restartRound } from './life';
import { isVoteOver } from './counting';
import { remainingMs, startTimer } from './timer';

export const suggestionsFrom = ({ suggestedBy = [] }: Round, id: string): number =>
  suggestedBy.filter((each) => each === id).length;

export function withheldFrom({ waiting = [], declinedFor = [] }: Round, id: string): Withheld {
  if (waiting.some(({ by }) => by === id)) return 'waiting';
  return declinedFor.includes(id) ? 'declined' : undefined;
}

const spelling = (label: string): string => visiblePart(label).toLowerCase();

/** A suggestion goes at the end, so that every ballot and number keeps its meaning. */
function addOption(room: Room, round: Round, label: string, now: number): void {
  round.options = [...round.options, { label }];
  // Those who have voted need time to see it, and the host to strike it.
  round.justSuggested = true;
  round.allVotedAt = null;
  const leastMs = room.settings.countdownSeconds * 1000;
  if (remainingMs(round, now) < leastMs) startTimer(round, leastMs, now);
}

/** If no option is left, lets guests suggest again. Otherwise a room that had used up its suggestions would be stuck. */
function refundIfEmpty(round: Round): void {
  if (round.options.length === 0) round.suggestedBy &&= (round.waiting ?? []).map(({ by }) => by);
}

/** Adds a guest's suggestion as an option, or to the approval list. One on that list does not keep the round open. */
export function suggest(
  room: Room,
  guest: Guest,
  id: string,
  text: string,
  now: number,
): Refusal | undefined {
  const round: Round | null = room.round;
  const isMeant = round?.id === id || round?.formerIds?.includes(id);
  if (!round?.typed || !isMeant || isVoteOver(room, round, now)) return 'round-closed';
  const label = answerFor(round.typed, text);
  const { suggestedBy = [], struck = [], waiting = [], options } = round;
  if (suggestionsFrom(round, guest.id) >= MAX_SUGGESTIONS || options.length + waiting.length >= MAX_OPTIONS)
    return 'too-many-suggestions';
  // Another guest's waiting words are not compared, because a refusal would confirm a guess at them.
  const known = [...options, ...waiting.filter(({ by }) => by === guest.id)].map((each) => each.label);
  const taken = [...struck, ...known].map(spelling);
  if (!label || !isVisible(label) || taken.includes(spelling(label))) return 'unfit-suggestion';
  round.suggestedBy = [...suggestedBy, guest.id];
  round.declinedFor &&= round.declinedFor.filter((each) => each !== guest.id);
  takePart(guest);
  if (room.settings.approveFirst) round.waiting = [...waiting, { by: guest.id, label }];
  else addOption(room, round, label, now);
}

/** Settles the words for all who suggested them. A suggestion that is declined cannot be sent again, like one that is struck. */
export function reviewSuggestion(
  room: Room,
  round: Round,
  { by, label }: Suggestion,
  approved: boolean,
  now: number,
): Refusal | undefined {
  const found = round.waiting?.find((each) => each.by === by && each.label === label);
  if (!found || isVoteOver(room, round, now)) return 'words-gone';
  const alike = round.waiting?.filter((each) => spelling(each.label) === spelling(label)) ?? [];
  round.waiting = round.waiting?.filter((each) => !alike.includes(each));
  for (const guest of alike.flatMap((each) => room.guests[each.by] ?? []))
    guest.reviews = (guest.reviews ?? 0) + 1;
  if (approved) return void addOption(room, round, label, now);
  round.struck = [...(round.struck ?? []), label];
  round.declinedFor = [...(round.declinedFor ?? []), ...alike.map((each) => each.by)];
  refundIfEmpty(round);
}

export function dropWaitingFrom(room: Room, id: string): void {
  for (const round of liveRounds(room) as Round[]) {
    if (withheldFrom(round, id) !== 'waiting') continue;
    round.waiting = round.waiting?.filter(({ by }) => by !== id);
    refundIfEmpty(round);
  }
}

/** Takes a suggestion away for good. */
export function strike(room: Room, round: Round, pick: string, context: Context): Refusal | undefined {
  const label = round.options[Number(pick)]?.label;
  if (!round.typed || label === undefined) return 'no-such-option';
  round.struck = [...(round.struck ?? []), label];
  const options = round.options.filter((option) => option.label !== label);
  restartRound(room, round, options, context);
  refundIfEmpty(round);
}
