// Reads a Twine story and the footage around it from disk, as the player does from a served folder.
import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { formatOf } from '../player/container/read';
import { MAX_STORY_BYTES } from '../player/engine/json';
import { isSoundName, kindByName } from '../player/files/names';
import { assembleTwine, type TwineAssembly } from '../player/twine/assemble';
import type { MediaFile } from '../player/twine/footage';
import type { TwineFile } from '../player/twine/passages';
import { mayBeTwine, readTwineFile } from '../player/twine/read-file';
import { ifReadable, nameOnDisk } from '../relay/paths';
import { filesUnder } from '../relay/walk';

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
  const named = statSync(path).isDirectory() ? undefined : nameOnDisk(path);
  const root = named ? dirname(path) : path;
  const own = named ? storiesIn(root, named) : [];
  if (named && own.length === 0) return undefined;
  const paths = filesUnder(root, { named }).filter((each) => each !== named);
  // A published page is whole. Twee may have more parts.
  const others = own[0]?.isPublished ? [] : paths.filter(mayBeTwine).flatMap((each) => storiesIn(root, each));
  const files = [...own, ...others];
  return files.length > 0 ? assembleTwine(files, mediaAmong(root, paths), named) : undefined;
}
