// Updates a round's rules, audience numbers and countdown from its ballots and the room's settings. No other file does.
import type { Settings } from '../../protocol/parts';
import { countdownMs } from '../reading';
import { type Room, type Round, liveRounds } from '../room';
import { firstNumberFor, hideNumbers } from './numbers';
import { startTimer, stopTimer } from './timer';
import { hasBallots } from './votes';

type Rules = Pick<Settings, 'method' | 'hiddenTally' | 'overrides'>;

/** The host's own question, which has no key, is a plain majority. */
export const rulesFor = (key: string | null, { method, hiddenTally, overrides }: Settings): Rules =>
  key === null ? { method: 'majority', hiddenTally, overrides: 0 } : { method, hiddenTally, overrides };

function keepInStep(room: Room, round: Round, now: number): void {
  const { sources } = room;
  if (!sources) {
    hideNumbers(round);
    round.box = undefined;
  }
  // A round keeps the rules that its first ballot was cast under, and the way in which the audience counts.
  const keepsRules = hasBallots(round);
  if (!keepsRules) Object.assign(round, rulesFor(round.key, room.settings));
  // A suspended round gets no new numbers: nobody would see them, and they would take votes meant for another round.
  if (round === room.round || round.audience)
    round.audience = sources && {
      ...sources,
      counts: keepsRules && round.audience ? round.audience.counts : sources.counts,
      first: round.audience?.first ?? firstNumberFor(room, round, now),
    };
  // A split whose ballots have all been taken away has nothing to talk over, so the vote opens again.
  if (!hasBallots(round)) round.isTalking = undefined;
  // Where the story waits, the countdown runs only while there is a ballot. So such a round never closes empty.
  if (round !== room.round || (round.pace === 'waits' && !hasBallots(round))) stopTimer(round);
  else if (round.pace === 'waits' && !round.timer && !round.isTalking)
    startTimer(round, countdownMs(room, round, now), now);
}

/** Call this after a round gets its first ballot or loses any, and after the settings or the sources change. */
export function keepRoundsInStep(room: Room, now: number): void {
  for (const round of liveRounds(room)) keepInStep(room, round, now);
}
