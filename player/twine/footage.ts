/** Gives each scene the files that are named after it. */
import { best } from '../best';
import { MENDED, baseName, extensionOf, kindByName, nearness, stemOf, type MediaKind } from '../files/names';
import { nameFinder } from './names';

export interface MediaFile {
  path: string;
  kind: MediaKind;
}

/** Paths. */
export interface Footage {
  clip?: string;
  still?: string;
  subtitles: string[];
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

/** The files of one kind for each name, the fittest first. */
export function filesByName(
  names: Iterable<string>,
  files: readonly MediaFile[],
  kind: MediaKind,
  storyPath: string,
): Map<string, string[]> {
  const find = nameFinder(names);
  const found = new Map<string, { path: string; closeness: number }[]>();
  for (const file of files) {
    const { names: owners = [], closeness = 0 } = (file.kind === kind && find(namesOf(file))) || {};
    for (const name of owners) found.set(name, [...(found.get(name) ?? []), { path: file.path, closeness }]);
  }
  return new Map(
    [...found].map(([name, all]) => {
      const fittest = best(all, ({ path, closeness }) => [
        stemOf(path).endsWith(MENDED),
        nearness(path, storyPath),
        !UNSAFE.test(extensionOf(path)),
        closeness,
        SAFEST.test(extensionOf(path)),
      ]);
      return [name, [...new Set([fittest ?? [], all].flat().map(({ path }) => path))]];
    }),
  );
}
