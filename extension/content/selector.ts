import type { Lesson } from '../records/taught';

/** Matches no element. */
export const NOTHING = ':not(*)';

export function isSelector(text: string): boolean {
  try {
    document.createDocumentFragment().querySelector(text);
    return true;
  } catch {
    return false;
  }
}

export const selectorsOf = ({ selector, next, text }: Lesson): string[] =>
  [selector, next, text].filter((each) => each !== undefined);
