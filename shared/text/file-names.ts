// The one rule for matching file names, in films and web stories, served or dropped. A name that finds its file on
// the author's Windows or Mac must find it here too. Paths have forward slashes.
import { parseUrl } from '../url';

/**
 * Equal for names that differ only in letter case, Unicode form, spacing or the direction of slashes.
 * The combining dot is what lower-casing leaves of a Turkish İ.
 */
export const nameKey = (name: string): string =>
  name
    .normalize('NFKC')
    .toUpperCase()
    .toLowerCase()
    .replaceAll('i\u0307', 'i')
    .replaceAll('\\', '/')
    .replace(/\s+/g, ' ')
    .trim();

/** Decodes percent escapes. A percent sign that starts no valid escape stays, as in "100%.png". */
export const percentDecoded = (text: string): string =>
  text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });

export const percentEncoded = (path: string): string => path.split('/').map(encodeURIComponent).join('/');

/** Finds files by path. The exact spelling wins, so two files that differ only in letter case stay apart. */
export class FileIndex<File> {
  private readonly exact = new Map<string, File>();
  private readonly loose = new Map<string, File>();

  constructor(files: Iterable<readonly [path: string, file: File]> = []) {
    for (const [path, file] of files) this.set(path, file);
  }

  set(path: string, file: File): void {
    this.exact.set(path, file);
    // Tools that save a site often leave the percent escapes in its files' names.
    this.loose.set(nameKey(percentDecoded(path)), file);
  }

  /** `path` has had its percent escapes decoded. */
  get(path: string): File | undefined {
    return this.exact.get(path) ?? this.loose.get(nameKey(path));
  }
}

/** Stands for the top of the opened files, so that an address can be resolved as a browser would. */
const FILES = 'https://files.invalid';

/** Where an address leads from the file at `from`. `isLocal` is false for one on another site. */
export function resolveAddress(
  address: string,
  from: string,
): { url: URL; path: string; isLocal: boolean } | undefined {
  const url = parseUrl(address.replaceAll('\\', '/'), `${FILES}/${percentEncoded(from)}`);
  return url && { url, path: percentDecoded(url.pathname.slice(1)), isLocal: url.origin === FILES };
}

/** Hidden files, and the folders that npm, macOS and Windows leave behind. They are never part of a film. */
export const isClutter = (name: string): boolean =>
  /^(\.|(node_modules|__MACOSX|\$RECYCLE\.BIN|System Volume Information|Thumbs\.db|desktop\.ini)$)/i.test(
    name,
  );
