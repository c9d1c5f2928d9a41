/** Finds the files that are named after a scene, or that its tags name. */
import { MAX_ADDRESS } from '../../../shared/limits';
import { nameKey } from '../../../shared/text/file-names';
import { best } from '../../files/best';
import {
  MENDED,
  baseName,
  extensionOf,
  folderOf,
  isOutdated,
  kindByName,
  nearness,
  stemOf,
  type MediaKind,
} from '../../files/names';
import { pathFrom } from '../../files/pictures';
import { addTo } from '../../lists';
import { nameFinder } from './names';

export interface MediaFile {
  path: string;
  kind: MediaKind;
  size?: number;
  modifiedMs?: number;
}

/** Most browsers play these, whatever is in them. */
const SAFEST = /^(mp4|m4v|webm|png|jpe?g|webp|gif|svg)$/;
const UNSAFE = /^(hei[cf]|avi|wmv)$/;
/** How many files are kept for one name, and how many names one file may serve. No real film comes near it. */
const MOST_NAMESAKES = 64;

/** A language and more may follow the name, as in Hall.fr.forced.srt. */
export function subtitleNames(path: string): string[] {
  const stem = stemOf(path);
  return [stem, stemOf(stem), stemOf(stemOf(stem))];
}

function namesOf({ path, kind }: MediaFile): string[] {
  if (kind === 'subtitles') return subtitleNames(path);
  const stem = stemOf(path);
  // Where Windows hides extensions, people type a second one.
  const single = kindByName(stem) ? stemOf(stem) : stem;
  return [stem, single, stem.replace(new RegExp(`${MENDED}$`, 'i'), ''), baseName(path)];
}

type Candidate = MediaFile & { closeness: number };

const isCopy = ({ path }: MediaFile): boolean => nameKey(stemOf(path)).endsWith(MENDED);

function candidatesByName(
  names: Iterable<string>,
  files: readonly MediaFile[],
  kind: MediaKind,
): Map<string, Candidate[]> {
  const find = nameFinder(names);
  const found = new Map<string, Candidate[]>();
  // A conversion that failed may have left an empty copy.
  for (const file of files.filter((each) => each.kind === kind && !(isCopy(each) && each.size === 0))) {
    const { names: owners = [], closeness = 0 } = find(namesOf(file)) ?? {};
    for (const name of owners.slice(0, MOST_NAMESAKES)) addTo(found, name, { ...file, closeness });
  }
  return found;
}

function fittestFirst(all: Candidate[], storyPath: string): string[] {
  const byFolder = new Map<string, Candidate[]>();
  for (const file of all) addTo(byFolder, folderOf(file.path), file);
  const beside = ({ path }: Candidate): Candidate[] =>
    byFolder.get(folderOf(path))?.slice(0, MOST_NAMESAKES) ?? [];
  const fittest = best(all, (file) => [
    isCopy(file) ? (isOutdated(file, beside(file)) ? -1 : 1) : 0,
    nearness(file.path, storyPath),
    !UNSAFE.test(extensionOf(file.path)),
    file.closeness,
    SAFEST.test(extensionOf(file.path)),
  ]);
  return [...new Set([fittest ?? [], all].flat().map(({ path }) => path))].slice(0, MOST_NAMESAKES);
}

/** Returns a function that counts how many of a story's names have a clip. The files are indexed once for all stories. */
export function clipCounter(files: readonly MediaFile[]): (names: readonly string[]) => number {
  const find = nameFinder(files.filter(({ kind }) => kind === 'video').flatMap(namesOf));
  return (names) => [...new Set(names)].filter((name) => find([name])).length;
}

/** "a/b/c.mp4" is in "a/b/", "a/" and "", in that order. They are given as keys, so that letter case does not matter. */
function foldersAround(path: string): string[] {
  const key = nameKey(folderOf(path));
  return [...[...key.matchAll(/\//g)].map(({ index }) => key.slice(0, index + 1)).reverse(), ''];
}

/** For each folder, the files under it that lie least deep. */
function shallowestByFolder(files: Candidate[]): Map<string, Candidate[]> {
  const byFolder = new Map<string, Candidate[]>();
  const depths = new Map<string, number>();
  const placed = files.map((file) => ({ file, folders: foldersAround(file.path) }));
  for (const { file, folders } of placed.sort((a, b) => a.folders.length - b.folders.length))
    for (const folder of folders) {
      if (!depths.has(folder)) depths.set(folder, folders.length);
      if (depths.get(folder) === folders.length) addTo(byFolder, folder, file);
    }
  return byFolder;
}

/** For each name, lists the files of this kind that are named after it, the best match first. */
export function filesByName(
  names: Iterable<string>,
  files: readonly MediaFile[],
  kind: MediaKind,
  storyPath: string,
): Map<string, string[]> {
  return new Map(
    [...candidatesByName(names, files, kind)].map(([name, all]) => [name, fittestFirst(all, storyPath)]),
  );
}

/**
 * For each address in a story's tags, lists the files that it may mean, the best match first. The folder and the
 * extension may differ, because an address often points to the author's computer or to the web.
 */
export function filesByAddress(
  addresses: readonly string[],
  files: readonly MediaFile[],
  kind: MediaKind,
  storyPath: string,
): Map<string, string[]> {
  const paths = new Map(
    addresses.map((address) => [address, pathFrom(address.slice(0, MAX_ADDRESS), storyPath)]),
  );
  const byName = candidatesByName([...paths.values()].map(stemOf), files, kind);
  // Every scene may have a folder of its own, with a "clip.mp4" in it.
  const indexes = new Map([...byName].map(([name, all]) => [name, shallowestByFolder(all)]));
  const ranked = new Map<Candidate[], string[]>();
  return new Map(
    [...paths].map(([address, path]) => {
      const byFolder = indexes.get(stemOf(path));
      const nearest = byFolder?.get(foldersAround(path).find((folder) => byFolder.has(folder)) ?? '');
      if (!nearest) return [address, []];
      const fittest = ranked.get(nearest) ?? fittestFirst(nearest, path);
      ranked.set(nearest, fittest);
      return [address, fittest];
    }),
  );
}
