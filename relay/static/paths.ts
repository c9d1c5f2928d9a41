// Questions about paths whose answers differ between Linux, macOS and Windows.
import { readdirSync, realpathSync } from 'node:fs';
import path, { type PlatformPath, basename, dirname, join } from 'node:path';
import { FileIndex } from '../../shared/text/file-names';

/** The result of `read`, or undefined if it throws. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/**
 * The path with links followed, or undefined if nothing is there. The native call also expands Windows' short
 * names, such as ENV~1 for .env. It fails on some RAM disks and virtual drives, hence the fallback.
 */
export const realPath = (given: string): string | undefined =>
  ifReadable(() => realpathSync.native(given)) ?? ifReadable(() => realpathSync(given));

/** Both are real paths. On Windows they may differ in case, or lie on different drives or shares. */
export function isInside(root: string, other: string, system: PlatformPath = path): boolean {
  const way = system.relative(root, other);
  return way !== '' && way.split(system.sep)[0] !== '..' && !system.isAbsolute(way);
}

/** The name in a folder's listing that matches `name`, whatever its letter case or Unicode form. */
function listedName(folder: string, name: string): string | undefined {
  const names = ifReadable(() => readdirSync(folder)) ?? [];
  return names.includes(name) ? name : new FileIndex(names.map((each) => [each, each])).get(name);
}

/** A file's name as its folder lists it, which on Windows and macOS may differ from the name that was typed. */
export const nameOnDisk = (file: string): string =>
  listedName(dirname(file), basename(file)) ?? basename(file);

/** The file under `root` that a path means. Each step must be in its folder's listing, so ".." finds nothing. */
export function findOnDisk(root: string, wanted: string): string | undefined {
  let found = root;
  for (const step of wanted.split(/[\\/]/).filter(Boolean)) {
    const name = listedName(found, step);
    if (name === undefined) return undefined;
    found = join(found, name);
  }
  return found;
}

/** On Windows a backslash in an address would separate folders, and a colon would name a drive or a hidden stream. */
export const isPlainAddress = (encoded: string, platform: string = process.platform): boolean =>
  platform !== 'win32' || !/[\\:]|%5c|%3a/i.test(encoded);
