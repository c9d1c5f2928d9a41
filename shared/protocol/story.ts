// What a page that is read, rather than watched, adds to a party.
import * as v from 'valibot';
import { MAX_PASSAGE, MAX_QUESTION } from '../limits';
import { Count } from './parts';

export const StoryView = v.object({
  /** A paragraph to a line. */
  passage: v.pipe(v.string(), v.maxLength(MAX_PASSAGE)),
  /** The label of the form field that is being voted on. */
  prompt: v.optional(v.pipe(v.string(), v.maxLength(MAX_QUESTION))),
  /** Whether there is more text to scroll to, above and below. */
  more: v.optional(v.object({ up: v.boolean(), down: v.boolean() })),
});
export type StoryView = v.InferOutput<typeof StoryView>;

/** A passage's clip is playing. Once it is `awaited`, the room has chosen, and the story goes on at its end. */
export const Clip = v.fallback(v.optional(v.picklist(['playing', 'awaited'])), undefined);

/** What a text field takes. */
export const Typed = v.object({
  maxLength: Count,
  number: v.optional(v.object({ min: v.optional(v.number()), max: v.optional(v.number()) })),
});
export type Typed = v.InferOutput<typeof Typed>;

/**
 * Why the host must go to the screen. `unchanged`: clicking the winner changed nothing. `nothing`: the page offers no way
 * on. `unreadable`: the page cannot be read. `video`: its video will not play. `screen`: any other cause.
 */
export const NeedsHost = v.fallback(
  v.picklist(['unchanged', 'nothing', 'unreadable', 'video', 'screen']),
  'screen',
);
export type NeedsHost = v.InferOutput<typeof NeedsHost>;
