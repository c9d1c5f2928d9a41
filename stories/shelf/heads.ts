// A head is a file that starts a title: a segment map, a Twine story with a first passage, or a folder's main page.
import { roleOf, textOf, type TwineFile } from '../twine/reading/passages';
import { groupedBy } from '../files/grouped';
import { itemsOf, type Identified } from '../files/identify';
import { commonFolder, extensionOf, folderOf, foldersAbove, isArchiveName } from '../files/names';
import { mainPage } from '../files/web-story';

export interface Head {
  item: Identified;
  folder: string;
  /** A `plain-page` has no scripts, nor has any page beside it. A `broken` head is what is left of a title. */
  kind: 'film' | 'page' | 'plain-page' | 'broken';
  /** Set if it is a Twine story. */
  twine?: TwineFile;
  /** The names of its passages or segments. */
  scenes: ReadonlySet<string>;
}

const NO_SCENES = new Set<string>();

const startsStory = ({ isPublished, passages }: TwineFile): boolean =>
  isPublished || ['StoryData', 'Start'].some((name) => textOf(passages, name) !== undefined);

/** For a head that has no scenes to compare it by. */
export const bareHead = (
  item: Identified,
  kind: Head['kind'],
  folder = folderOf(item.source.path),
): Head => ({
  item,
  folder,
  kind,
  scenes: NO_SCENES,
});

function storyHead(item: Identified): Head[] {
  if (item.kind === 'story' && item.file.map)
    return [{ ...bareHead(item, 'film'), scenes: new Set(item.file.map.segments.keys()) }];
  const twine = item.kind === 'twine' ? item.stories.find(startsStory) : undefined;
  const names = twine?.passages.filter((passage) => roleOf(passage) === 'scene').map(({ name }) => name);
  if (twine) return [{ ...bareHead(item, 'film'), twine, scenes: new Set(names) }];
  const { path } = item.source;
  return item.kind === 'refused' && isArchiveName(path) ? [bareHead(item, 'broken', `${path}/`)] : [];
}

function pageHeads(items: readonly Identified[]): Head[] {
  const folders = groupedBy(itemsOf(items, 'page'), ({ source }) => folderOf(source.path));
  return [...folders.values()].flatMap((pages) => {
    const path = mainPage(pages.map(({ source }) => source.path));
    const page = pages.find(({ source }) => source.path === path);
    return page
      ? bareHead(page, pages.every(({ nature }) => nature === 'plain') ? 'plain-page' : 'page')
      : [];
  });
}

/** A folder with a video and some part of a story is a title, even if it will not play. */
function brokenHeads(items: readonly Identified[]): Head[] {
  const videoFolders = new Set(itemsOf(items, 'video', 'direct').map(({ source }) => folderOf(source.path)));
  const isPart = ({ kind, source }: Identified): boolean =>
    kind === 'story' || kind === 'direct' || (kind === 'refused' && extensionOf(source.path) === 'json');
  return items
    .filter((item) => isPart(item) && videoFolders.has(folderOf(item.source.path)))
    .map((item) => bareHead(item, 'broken'));
}

export function headsAmong(items: readonly Identified[]): Head[] {
  const heads = [...items.flatMap(storyHead), ...pageHeads(items)];
  // Beside a film, a page with no script is its readme.
  const hasFilm = heads.some(({ kind }) => kind === 'film');
  const sound = heads.filter(({ kind }) => !(hasFilm && kind === 'plain-page'));
  const occupied = new Set(sound.flatMap(({ folder }) => foldersAbove(folder)));
  return [...sound, ...brokenHeads(items).filter(({ folder }) => !occupied.has(folder))];
}

export const topOf = (items: readonly Identified[]): string =>
  commonFolder(items.map(({ source }) => source.path));

export const startsIn = (head: Head, folder: string): boolean =>
  head.folder === folder && head.kind !== 'broken';

/** Whether two heads are versions of one story, such as its source and its published page, or a backup. */
export function isSameStory(a: Head, b: Head): boolean {
  if (a.kind !== 'film' || b.kind !== 'film' || !a.twine !== !b.twine) return false;
  if (a.twine?.title && b.twine?.title && a.twine.title !== b.twine.title) return false;
  const [fewer, more] = a.scenes.size < b.scenes.size ? [a.scenes, b.scenes] : [b.scenes, a.scenes];
  // A Twee file that holds only StoryData has no scenes to differ by.
  return fewer.size === 0 || [...fewer].filter((name) => more.has(name)).length > fewer.size / 2;
}
