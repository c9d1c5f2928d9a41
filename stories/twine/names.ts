/** Finds the passage or the option that a file is named after. */

/** The same whatever the letter case, Unicode form or spacing. The dot is the one that Turkish İ leaves behind. */
export const folded = (name: string): string =>
  name.normalize('NFKC').toUpperCase().toLowerCase().replaceAll('i\u0307', 'i').replace(/\s+/g, ' ').trim();

/** A file's name cannot hold every sign that a passage's can. Signs between digits still count: 1.1 is not 11. */
const bare = (name: string): string =>
  folded(name)
    .replace(/(?<=\d)[\p{P}\s]+(?=\d)/gu, '\0')
    .replace(/[\p{P}\s<>|]/gu, '');

/** The strictest first. */
const SPELLINGS = [(name: string) => name.normalize(), folded, bare];

export interface Match {
  names: string[];
  /** Higher for a closer spelling. */
  closeness: number;
}

/** Gives a function that says which of `names` a file could be named after, given its own possible names. */
export function nameFinder(names: Iterable<string>): (candidates: string[]) => Match | undefined {
  const indexes = SPELLINGS.map((spell) => ({ spell, byKey: new Map<string, string[]>() }));
  for (const name of new Set(names))
    for (const { spell, byKey } of indexes) byKey.set(spell(name), [...(byKey.get(spell(name)) ?? []), name]);
  return (candidates) => {
    for (const candidate of candidates)
      for (const [rank, { spell, byKey }] of indexes.entries()) {
        const found = spell(candidate) ? byKey.get(spell(candidate)) : undefined;
        if (found) return { names: found, closeness: -rank };
      }
    return undefined;
  };
}
