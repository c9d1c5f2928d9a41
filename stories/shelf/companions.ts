// A companion is a video, its mended copy, its subtitles or a cover, named after the pack or folder that it lies beside.
import { nameKey } from '../../shared/text/file-names';
import { subtitleNames } from '../twine/footage/footage';
import type { Identified } from '../files/identify';
import { baseName, folderOf, isArchiveName, originalStem, stemOf } from '../files/names';

/** The key under which a pack's or a folder's companions are found. */
export const ownerKey = (path: string): string =>
  folderOf(path) + nameKey(isArchiveName(path) ? stemOf(path) : baseName(path));

/** The keys of all that a file could be a companion of. */
export function companionKeys({ kind, source: { path } }: Identified): string[] {
  if (kind !== 'video' && kind !== 'picture' && kind !== 'subtitles') return [];
  const names = kind === 'subtitles' ? subtitleNames(path) : [stemOf(path)];
  const originals = names.map((name) => originalStem(`${name}.`));
  return [
    ...new Set([...names, ...originals, originalStem(path)].map((name) => folderOf(path) + nameKey(name))),
  ];
}

export const isCompanion = (item: Identified, owner: string): boolean =>
  companionKeys(item).includes(ownerKey(owner));
