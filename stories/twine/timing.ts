import type { Beat } from './beats';

/**
 * A clip's length is not known until it is opened, and changes when it is shot again. So every scene has a timeline
 * of its own, on which its clip ends at one fixed time. The story, and a saved place, then hold for any footage.
 */
export const CLIP_END_MS = 24 * 60 * 60 * 1000;

/** A scene with nothing to hear has its options up for its last four seconds. Any other shows them when its sound ends. */
export const SILENT_SHOW_MS = CLIP_END_MS - 4000;

/** The end of every scene with options. It is far off, because their answer or their clip ends such a scene. */
export const CHOICE_END_MS = 2 * CLIP_END_MS;

/** Ten seconds for the room, and one more because a vote closes a little before the options go. */
export const OPTIONS_MS = 11_000;

/** What decides how long a scene lasts, besides its footage. */
export interface Pace {
  text: string;
  /** Empty unless the scene is told. */
  beats: Beat[];
  /** When its options appear, counted from its start. */
  atMs?: number;
  /** How long its still or card stays, in a scene with no options. */
  stayMs?: number;
}

/** The scene's time at its first frame, and after its last. */
export interface Span {
  originMs: number;
  endMs: number;
}

const STILL_MS = 4000;
const CARD = { leastMs: 3000, msPerLetter: 65, mostMs: 45_000 };

/** When the options appear. `isHeard` says whether the scene has a clip or a sound. */
export const showMsOf = ({ atMs, beats }: Pace, isHeard: boolean): number =>
  isHeard || atMs !== undefined || beats.length > 0 ? CLIP_END_MS : SILENT_SHOW_MS;

/** Where a clip or a sound of this length lies. With `{at}`, that moment of it lies where its end otherwise would. */
export function spanOf({ atMs }: Pace, lengthMs: number): Span {
  const originMs = CLIP_END_MS - (atMs ?? lengthMs);
  return { originMs, endMs: originMs + lengthMs };
}

/** The same for a silent still or card. It never starts later than its options show. */
export function silentSpanOf(pace: Pace, isCard: boolean): Span {
  const { text, beats, atMs = 0, stayMs } = pace;
  const readingMs = Math.min(CARD.mostMs, Math.max(CARD.leastMs, 1000 + text.length * CARD.msPerLetter));
  const lengthMs = Math.max(atMs, stayMs ?? beats.at(-1)?.endMs ?? (isCard ? readingMs : STILL_MS));
  const originMs = Math.min(spanOf(pace, lengthMs).originMs, showMsOf(pace, false));
  return { originMs, endMs: originMs + lengthMs };
}

/** The end time used in the keys of saved places and maps. It is capped, so that a clip or a mark does not change a key. */
export const keyedEndOf = (endMs = 0): number => Math.min(endMs, SILENT_SHOW_MS + OPTIONS_MS);
