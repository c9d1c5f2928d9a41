// Decides whether a folder holds several titles. If so, each of its files ends up in a title or among the leftovers.
import { nameKey } from '../../shared/text/file-names';
import { t } from '../words';
import { groupedBy } from '../files/grouped';
import { folderTitles, hasVideo, type FolderTitle, type TitleFiles } from './folder-titles';
import { headsAmong, isSameStory, startsIn, topOf, type Head } from './heads';
import { itemsOf, type Identified } from '../files/identify';
import { episodesAmong, looseTitles } from './loose-titles';
import { baseName, folderOf, foldersAbove, isArchiveName } from '../files/names';
import { looksLikeTitle, thingsAmong } from './things';
import { isIndexPage } from '../files/web-story';

/** A file, folder or archive on a shelf that belongs to no title. */
export interface Leftover {
  path: string;
  /** Its path from the shelf's folder. */
  name: string;
  cause: string;
}

interface ShelfFiles<Left = Omit<Leftover, 'name'>> {
  titles: TitleFiles[];
  leftovers: Left[];
}

/** Comparing each subfolder with each loose story is quadratic, and a folder with this many is a shelf anyway. */
const MOST_COMPARED = 50;

const lastWord = (text: string): string =>
  nameKey(
    text
      .slice(-100)
      .split(/[\s"'=([]/)
      .at(-1) ?? '',
  );

/** Gives a test of whether a subfolder's title is a separate one, and not a part or a copy of a story at the top. */
function separateFrom(loose: readonly Head[], all: readonly FolderTitle[]): (title: FolderTitle) => boolean {
  const texts = loose.flatMap(({ twine }) => twine?.passages ?? []).map(({ text }) => text);
  const linkedFolders = new Set(texts.flatMap((text) => text.split('/').slice(0, -1).map(lastWord)));
  const hasIndex = loose.some(({ item }) => isIndexPage(item.source.path));
  const areTwinePages = loose.every(({ twine }) => twine?.isPublished);
  const sites = all.filter(({ head }) => head.kind === 'page').length;
  return (title) => {
    const { kind, item, twine } = title.head;
    if (title.copyOf !== undefined || linkedFolders.has(lastWord(baseName(title.path)))) return false;
    if (loose.slice(0, MOST_COMPARED).some((head) => isSameStory(head, title.head))) return false;
    // An index page may lead to any page below it, but it cannot play a film of ours.
    if (hasIndex) return kind === 'film' && !twine?.isPublished && hasVideo(title);
    if (kind === 'film') return hasVideo(title) || twine?.title !== undefined;
    return (
      kind === 'page' && ((item.kind === 'page' && item.nature === 'story') || areTwinePages || sites > 1)
    );
  };
}

/** Whether the stories at the top are separate titles by themselves: episodes, or published pages with no index. */
function areSeveral(loose: readonly Head[], items: readonly Identified[], top: string): boolean {
  const pages = itemsOf(items, 'twine', 'page').filter(
    (item) => folderOf(item.source.path) === top && (item.kind === 'twine' || item.nature === 'story'),
  );
  const twines = loose.flatMap(({ twine }) => twine ?? []);
  const titles = new Set(twines.map(({ title }) => title));
  const arePages =
    twines.every(({ isPublished }) => isPublished) &&
    titles.size + itemsOf(pages, 'page').length > 1 &&
    ![...pages, ...loose.map(({ item }) => item)].some(({ source }) => isIndexPage(source.path));
  return (arePages && !hasVideo({ items: [...items] })) || episodesAmong(items).length > 0;
}

/** One film may keep its story in one folder and its footage in another. */
function isOneSpreadFilm(titles: readonly FolderTitle[], items: readonly Identified[]): boolean {
  const [film, ...others] = titles.filter(({ head }) => head.kind === 'film');
  if (!film || others.length > 0 || hasVideo(film) || film.head.twine?.isPublished) return false;
  const claimed = new Set(titles.flatMap((title) => title.items));
  return itemsOf(items, 'video').some((item) => !claimed.has(item));
}

const isInside = (path: string, { source }: Identified): boolean => source.path.startsWith(`${path}/`);

function causeOf(thing: readonly Identified[]): string {
  const isPacked = thing.some(({ kind, source }) => kind === 'archive' && isArchiveName(source.path));
  if (isPacked && thing.length === 1) return t('leftoverArchive');
  return t(itemsOf(thing, 'page').length > 0 ? 'leftoverPage' : 'leftoverOther');
}

/** Files that no title has taken become titles that will not play, or leftovers. */
function withTheRest(known: ShelfFiles, rest: readonly Identified[], top: string): ShelfFiles {
  const places = [...known.titles, ...known.leftovers].flatMap(({ path }) => foldersAbove(path));
  const things = [...thingsAmong(rest, new Set([top, ...places]))];
  const others = things.filter(([, items]) => !looksLikeTitle(items));
  return {
    titles: [
      ...known.titles,
      ...things.filter(([, items]) => looksLikeTitle(items)).map(([path, items]) => ({ path, items })),
    ],
    leftovers: [...known.leftovers, ...others.map(([path, items]) => ({ path, cause: causeOf(items) }))],
  };
}

/** A title's folder may itself be a shelf, such as a season. Its titles then join this shelf. */
function spread(title: FolderTitle, headCount: number): ShelfFiles & { items: Identified[] } {
  const inside = title.items.filter((item) => isInside(title.path, item));
  const shelf = headCount > 1 ? sorted(inside) : undefined;
  return shelf ? { ...shelf, items: inside } : { titles: [title], leftovers: [], items: title.items };
}

function sorted(items: readonly Identified[]): ShelfFiles | undefined {
  const top = topOf(items);
  const heads = headsAmong(items);
  const loose = heads.filter((head) => startsIn(head, top));
  const folders = folderTitles(
    items,
    heads.filter(({ folder }) => folder !== top),
    top,
  );
  const originals = folders.filter(({ copyOf }) => copyOf === undefined);
  const isShelf =
    loose.length > 0 && (folders.some(separateFrom(loose, folders)) || areSeveral(loose, items, top));
  if (!isShelf && (loose.length > 0 || isOneSpreadFilm(originals, items))) return undefined;

  const headsUnder = groupedBy(heads, ({ folder }) => foldersAbove(folder));
  const parts = originals.map((title) => spread(title, headsUnder.get(`${title.path}/`)?.length ?? 0));
  const copies = folders.filter(({ copyOf }) => copyOf !== undefined);
  const inCopies = copies.flatMap((copy) => copy.items.filter((item) => isInside(copy.path, item)));
  const taken = new Set([...parts.flatMap((part) => part.items), ...inCopies]);
  const looseOnes = looseTitles(
    items.filter((item) => !taken.has(item)),
    loose,
    top,
  );
  for (const title of looseOnes) for (const item of title.items) taken.add(item);

  const titles = [...parts.flatMap((part) => part.titles), ...looseOnes];
  // Pages in one folder, with no index, may as well be the scenes of one story.
  if (titles.length < 2 || (!isShelf && parts.length === 0)) return undefined;
  const leftovers = [
    ...parts.flatMap((part) => part.leftovers),
    ...copies.map(({ path, copyOf = '' }) => ({
      path,
      cause: t('leftoverCopy', { name: baseName(copyOf) }),
    })),
  ];
  return withTheRest(
    { titles, leftovers },
    items.filter((item) => !taken.has(item)),
    top,
  );
}

const { compare } = new Intl.Collator(undefined, { numeric: true });

/** Undefined where the files are those of one film or story, or of none. */
export function shelfAmong(items: readonly Identified[]): ShelfFiles<Leftover> | undefined {
  const shelf = sorted(items);
  const top = topOf(items);
  const inOrder = <Thing extends { path: string }>(things: Thing[]): Thing[] =>
    things.sort((a, b) => compare(a.path, b.path));
  return (
    shelf && {
      titles: inOrder(shelf.titles),
      leftovers: inOrder(shelf.leftovers).map((each) => ({ ...each, name: each.path.slice(top.length) })),
    }
  );
}
