/** Finds the files that are named after a scene, or that its tags name. */
import { best } from '../files/best';
import {
  MENDED,
  baseName,
  extensionOf,
  isOutdated,
  kindByName,
  nearness,
  stemOf,
  type MediaKind,
} from '../files/names';
import { pathFrom } from '../files/pictures';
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
  return [stem, single, stem.replace(new RegExp(`${MENDED}$`), ''), baseName(path)];
}

type Candidate = MediaFile & { closeness: number };

const isCopy = ({ path }: MediaFile): boolean => stemOf(path).endsWith(MENDED);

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
    for (const name of owners) found.set(name, [...(found.get(name) ?? []), { ...file, closeness }]);
  }
  return found;
}

function fittestFirst(all: Candidate[], storyPath: string): string[] {
  const fittest = best(all, (file) => [
    isCopy(file) ? (isOutdated(file, all) ? -1 : 1) : 0,
    nearness(file.path, storyPath),
    !UNSAFE.test(extensionOf(file.path)),
    file.closeness,
    SAFEST.test(extensionOf(file.path)),
  ]);
  return [...new Set([fittest ?? [], all].flat().map(({ path }) => path))];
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
  const paths = new Map(addresses.map((address) => [address, pathFrom(address, storyPath)]));
  const byName = candidatesByName([...paths.values()].map(stemOf), files, kind);
  return new Map(
    [...paths].map(([address, path]) => {
      const all = byName.get(stemOf(path)) ?? [];
      const nearest = Math.max(...all.map((file) => nearness(file.path, path)));
      return [
        address,
        fittestFirst(
          all.filter((file) => nearness(file.path, path) === nearest),
          path,
        ),
      ];
    }),
  );
}
