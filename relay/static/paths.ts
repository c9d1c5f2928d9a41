// Questions about paths whose answers differ between Linux, macOS and Windows.
import { readdirSync, realpathSync } from 'node:fs';
import path, { type PlatformPath, basename, dirname } from 'node:path';

/** A file or folder that cannot be read is taken for absent. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/**
 * With links followed; undefined if there is nothing there. The system's own answer also spells out Windows' short
 * names, such as ENV~1 for .env, but some RAM disks and virtual drives cannot give it.
 */
export const realPath = (given: string): string | undefined =>
  ifReadable(() => realpathSync.native(given)) ?? ifReadable(() => realpathSync(given));

/** Both are real paths. On Windows they may differ in case, or lie on different drives or shares. */
export function isInside(root: string, other: string, system: PlatformPath = path): boolean {
  const way = system.relative(root, other);
  return way !== '' && way.split(system.sep)[0] !== '..' && !system.isAbsolute(way);
}

const folded = (name: string): string => name.normalize().toLowerCase();

/** A file's name as its folder lists it. Windows and macOS also open one typed in another case, and macOS one with its accents composed differently. */
export function nameOnDisk(file: string): string {
  const typed = basename(file);
  const names = ifReadable(() => readdirSync(dirname(file))) ?? [];
  return names.includes(typed) ? typed : (names.find((name) => folded(name) === folded(typed)) ?? typed);
}

/** On Windows a backslash in an address would separate folders, and a colon would name a drive or a hidden stream. */
export const isPlainAddress = (encoded: string, platform: string = process.platform): boolean =>
  platform !== 'win32' || !/[\\:]|%5c|%3a/i.test(encoded);
