// Apart from the schema, which would add its library to the script that runs on every page.
import type { Lesson } from './lesson';

export const selectorsOf = ({ selector, next, text }: Lesson): string[] =>
  [selector, next, text].filter((each) => each !== undefined);
