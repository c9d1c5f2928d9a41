// Reads a Twine story and the footage around it from disk, as the player does from a served folder.
import { closeSync, openSync, readFileSync, readSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { formatOf } from '../player/container/read';
import { MAX_STORY_BYTES } from '../player/engine/json';
import { isClutter, isSoundName, kindByName } from '../player/files/names';
import { assembleTwine, type TwineAssembly } from '../player/twine/assemble';
import type { MediaFile } from '../player/twine/footage';
import type { TwineFile } from '../player/twine/passages';
import { mayBeTwine, readTwineFile } from '../player/twine/read-file';
import { MAX_DEPTH, MAX_DEPTH_BESIDE, MAX_FILES, isInside } from '../relay/folder';

/** A file or folder that cannot be read is taken for absent. */
function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Relative paths, with forward slashes, the shallowest first. As when it is served, no link leads out of the folder. */
export function filesUnder(root: string, maxDepth = MAX_DEPTH): string[] {
  const realRoot = ifReadable(() => realpathSync(root)) ?? root;
  const files: string[] = [];
  const folders: string[][] = [[]];
  for (const parts of folders) {
    const names = ifReadable(() => readdirSync(join(root, ...parts))) ?? [];
    for (const name of names.filter((each) => !isClutter(each)).sort()) {
      if (files.length + folders.length >= MAX_FILES) return files;
      const stats = ifReadable(() => {
        const real = realpathSync(join(root, ...parts, name));
        return isInside(realRoot, real) ? statSync(real) : undefined;
      });
      if (stats?.isFile()) files.push([...parts, name].join('/'));
      else if (stats?.isDirectory() && parts.length + 1 < maxDepth) folders.push([...parts, name]);
    }
  }
  return files;
}

function startsLikeVideo(path: string): boolean {
  const [head, file] = [new Uint8Array(8), openSync(path, 'r')];
  try {
    readSync(file, head);
    return formatOf(head) !== undefined;
  } finally {
    closeSync(file);
  }
}

function mediaAmong(root: string, paths: string[]): MediaFile[] {
  return paths.flatMap((path) => {
    const isVideo = (): boolean =>
      !isSoundName(path) && !!ifReadable(() => startsLikeVideo(join(root, path)));
    const kind = kindByName(path) ?? (isVideo() ? 'video' : undefined);
    return kind ? [{ path, kind }] : [];
  });
}

function storiesIn(root: string, path: string): TwineFile[] {
  const file = join(root, path);
  return (
    ifReadable(() =>
      statSync(file).size > MAX_STORY_BYTES ? [] : readTwineFile(path, readFileSync(file)),
    ) ?? []
  );
}

/** The Twine film in a folder, or the one that a story file belongs to. Undefined if there is none. */
export function twineFilmAt(path: string): TwineAssembly | undefined {
  const named = statSync(path).isDirectory() ? undefined : basename(path);
  const root = named ? dirname(path) : path;
  const own = named ? storiesIn(root, named) : [];
  if (named && own.length === 0) return undefined;
  const paths = filesUnder(root, named ? MAX_DEPTH_BESIDE : MAX_DEPTH).filter((each) => each !== named);
  // A published page is whole. Twee may have more parts.
  const others = own[0]?.isPublished ? [] : paths.filter(mayBeTwine).flatMap((each) => storiesIn(root, each));
  const files = [...own, ...others];
  return files.length > 0 ? assembleTwine(files, mediaAmong(root, paths), named) : undefined;
}
