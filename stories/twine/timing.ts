/**
 * A clip's length is not known until it is opened, and changes when it is shot again. So every scene has a timeline
 * of its own, on which its clip ends at one fixed time. The story, and a saved place, then hold for any footage.
 */
export const CLIP_END_MS = 24 * 60 * 60 * 1000;

/** A scene with nothing to hear has its options up for its last four seconds. Any other shows them when its sound ends. */
export const SILENT_SHOW_MS = CLIP_END_MS - 4000;

/** Ten seconds for the room, and one more because a vote closes a little before the options go. */
export const OPTIONS_MS = 11_000;

/** The start time of a silent still or card of this length. It is never later than the time when the options show. */
export const silentOriginOf = (lengthMs: number): number => Math.min(CLIP_END_MS - lengthMs, SILENT_SHOW_MS);

/** The end time used in the keys of saved places and maps. It is capped, so that adding a clip does not change a key. */
export const keyedEndOf = (endMs = 0): number => Math.min(endMs, SILENT_SHOW_MS + OPTIONS_MS);
