// What the host has taught about a page. It is CSS selectors: data, never code.
import * as v from 'valibot';

const Selector = v.pipe(v.string(), v.nonEmpty(), v.maxLength(500));

/** Elements that must not be offered as options. If `label` is set, only those that also have that label. */
const Removal = v.object({ selector: Selector, label: v.optional(v.pipe(v.string(), v.maxLength(2000))) });
export type Removal = v.InferOutput<typeof Removal>;

/** Selectors for a page's options (`selector`), its Continue button (`next`) and its passage (`text`). */
export const Lesson = v.object({
  selector: Selector,
  next: v.optional(Selector),
  text: v.optional(Selector),
  /**
   * With this list, even an empty one, the whole page is read as usual and the lesson corrects the result. Without it,
   * only the options and what surrounds them are read.
   */
  without: v.optional(v.pipe(v.array(Removal), v.maxLength(200))),
});
export type Lesson = v.InferOutput<typeof Lesson>;
