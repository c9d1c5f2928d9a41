// Decides what was handed over, for the command, the story tool and the player alike.
import { isClutter } from '../../shared/text/file-names';
import { openArchive, openArchives } from '../archive/open-archive';
import { identifyAll, identifyByName, itemsOf, type Identified } from './identify';
import { comparePaths, extensionOf, folderOf, isArchiveName, kindByName, stemOf } from './names';
import { withListsApplied } from './published-folders';
import type { Source } from './source';
import { isCompanion } from '../shelf/companions';
import { headsAmong, startsIn, topOf } from '../shelf/heads';
import { shelfAmong, type Leftover } from '../shelf/shelf';
import { withVideosChecked } from '../shelf/unfinished';
import { workAmong, type Work } from './work';

export interface Title {
  /** Its folder or archive, or else the file that it goes by. */
  path: string;
  work: Work;
}

interface Shelf {
  kind: 'shelf';
  /** Those that will not play are among them: see `problemsOf`. */
  titles: Title[];
  leftovers: Leftover[];
  items: Identified[];
}

export type Recognised = Work | Shelf;

const isInside = ({ source }: Identified, folder: string): boolean => source.path.startsWith(`${folder}/`);

/** The files of an archive that was named. The folder around it is ignored, except for the video beside a pack. */
async function namedArchive(archive: Source, beside: Source[]): Promise<Identified[]> {
  const inside = await openArchive(archive);
  if (itemsOf(inside, 'story').length === 0 || itemsOf(inside, 'video').length > 0) return inside;
  const media = await identifyByName(beside.filter(({ path }) => kindByName(path) && folderOf(path) === ''));
  const companions = media.filter((item) => isCompanion(item, archive.path));
  const [video, ...others] = itemsOf(media, 'video');
  if (itemsOf(companions, 'video').length > 0 || !video || others.length > 0)
    return [...inside, ...companions];
  return [...inside, ...media.filter((item) => isCompanion(item, stemOf(video.source.path)))];
}

/** A video that was named takes its story from the pack of its name, or else from the only pack beside it. */
async function withPackOf(video: Identified, items: Identified[]): Promise<Identified[]> {
  const paths = items.map(({ source }) => source.path.replace(/\/.*/, ''));
  const archives = [...new Set(paths.filter(isArchiveName))];
  const packs = itemsOf(items, 'story').some(
    ({ source }) => !archives.some((path) => source.path.startsWith(path)),
  )
    ? []
    : archives.filter((path) => extensionOf(path) === 'intpak');
  const pack =
    archives.find((path) => isCompanion(video, path)) ?? (packs.length === 1 ? packs[0] : undefined);
  if (!pack) return items;
  // The relay lists an archive's files in its place.
  const unopened = items.find(({ source }) => source.path === pack);
  const inside = unopened ? await openArchive(unopened.source) : items.filter((item) => isInside(item, pack));
  if (itemsOf(inside, 'story', 'refused').length === 0) return items;
  return [...inside, ...items.filter((item) => isCompanion(item, stemOf(video.source.path)))];
}

async function shelfOf(items: Identified[]): Promise<Shelf | undefined> {
  const shelf = shelfAmong(items);
  if (!shelf) return undefined;
  const titles: Title[] = [];
  for (const { path, items: own, page } of shelf.titles)
    titles.push({ path, work: await withVideosChecked(workAmong(own, page)) });
  return { kind: 'shelf', titles, leftovers: shelf.leftovers, items };
}

/** Archives are opened, since each may be a title. Beside a story, one that holds no story stays shut: raw footage, say. */
async function recogniseAll(items: Identified[]): Promise<Recognised> {
  const heads = headsAmong(items);
  const contents = await openArchives(
    items,
    ({ inFolder }, inside) => heads.length === 0 || !inFolder || headsAmong(inside).length > 0,
  );
  const opened = (keepsShut: (item: Identified) => boolean): Identified[] =>
    items.flatMap((item) => (keepsShut(item) ? item : (contents.get(item) ?? item)));
  // Where one story starts at the top, the archives in its folder are its backups.
  const top = topOf(items);
  const isWhole = heads.some((head) => startsIn(head, top));
  return (
    (await shelfOf(opened(() => false))) ?? workAmong(opened(({ source }) => isWhole && source.inFolder))
  );
}

async function itemsAround(named: Source, others: Source[]): Promise<Identified[]> {
  const [own] = await identifyAll([named]);
  if (!own) return [];
  // Nothing nearby is needed for a page, or can help with a RAR or a PDF. A broken story file may have its other half.
  const isHopeless = own.kind === 'refused' && !/^(js|json|srt|vtt|ass|ssa)$/.test(extensionOf(named.path));
  if (own.kind === 'page' || isHopeless) return [own];
  if (own.kind === 'archive') return namedArchive(named, others);
  // A published story is whole, and may lie among thousands of other downloads.
  const isPublished = own.kind === 'twine' && own.stories.every((story) => story.isPublished);
  const wanted = isPublished
    ? others.filter(({ path }) => !/\.(x?html?|txt|js|json|tw\w*)$/i.test(path))
    : others;
  const items = [own, ...(await identifyByName(wanted))];
  return own.kind === 'video' ? withPackOf(own, items) : items;
}

/** `named` is the path of the one file that the command was given, which the others lie around. */
export async function recognise(given: readonly Source[], named?: string): Promise<Recognised> {
  const sources = given
    .filter(({ path, inFolder }) => !inFolder || !path.split('/').slice(1).some(isClutter))
    .sort((a, b) => comparePaths(a.path, b.path));
  const own = sources.find(({ path }) => path === named);
  if (!own) return recogniseAll(await identifyByName(await withListsApplied(sources)));
  const items = await itemsAround(
    own,
    sources.filter((source) => source !== own),
  );
  const isOneFile = items.some(({ source }) => source === own);
  return isOneFile ? workAmong(items, named) : ((await shelfOf(items)) ?? workAmong(items));
}
