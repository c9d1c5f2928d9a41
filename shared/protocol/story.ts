// What a page that is read, rather than watched, adds to a party.
import * as v from 'valibot';
import { MAX_PASSAGE, MAX_QUESTION } from '../limits';
import { Count } from './parts';

export const StoryView = v.object({
  /** A paragraph to a line. */
  passage: v.pipe(v.string(), v.maxLength(MAX_PASSAGE)),
  /** What asks for the setting or the answer that is being voted on. */
  prompt: v.optional(v.pipe(v.string(), v.maxLength(MAX_QUESTION))),
  /** The ways in which the screen can be paged. */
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

/** The winner's click changed nothing; there is nothing to offer; the page cannot be read; or anything else that only the screen can do. */
export const NeedsHost = v.fallback(v.picklist(['unchanged', 'nothing', 'unreadable', 'screen']), 'screen');
export type NeedsHost = v.InferOutput<typeof NeedsHost>;
