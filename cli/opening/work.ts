// Reads what is at a path or a link on the command line, as the player does with what is dropped on it.
import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { itemsOf } from '../../stories/files/identify';
import { baseName, folderOf, kindByName } from '../../stories/files/names';
import { recognise, type Recognised } from '../../stories/files/recognise';
import { unreadable } from '../../stories/files/source';
import { isLink } from '../../stories/links/web';
import { withVideosChecked } from '../../stories/shelf/unfinished';
import { ifReadable, nameOnDisk } from '../../relay/static/paths';
import { walk } from '../../relay/static/walk';
import { fromDisk } from './disk-source';
import { foundAt } from './link';

export interface HandedOver {
  path: string;
  /** The folder that the sources' paths start from. */
  root: string;
  /** The file in it that the path names, if it names one. */
  named?: string;
  found: Recognised;
  /** By a source's path, where it is on disk, if that is outside the root. */
  elsewhere: Map<string, string>;
}

/**
 * The video that a direct.json names, or one of that name beside the title's folder, since the path is often one on
 * another computer. A network share is never tried: Windows would send it the user's credentials.
 */
function directVideo(folder: string, written: string): string | undefined {
  if (kindByName(written) !== 'video') return undefined;
  const places = [
    ...(written.startsWith('//') ? [] : [resolve(folder, written)]),
    join(folder, '..', baseName(written)),
  ];
  return places
    .map((place) => join(dirname(place), nameOnDisk(place)))
    .find((place) => ifReadable(() => statSync(place).isFile()));
}

function videosElsewhere(root: string, found: Recognised): Map<string, string> {
  const works = found.kind === 'shelf' ? found.titles.map(({ work }) => work) : [found];
  const directs = works.flatMap(({ items }) =>
    itemsOf(items, 'video').length > 0 ? [] : itemsOf(items, 'direct'),
  );
  return new Map(
    directs.flatMap(({ source: { path }, video }) => {
      const file = directVideo(join(root, folderOf(path)), video);
      return file ? [[folderOf(path) + baseName(video), file]] : [];
    }),
  );
}

export async function workAt(path: string): Promise<HandedOver> {
  // Like an archive, a link is a named thing that is not among its own files.
  if (isLink(path)) return { path, root: path, named: '', found: await foundAt(path), elsewhere: new Map() };
  const named = statSync(path).isDirectory() ? undefined : nameOnDisk(path);
  const root = named ? dirname(path) : path;
  const sources = [...walk(root, { named })].map((entry) =>
    entry.kind === 'file'
      ? fromDisk(join(root, entry.path), { ...entry, inFolder: entry.path !== named })
      : unreadable(
          entry.path,
          entry.isBroken
            ? 'it is a link to a file that is not there'
            : 'it is a link that leads out of the folder',
        ),
  );
  const found = await recognise(sources, named);
  const elsewhere = videosElsewhere(root, found);
  for (const [own, file] of elsewhere)
    sources.push(fromDisk(file, { path: own, size: statSync(file).size, inFolder: true }));
  const all = elsewhere.size > 0 ? await recognise(sources, named) : found;
  // A shelf's videos have been checked already. For one title the player leaves that to its lobby.
  return {
    path,
    root,
    named,
    elsewhere,
    found: all.kind === 'shelf' ? all : await withVideosChecked(all, named),
  };
}
