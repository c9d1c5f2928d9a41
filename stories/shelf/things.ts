// A "thing" is what a person sees as one entry on a shelf: a file, or a folder or archive with all that is in it.
import { groupedBy } from '../files/grouped';
import type { Identified } from '../files/identify';
import { folderOf, foldersAbove } from '../files/names';
import { isIndexPage } from '../files/web-story';

/** Groups files by the path of their thing. `shelves` are the folders that hold things, rather than being one. */
export function thingsAmong(
  items: readonly Identified[],
  shelves: ReadonlySet<string>,
): Map<string, Identified[]> {
  return groupedBy(items, ({ source: { path } }) => {
    const folders = foldersAbove(path);
    const shelf = folders.findLastIndex((folder) => shelves.has(folder));
    return folders[shelf] === folderOf(path) ? path : (folders[shelf + 1]?.slice(0, -1) ?? path);
  });
}

function isTitlePart(item: Identified): boolean {
  if (item.kind === 'page')
    return item.nature !== 'plain' || !!item.isIncomplete || isIndexPage(item.source.path);
  if (item.kind === 'refused' || item.kind === 'unrelated') return !!item.mayBeTitle;
  return ['video', 'story', 'twine', 'direct'].includes(item.kind);
}

/** Whether a thing was probably put on the shelf to be watched, whether or not it plays. */
export const looksLikeTitle = (thing: readonly Identified[]): boolean => thing.some(isTitlePart);
