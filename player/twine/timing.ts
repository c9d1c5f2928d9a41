/**
 * A clip's length is not known until it is opened, and changes when it is shot again. So every scene has a timeline
 * of its own, on which its clip ends at one fixed time. The story, and a saved place, then hold for any footage.
 */
export const CLIP_END_MS = 24 * 60 * 60 * 1000;

export const SHOW_MS = CLIP_END_MS - 4000;

/** Ten seconds for the room, and one more because a vote closes a little before the options go. */
export const HIDE_MS = SHOW_MS + 11_000;

/** Where a clip of this length starts. A short one starts with its options, so that they get their whole time. */
export const originOf = (lengthMs: number): number => Math.min(CLIP_END_MS - lengthMs, SHOW_MS);
