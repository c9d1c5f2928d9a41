// Kinds of file that people send in place of a film or a story. Each gets a message that says what to do.
import { t } from '../words';
import { extensionOf } from './names';

type Kind = 'otherArchive' | 'zipMethod' | 'document' | 'savedPage' | 'program' | 'shortcut';

/** By the first bytes, which a renamed file keeps. */
const SIGNATURES: [start: string, kind: Kind, format: string][] = [
  ['Rar!\x1a\x07', 'otherArchive', 'RAR'],
  ["7z\xbc\xaf'\x1c", 'otherArchive', '7z'],
  ['\x1f\x8b\x08', 'otherArchive', 'gzip'],
  ['BZh91AY', 'otherArchive', 'bzip2'],
  ['\xfd7zXZ\0', 'otherArchive', 'xz'],
  ['(\xb5/\xfd', 'otherArchive', 'Zstandard'],
  ['%PDF-', 'document', 'PDF'],
  ['{\\rtf', 'document', 'RTF'],
];
const TAR_MARK = { at: 257, text: 'ustar' };

/** By extension. Several of these are ZIP archives inside, which must not be opened as a film. */
const EXTENSIONS: [RegExp, Kind][] = [
  [/^(rar|7z|tar|tgz|bz2|dmg|iso|sitx?|cab)$/, 'otherArchive'],
  [/^(z\d\d|00\d|zipx)$/, 'zipMethod'],
  [/^(docx?|odt|pages|epub|pptx?|odp|xlsx?)$/, 'document'],
  [/^(mht|mhtml|webarchive)$/, 'savedPage'],
  [/^(exe|msi|apk|jar|appimage|swf)$/, 'program'],
  [/^(url|webloc|lnk|torrent|gdoc)$/, 'shortcut'],
];

export const hasAt = (head: Uint8Array, at: number, text: string): boolean =>
  String.fromCharCode(...head.subarray(at, at + text.length)) === text;

function kindOf(name: string, head: Uint8Array): [Kind, format: string] | undefined {
  const [, kind, format = ''] = SIGNATURES.find(([start]) => hasAt(head, 0, start)) ?? [];
  if (kind) return [kind, format];
  if (hasAt(head, TAR_MARK.at, TAR_MARK.text) && head.includes(0)) return ['otherArchive', 'tar'];
  const extension = extensionOf(name);
  const [, named] = EXTENSIONS.find(([pattern]) => pattern.test(extension)) ?? [];
  // A ZIP that was only renamed to .rar can be opened after all.
  const isZip = named === 'otherArchive' && hasAt(head, 0, 'PK\x03\x04');
  return named && !isZip ? [named, extension.toUpperCase()] : undefined;
}

/** What to say about a file that cannot be opened here. `isPacked` is true if a film may be inside it. */
export function foreignFile(
  name: string,
  head: Uint8Array,
): { message: string; isPacked: boolean } | undefined {
  const [kind, format = ''] = kindOf(name, head) ?? [];
  return (
    kind && { message: t(kind, { name, format }), isPacked: ['otherArchive', 'zipMethod'].includes(kind) }
  );
}
