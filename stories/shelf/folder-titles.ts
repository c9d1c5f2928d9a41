// Titles that each have a folder or an archive of their own.
import { nameKey } from '../../shared/text/file-names';
import { groupedBy } from '../files/grouped';
import { companionKeys, ownerKey } from './companions';
import { isSameStory, type Head } from './heads';
import { itemsOf, type Identified } from '../files/identify';
import { baseName, foldersAbove } from '../files/names';

export interface TitleFiles {
  /** Its folder or archive, or else the file that it goes by. */
  path: string;
  items: Identified[];
  /** Set where the title is one page among others. */
  page?: string;
}

export interface FolderTitle extends TitleFiles {
  head: Head;
  /** Set for a story's source or backup, which has no footage of its own: the path of the title that plays. */
  copyOf?: string;
}

export const hasVideo = ({ items }: Pick<TitleFiles, 'items'>): boolean =>
  items.some(({ kind }) => kind === 'video');

/** One head for each folder that has any, unless a folder around it has one too. */
function outermost(heads: readonly Head[]): Head[] {
  const byFolder = groupedBy(heads, ({ folder }) => folder);
  return [...byFolder]
    .filter(([folder]) => !foldersAbove(folder.slice(0, -1)).some((above) => byFolder.has(above)))
    .flatMap(([, [first]]) => first ?? []);
}

/** Gives a function that collects the files of the title in a folder. */
function fileCollector(items: readonly Identified[]): (root: string) => TitleFiles {
  // A broken archive is the only file of the folder that it would have been.
  const inside = groupedBy(items, ({ source }) => foldersAbove(`${source.path}/`));
  const companions = groupedBy(items, companionKeys);
  const videos = groupedBy(itemsOf(items, 'video'), ({ source }) => nameKey(baseName(source.path)));
  return (root) => {
    const path = root.slice(0, -1);
    const own = [...new Set([...(inside.get(root) ?? []), ...(companions.get(ownerKey(path)) ?? [])])];
    const elsewhere = hasVideo({ items: own })
      ? []
      : itemsOf(own, 'direct').flatMap(({ video }) => videos.get(nameKey(baseName(video)))?.[0] ?? []);
    return { path, items: [...own, ...elsewhere.slice(0, 1)] };
  };
}

const storyKey = ({ head: { item, twine, scenes } }: FolderTitle): string =>
  twine?.title ?? (!twine && scenes.size > 0 ? JSON.stringify([...scenes]) : item.source.path);

function withCopiesMarked(titles: FolderTitle[]): FolderTitle[] {
  return [...groupedBy(titles, storyKey).values()].flatMap((versions) => {
    const original = versions.find(hasVideo) ?? versions[0];
    return versions.map((title) =>
      original && title !== original && !hasVideo(title) && isSameStory(title.head, original.head)
        ? { ...title, copyOf: original.path }
        : title,
    );
  });
}

/** `heads` are those in the subfolders of `top`. A title takes the widest folder that holds no other title. */
export function folderTitles(
  items: readonly Identified[],
  heads: readonly Head[],
  top: string,
): FolderTitle[] {
  const starts = outermost(heads);
  const startsUnder = groupedBy(starts, ({ folder }) => foldersAbove(folder));
  const filesAt = fileCollector(items);
  const rootOf = ({ folder }: Head): string =>
    foldersAbove(folder).find((each) => each.length > top.length && startsUnder.get(each)?.length === 1) ??
    folder;
  return withCopiesMarked(starts.map((head) => ({ head, ...filesAt(rootOf(head)) })));
}
