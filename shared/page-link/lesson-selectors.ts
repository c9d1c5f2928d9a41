// This is not in lesson.ts, because importing that would add valibot to the script that runs on every page.
import type { Lesson } from './lesson';

export const selectorsOf = ({ selector, next, text, without = [] }: Lesson): string[] =>
  [selector, next, text, ...without.map((removal) => removal.selector)].filter((each) => each !== undefined);
