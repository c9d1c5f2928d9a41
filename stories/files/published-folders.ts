// A published film may arrive as a folder or a ZIP. Its page is only a copy of the player, so its list says what it is.
import { staysInside } from '../archive/entry-names';
import { MAX_STORY_BYTES } from '../engine/json';
import { LIST_NAME, readList, type List } from '../published/list';
import { baseName, extensionOf, folderOf, foldersAbove } from './names';
import type { Source } from './source';

/** Each list costs a pass over all the files. */
const MOST_LISTS = 200;

/** The listed files, under the names that the story knows them by, and the picture as the title's cover. */
function filesOf(list: List, folder: string, inside: Source[]): Source[] {
  if (list.kind === 'shelf') {
    const places = new Set(
      list.titles.map(({ list: path }) => folder + (baseName(path) === LIST_NAME ? folderOf(path) : path)),
    );
    return inside.filter(({ path }) => [path, ...foldersAbove(path)].some((place) => places.has(place)));
  }
  const byPath = new Map(inside.map((source) => [source.path, source]));
  const moved = (at: string, path: string): Source[] => {
    const source = byPath.get(folder + at);
    // Each is taken once, or a short list could make one file count thousands of times.
    byPath.delete(folder + at);
    return source ? [{ ...source, path: folder + path, isListed: true }] : [];
  };
  const { picture = '' } = list;
  const files = list.files.flatMap(({ path, at = path }) => (staysInside(path) ? moved(at, path) : []));
  return files.length === 0 ? files : [...files, ...moved(picture, `cover.${extensionOf(picture)}`)];
}

/** Replaces the contents of each published folder with the files that its list names. */
export async function withListsApplied(given: readonly Source[]): Promise<Source[]> {
  let sources = [...given];
  const lists = given.filter(({ path, size }) => baseName(path) === LIST_NAME && size <= MAX_STORY_BYTES);
  // The outermost first, since a shelf keeps its titles' lists and a film does not.
  for (const source of lists.sort((a, b) => a.path.length - b.path.length).slice(0, MOST_LISTS)) {
    const list = readList(new TextDecoder().decode(await source.read(0, source.size).catch(() => undefined)));
    if (typeof list === 'string') continue;
    const folder = folderOf(source.path);
    const isInside = ({ path }: Source): boolean => path.startsWith(folder);
    const files = filesOf(list, folder, sources.filter(isInside));
    // A list with none of its files is a stray download, and says nothing about the folder that it lies in.
    if (files.length > 0) sources = [...sources.filter((each) => !isInside(each)), ...files];
  }
  return sources;
}
