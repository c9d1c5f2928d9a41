// The list that stands in for a folder on a static host. It is a stored format: fields may be added, and none may
// change its meaning. docs/publishing.md describes it.
import * as v from 'valibot';
import { percentEncoded } from '../../shared/text/file-names';

/** A film's list and a shelf's have the same name, so a folder's address leads to either. */
export const LIST_NAME = 'show-of-hands.json';

/** A list is someone else's text, so no path in it may lead out of the list's own folder. */
const Path = v.pipe(
  v.string(),
  v.check((path) => path.split('/').every((name) => !/^\.{0,2}$/.test(name)) && !/\p{Cs}/u.test(path)),
);
const Count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

/** Enough to draw a title without loading it. */
const Card = v.object({
  title: v.string(),
  picture: v.optional(Path),
  /** How long one play-through usually takes. */
  lengthMs: v.optional(Count),
  description: v.optional(v.string()),
  author: v.optional(v.string()),
});

const Head = v.object({
  version: v.literal(1),
  ...Card.entries,
  /** Where the page beside this list gets its parties. A player on any other page must ignore it. */
  site: v.optional(v.string()),
});

const FilmList = v.object({
  ...Head.entries,
  kind: v.literal('film'),
  /** `path` is the name that the story knows a file by. `at` is where the host keeps it, if that differs. */
  files: v.array(v.object({ path: Path, size: Count, at: v.optional(Path) })),
});

const ShelfList = v.object({
  ...Head.entries,
  kind: v.literal('shelf'),
  titles: v.array(v.object({ ...Card.entries, list: Path })),
});

const List = v.variant('kind', [FilmList, ShelfList]);

export type Card = v.InferOutput<typeof Card>;
export type FilmList = v.InferOutput<typeof FilmList>;
export type ShelfList = v.InferOutput<typeof ShelfList>;
export type List = FilmList | ShelfList;

const Versioned = v.object({ version: v.pipe(v.number(), v.gtValue(1)), kind: v.string() });

/** `newer` is a list of a later version than this code knows. `unreadable` is anything else that is not a list. */
export function readList(text: string): List | 'newer' | 'unreadable' {
  let value: unknown;
  try {
    value = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    return 'unreadable';
  }
  const { success, output } = v.safeParse(List, value);
  if (success) return output;
  return v.is(Versioned, value) ? 'newer' : 'unreadable';
}

/** The address of a path that a list names. */
export const addressIn = (listAddress: string, path: string): string =>
  new URL(percentEncoded(path), listAddress).href;

/** A list as its file holds it. */
export const listText = (list: List): string => `${JSON.stringify(list, null, 2)}\n`;

/** A shelf's entry for the title whose list lies in this folder. The folder ends in a slash. */
export function shelfEntry(folder: string, card: Card): ShelfList['titles'][number] {
  const { title, picture, lengthMs, description, author } = card;
  return {
    list: folder + LIST_NAME,
    title,
    picture: picture && folder + picture,
    lengthMs,
    description,
    author,
  };
}
