/** Finds the passage or the option that a file is named after. */
import { nameKey } from '../../../shared/text/file-names';
import { addTo } from '../../lists';
import { MAX_NAME_LETTERS } from '../limits';

/** A file's name cannot hold every sign that a passage's can. Signs between digits still count: 1.1 is not 11. */
const bare = (name: string): string =>
  nameKey(name)
    .replace(/(?<=\d)[\p{P}\s]+(?=\d)/gu, '\0')
    .replace(/[\p{P}\s<>|]/gu, '');

/** The strictest first. */
const SPELLINGS = [(name: string) => name.normalize(), nameKey, bare];

export interface Match {
  names: string[];
  /** Higher for a closer spelling. */
  closeness: number;
}

/** Gives a function that says which of `names` a file could be named after, given its own possible names. */
export function nameFinder(names: Iterable<string>): (candidates: string[]) => Match | undefined {
  const indexes = SPELLINGS.map((spell) => ({ spell, byKey: new Map<string, string[]>() }));
  for (const name of new Set(names))
    for (const { spell, byKey } of name.length > MAX_NAME_LETTERS ? [] : indexes)
      addTo(byKey, spell(name), name);
  return (candidates) => {
    for (const candidate of candidates.filter(({ length }) => length <= MAX_NAME_LETTERS))
      for (const [rank, { spell, byKey }] of indexes.entries()) {
        const key = spell(candidate);
        const found = key ? byKey.get(key) : undefined;
        if (found) return { names: found, closeness: -rank };
      }
    return undefined;
  };
}
