// What the host has taught about a page. It is CSS selectors: data, never code.
import * as v from 'valibot';

const Selector = v.pipe(v.string(), v.nonEmpty(), v.maxLength(500));

/** What is not an option. With a label, only what also has that label. */
const Removal = v.object({ selector: Selector, label: v.optional(v.pipe(v.string(), v.maxLength(2000))) });
export type Removal = v.InferOutput<typeof Removal>;

/** What matches a page's options, its way on and its text. */
export const Lesson = v.object({
  selector: Selector,
  next: v.optional(Selector),
  text: v.optional(Selector),
  /** A lesson that has this list, even an empty one, corrects the whole page. Any other reads only around its options. */
  without: v.optional(v.pipe(v.array(Removal), v.maxLength(200))),
});
export type Lesson = v.InferOutput<typeof Lesson>;
