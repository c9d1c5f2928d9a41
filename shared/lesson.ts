// What the host has taught about a page. It is CSS selectors: data, never code.
import * as v from 'valibot';

const Selector = v.pipe(v.string(), v.nonEmpty(), v.maxLength(500));

/** What matches a page's options, its way on and its text. */
export const Lesson = v.object({
  selector: Selector,
  next: v.optional(Selector),
  text: v.optional(Selector),
});
export type Lesson = v.InferOutput<typeof Lesson>;
