// Sorts the files of a folder that holds several films or stories, each with its own.
import { subtitleNames } from '../twine/footage';
import { textOf, type TwineFile } from '../twine/passages';
import { itemsOf, type Identified } from './identify';
import { MENDED, baseName, commonFolder, extensionOf, folderOf, isArchiveName, stemOf } from './names';
import { mainPage } from './web-story';

export interface TitleFiles {
  /** Its folder or archive, or else the file that it goes by. */
  path: string;
  items: Identified[];
}

/** A file that starts a title. Two that have the same `story` are one story, kept twice. */
interface Head {
  folder: string;
  kind: 'film' | 'page' | 'plain-page' | 'broken';
  story: string;
}

type Page = Identified & { kind: 'page' };

const startsStory = ({ isPublished, passages }: TwineFile): boolean =>
  isPublished || ['StoryData', 'Start'].some((name) => textOf(passages, name) !== undefined);

function headOf(item: Identified, pages: readonly Page[]): Head | undefined {
  const { path } = item.source;
  const folder = folderOf(path);
  if (item.kind === 'story' && item.file.map)
    return { folder, kind: 'film', story: JSON.stringify([...item.file.map.segments.keys()]) };
  const twine = item.kind === 'twine' ? item.stories.find(startsStory) : undefined;
  if (twine) return { folder, kind: 'film', story: twine.title ?? path };
  const beside = item.kind === 'page' ? pages.filter(({ source }) => folderOf(source.path) === folder) : [];
  if (path === mainPage(beside.map(({ source }) => source.path)))
    return {
      folder,
      kind: beside.every(({ nature }) => nature === 'plain') ? 'plain-page' : 'page',
      story: path,
    };
  if (item.kind === 'refused' && isArchiveName(path))
    return { folder: `${path}/`, kind: 'broken', story: path };
  return undefined;
}

/** A folder with a video and some part of a story is a title, even if it will not play. */
function brokenHeads(items: readonly Identified[]): Head[] {
  const videoFolders = new Set(itemsOf(items, 'video', 'direct').map(({ source }) => folderOf(source.path)));
  const isPart = ({ kind, source }: Identified): boolean =>
    kind === 'story' || kind === 'direct' || (kind === 'refused' && extensionOf(source.path) === 'json');
  return items
    .filter((item) => isPart(item) && videoFolders.has(folderOf(item.source.path)))
    .map(({ source: { path } }) => ({ folder: folderOf(path), kind: 'broken', story: path }));
}

function headsAmong(items: readonly Identified[]): Head[] {
  const pages = itemsOf(items, 'page');
  const heads = items.flatMap((item) => headOf(item, pages) ?? []);
  // Beside a film, a page with no script is its readme.
  const hasFilm = heads.some(({ kind }) => kind === 'film');
  const sound = heads.filter(({ kind }) => !(hasFilm && kind === 'plain-page'));
  const isApart = ({ folder }: Head): boolean => !sound.some((head) => head.folder.startsWith(folder));
  return [...sound, ...brokenHeads(items).filter(isApart)];
}

/** Whether a story starts in the very folder that was handed over. Its subfolders and archives are then its own. */
export function startsAtTop(items: readonly Identified[]): boolean {
  const top = commonFolder(items.map(({ source }) => source.path));
  return headsAmong(items).some(({ folder, kind }) => folder === top && kind !== 'broken');
}

export const holdsStory = (items: readonly Identified[]): boolean => headsAmong(items).length > 0;

/** A video, its mended copy or its subtitles, lying beside the pack or the folder that it is named after. */
export function isCompanion({ kind, source: { path } }: Identified, other: string): boolean {
  const own = (isArchiveName(other) ? stemOf(other) : baseName(other)).normalize().toLowerCase();
  const names = kind === 'subtitles' ? subtitleNames(path) : [stemOf(path)];
  return (
    ['video', 'subtitles', 'picture'].includes(kind) &&
    folderOf(path) === folderOf(other) &&
    names.some((name) => [own, own + MENDED].includes(name.normalize().toLowerCase()))
  );
}

