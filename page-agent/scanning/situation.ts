// What one look at the page means for the party. Nothing here changes the page or keeps any state.
import { MAX_OPTIONS } from '../../shared/limits';
import type { FoundChoice, FoundOption, Reading } from '../adapters/adapter';
import { isUsable } from '../adapters/dom';
import type { Told } from '../story/reader';

const POLL_MS = 500;
/** Options that have just arrived hidden are about to fade in, so the page is polled faster for a while. */
const FADE = { pollMs: 25, storyPollMs: 120, restMs: 400, withinMs: 3000 };

export interface Situation extends Told {
  /** Undefined if the frame has no player. */
  reading?: Reading;
  /** `choice`, if the room can vote on it: it has not been made yet, and it fits in a round. */
  open?: FoundChoice;
  /** The number of options, if that is more than a round can have. */
  tooMany?: number;
  /** How soon to look again if the page does not change. */
  nextLookMs: number;
}

function nextLookMs(reading: Reading | undefined, hiddenForMs: number): number {
  if (!reading) return Infinity;
  if (hiddenForMs >= FADE.withinMs) return POLL_MS;
  return reading.story ? FADE.storyPollMs : FADE.pollMs;
}

/** `hiddenForMs` is how long some of the options have been hidden, or Infinity if none is. */
export function situationOf(reading: Reading | undefined, told: Told, hiddenForMs: number): Situation {
  const { choice } = told;
  const tooMany = choice && choice.options.length > MAX_OPTIONS ? choice.options.length : undefined;
  // A lone option may only be the first of several to fade in.
  const step = hiddenForMs < FADE.restMs ? undefined : told.step;
  return {
    ...told,
    reading,
    open: choice && !choice.made && !tooMany ? choice : undefined,
    tooMany,
    step,
    otherStep: step && (told.otherStep ?? reading?.otherSteps?.find(({ element }) => isUsable(element))),
    needsHost: told.needsHost ?? reading?.needsHost,
    nextLookMs: nextLookMs(reading, hiddenForMs),
  };
}

/** The options that the host's mouse must not choose during a vote. There are none while the host is needed. */
export function guardedIn({ choice, tooMany, needsHost }: Situation): FoundOption[] {
  if (!choice || choice.typed || tooMany || needsHost) return [];
  return choice.options.filter(({ unguarded }) => !unguarded);
}
