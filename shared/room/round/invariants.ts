// What holds for a room's rounds after every operation. The simulation checks it at each step, and the party on a restart.
import { MAX_OPTIONS, MAX_SUGGESTIONS } from '../../limits';
import { type Room, type Round, liveRounds } from '../room';
import { isValidPick } from './ballots';
import { numberingsOf } from './numbers';
import { suggestionsFrom } from './suggestions';
import { hasBallots } from './votes';

function hasOneMeaningPerNumber(round: Round): boolean {
  const shown = numberingsOf(round).flatMap(({ first, labels }) => labels.map((_, index) => first + index));
  return new Set(shown).size === shown.length;
}

const INVARIANTS: Record<string, (round: Round, room: Room) => boolean> = {
  "only a page's choice is suspended, and only the host's question is open beside it": (round, room) =>
    round === room.round || (round.key !== null && !room.round?.key),
  'a choice that is settled has no open round': (round, room) =>
    round !== room.round || round.key === null || round.key !== room.settledKey,
  "every ballot is a guest's who has not been removed": ({ ballots }, { guests }) =>
    Object.keys(ballots).every((id) => guests[id]?.removed === false),
  'every ballot is for an option of its round': (round) =>
    [...Object.values(round.ballots).map(({ pick }) => pick), ...(round.box?.counts.keys() ?? [])].every(
      (pick) => isValidPick(round, pick),
    ),
  'an open round has numbers while a source is on, and a round has audience ballots only with numbers': (
    round,
    room,
  ) => (round.audience ? room.sources !== undefined : !round.box && !(room.sources && round === room.round)),
  'a number has one meaning': hasOneMeaningPerNumber,
  'an open round counts down, except while a story waits for its first ballot or for the host': (
    round,
    room,
  ) =>
    round !== room.round ||
    (round.timer !== null) === (round.pace !== 'waits' || (hasBallots(round) && !round.isTalking)),
  'a vote that is talked over has ballots, and no suggestion waiting': (round) =>
    !round.isTalking || (hasBallots(round) && !round.waiting?.length),
  'suggestions keep to their limits, and a struck one stays away': (round) =>
    round.options.length + (round.waiting?.length ?? 0) <= MAX_OPTIONS &&
    (round.suggestedBy ?? []).every((id) => suggestionsFrom(round, id) <= MAX_SUGGESTIONS) &&
    !round.options.some(({ label }) => round.struck?.includes(label)),
  'a suggestion waits only while approval is on, and only for a guest who has not been removed': (
    { waiting = [] },
    { settings, guests },
  ) => waiting.every(({ by }) => settings.approveFirst && guests[by]?.removed === false),
};

/** The invariants that do not hold, in words. */
export const brokenInvariants = (room: Room): string[] =>
  Object.entries(INVARIANTS)
    .filter(([, holds]) => !liveRounds(room).every((round) => holds(round, room)))
    .map(([text]) => text);