/** The widest folder around a title's head that holds no other title. */
function rootOf(folder: string, others: readonly string[], top: string): string {
  const parent = folderOf(folder.slice(0, -1));
  const isShared = others.some(
    (other) => other !== folder && other.startsWith(parent) && !other.startsWith(folder),
  );
  return parent.length <= top.length || isShared ? folder : rootOf(parent, others, top);
}

const hasVideo = ({ items }: TitleFiles): boolean => items.some(({ kind }) => kind === 'video');

function filesAt(root: string, items: readonly Identified[]): TitleFiles {
  const path = root.slice(0, -1);
  const own = items.filter(
    (item) => item.source.path === path || item.source.path.startsWith(root) || isCompanion(item, path),
  );
  const wanted = itemsOf(own, 'direct').map(({ video }) => baseName(video).toLowerCase());
  const elsewhere = hasVideo({ path, items: own })
    ? []
    : itemsOf(items, 'video').filter(({ source }) => wanted.includes(baseName(source.path).toLowerCase()));
  return { path, items: [...own, ...elsewhere.slice(0, 1)] };
}

function byFolder(items: readonly Identified[], top: string): TitleFiles[] {
  const all = headsAmong(items).filter(({ folder }) => folder !== top);
  const outermost = all.filter(
    ({ folder }) => !all.some((other) => other.folder !== folder && folder.startsWith(other.folder)),
  );
  const heads = [...new Map(outermost.toReversed().map((head) => [head.folder, head])).values()].reverse();
  const folders = heads.map(({ folder }) => folder);
  const titles = heads.map((head) => ({ head, ...filesAt(rootOf(head.folder, folders, top), items) }));
  // A story's source, or its backup, has no footage of its own.
  const distinct = titles.filter((title) => {
    const copies = titles.filter(({ head }) => head.story === title.head.story);
    return hasVideo(title) || (!copies.some(hasVideo) && copies[0] === title);
  });
  const films = distinct.filter(({ head }) => head.kind === 'film');
  const claimed = new Set(distinct.flatMap((title) => title.items));
  const hasStrayVideo = itemsOf(items, 'video').some((item) => !claimed.has(item));
  // That is one film, whose story and footage lie in different folders.
  return films.length === 1 && !films.some(hasVideo) && hasStrayVideo ? [] : distinct;
}

/** Episodes in one folder, where the names of each one's files start with that of its video. */
function byVideoName(items: readonly Identified[]): TitleFiles[] {
  const stems = itemsOf(items, 'video').map(({ source: { path } }) => folderOf(path) + stemOf(path));
  const stemFor = ({ source: { path } }: Identified): string | undefined =>
    stems.find(
      (stem) => !stem.endsWith(MENDED) && path.startsWith(stem) && /^[-._ ]/.test(path.slice(stem.length)),
    );
  const named = new Set(itemsOf(items, 'story').flatMap((item) => (item.file.map && stemFor(item)) ?? []));
  return [...named].map((path) => ({
    path,
    items: items.filter((item) => stemFor(item) === path || (item.kind === 'picture' && !stemFor(item))),
  }));
}

/** Published stories in one folder, none of which is its index page. They share whatever else is there. */
function byPage(items: readonly Identified[], top: string): TitleFiles[] {
  const pages = itemsOf(items, 'twine').filter(({ source }) => folderOf(source.path) === top);
  const titles = new Set(pages.map(({ stories: [story] }) => (story?.isPublished ? story.title : undefined)));
  const paths = pages.map(({ source }) => source.path);
  if (
    titles.size < pages.length ||
    titles.has(undefined) ||
    mainPage(paths) ||
    hasVideo({ path: top, items: [...items] })
  )
    return [];
  const shared = items.filter(({ kind }) => kind !== 'twine' && kind !== 'page');
  return pages.map((page) => ({ path: page.source.path, items: [page, ...shared] }));
}

/** Fewer than two where the files are those of one film or story. */
export function titlesAmong(items: readonly Identified[]): TitleFiles[] {
  const top = commonFolder(items.map(({ source }) => source.path));
  const titles = startsAtTop(items) ? [...byVideoName(items), ...byPage(items, top)] : byFolder(items, top);
  return titles.sort((a, b) => a.path.localeCompare(b.path, undefined, { numeric: true }));
}
