// What a file's path says about it. Paths have forward slashes.
import { nameKey } from '../../shared/text/file-names';

export type MediaKind = 'video' | 'picture' | 'sound' | 'subtitles';

/** Ends the name of a copy that ffmpeg has made playable. */
export const MENDED = '-mended';

const KINDS: [MediaKind, RegExp][] = [
  ['video', /^(mp4|m4v|mkv|webm|mov|ogv|avi|wmv|mpe?g|m2ts|mts|vob|flv|divx|3gp|mxf|asf|rmvb)$/],
  ['picture', /^(png|jpe?g|jfif|webp|avif|gif|svg|bmp|hei[cf])$/],
  ['sound', /^(mp3|m4a|mka|aac|ogg|oga|opus|wav|flac)$/],
  ['subtitles', /^(srt|vtt|ass|ssa)$/],
];

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
/** With its closing slash, or empty at the top. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
export const stemOf = (path: string): string => baseName(path).replace(/\.[^.]*$/, '');
export const extensionOf = (path: string): string => /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';

/** Each folder that holds a path, from the top down. The top is the empty string. */
export const foldersAbove = (path: string): string[] => [
  '',
  ...[...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1)),
];

/** What browsers and download managers add to a name until the file is whole. A saved page's scripts are whole. */
const UNFINISHED = /\.(part|partial|crdownload|opdownload|(?<!\.js\.)download|!qb|!ut)$/i;

export const isUnfinishedName = (path: string): boolean => UNFINISHED.test(path);
export const finishedName = (path: string): string => path.replace(UNFINISHED, '');

/** The stem that a file shares with its mended copy and its unfinished download. */
export function originalStem(path: string): string {
  const stem = stemOf(finishedName(path));
  return stem.toLowerCase().endsWith(MENDED) ? stem.slice(0, -MENDED.length) : stem;
}

export const kindByName = (path: string): MediaKind | undefined =>
  KINDS.find(([, pattern]) => pattern.test(extensionOf(path)))?.[0];

export const isCopyOf = (copy: string, original: string): boolean =>
  folderOf(copy) === folderOf(original) && nameKey(stemOf(copy)) === nameKey(stemOf(original) + MENDED);

type Dated = { path: string; modifiedMs?: number };

/** Whether a mended copy is older than its original, which means that the original was replaced. */
export const isOutdated = (copy: Dated, others: readonly Dated[]): boolean =>
  others.some(
    ({ path, modifiedMs = 0 }) => isCopyOf(copy.path, path) && modifiedMs > (copy.modifiedMs ?? Infinity),
  );

export const isArchiveName = (path: string): boolean => /^(zip|intpak)$/.test(extensionOf(path));

/** Whether two files have the same name, ignoring folders and extensions. */
export const areNamesakes = (path: string, other: string): boolean =>
  nameKey(stemOf(path)) === nameKey(stemOf(other));

/** The deepest folder that holds all of these. */
export function commonFolder(paths: readonly string[]): string {
  let folder = folderOf(paths[0] ?? '');
  for (const path of paths) while (!path.startsWith(folder)) folder = folderOf(folder.slice(0, -1));
  return folder;
}

/** Higher for a path that shares more folders with the other, and then for one that lies less deep. */
export function nearness(path: string, otherPath: string): number {
  const [own = [], others = []] = [path, otherPath].map((each) => each.split('/').slice(0, -1));
  const parting = own.findIndex((folder, at) => folder !== others[at]);
  return (parting < 0 ? own.length : parting) - own.length / 1000;
}

/** Sorts by path. One collator is far faster than `localeCompare` for thousands of files. */
export const comparePaths = new Intl.Collator().compare;
