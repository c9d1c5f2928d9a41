// Lists a ZIP archive's files as sources. Only the parts that are asked for are read, a little at a time.
import {
  ERR_ENCRYPTED_CENTRAL_DIRECTORY,
  ERR_SPLIT_ZIP_FILE,
  ERR_UNSAFE_FILENAME,
  Reader,
  ZipReader,
  configure,
  type Entry,
} from '@zip.js/zip.js/lib/zip-core-native.js';
import { isClutter } from '../../shared/text/file-names';
import { hasAt } from '../files/foreign';
import type { Source } from '../files/source';
import { decoderFor, pathInside } from './entry-names';
import { MAX_ENTRIES, MAX_UNPACKED_GB, refusal } from './limits';
import { sourceOf } from './zip-entry';

/** Stored, Deflate, and the Deflate64 that Windows uses for large files. */
const METHODS = [0, 8, 9];
/** No real archive comes near these. They bound the cost of sorting its files into folders. */
const LONGEST_PATH = { characters: 1024, parts: 32 };
/** The end record with the longest comment, and the ZIP64 locator before it. */
const TAIL_BYTES = 22 + 0xffff + 20;

// The site's security policy allows no worker made from text.
configure({ useWebWorkers: false });

class SourceReader extends Reader<Source> {
  constructor(private readonly source: Source) {
    super(source);
    this.size = source.size;
  }

  override readUint8Array(index: number, length: number): Promise<Uint8Array> {
    return this.source.read(index, index + length);
  }
}

/** Older Macs write archives over 4 GB without ZIP64. Their offsets and sizes wrap around, and cannot be trusted. */
async function lacksZip64(archive: Source): Promise<boolean> {
  if (archive.size <= 2 ** 32) return false;
  const tail = await archive.read(archive.size - TAIL_BYTES, archive.size);
  const end = tail.findLastIndex((_, at) => hasAt(tail, at, 'PK\x05\x06'));
  return end >= 20 && !hasAt(tail, end - 20, 'PK\x06\x07');
}

async function entriesOf(archive: Source): Promise<Entry[]> {
  const reader = new ZipReader(new SourceReader(archive), { filenameValidation: 'tolerant' });
  const entries: Entry[] = [];
  if (await lacksZip64(archive).catch(() => false)) throw refusal('zipOver4Gb', archive);
  try {
    for await (const entry of reader.getEntriesGenerator()) if (entries.push(entry) > MAX_ENTRIES) break;
  } catch (error) {
    const { message, filename } = error as Error & { filename?: string };
    if (message === ERR_UNSAFE_FILENAME) throw refusal('zipOutside', archive, filename);
    if (message === ERR_ENCRYPTED_CENTRAL_DIRECTORY) throw refusal('zipEncrypted', archive);
    throw refusal(message === ERR_SPLIT_ZIP_FILE ? 'zipMethod' : 'zipDamaged', archive);
  }
  if (entries.length > MAX_ENTRIES) throw refusal('zipTooMany', archive);
  if (entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > MAX_UNPACKED_GB * 1e9)
    throw refusal('zipTooLarge', archive);
  // Entries that share their bytes could make a small archive cost any amount of work.
  if (entries.reduce((sum, entry) => sum + entry.compressedSize, 0) > archive.size)
    throw refusal('zipDamaged', archive);
  return entries;
}

/** Links are never followed. An archive with one that leads out is refused all the same, as probably hostile. */
async function linkLeadsOut(link: Source, path: string): Promise<boolean> {
  const target = new TextDecoder().decode(await link.read(0, 4096));
  const stepsUp = target.split(/[\\/]/).filter((part) => part === '..').length;
  return /^([\\/]|[a-z]:)/i.test(target) || stepsUp >= path.split('/').length;
}

/** Each file's path starts with the archive's own, as if that were a folder. Throws an ArchiveError. */
export async function filesInZip(archive: Source): Promise<Source[]> {
  const entries = await entriesOf(archive);
  const isMarked = (entry: Entry): boolean => entry.filenameUTF8 || !!entry.extraFieldUnicodePath?.valid;
  const decode = decoderFor(
    entries.filter((entry) => !isMarked(entry)).map(({ rawFilename }) => rawFilename),
  );
  const files = new Map<string, Source>();
  for (const entry of entries) {
    const name = isMarked(entry) ? entry.filename : decode(entry.rawFilename);
    const path = pathInside(name);
    // Dropbox writes an entry named "/" for the folder itself.
    if (/^[\\/.]*$/.test(name) && !name.includes('..')) continue;
    if (path === undefined) throw refusal('zipOutside', archive, name);
    if (entry.directory || /[\\/]$/.test(name) || path.split('/').some(isClutter)) continue;
    if (entry.encrypted) throw refusal('zipEncrypted', archive);
    const isTooLong = path.length > LONGEST_PATH.characters || path.split('/').length > LONGEST_PATH.parts;
    if (isTooLong || !METHODS.includes(entry.compressionMethod)) throw refusal('zipMethod', archive);
    if (entry.offset + entry.compressedSize > archive.size) throw refusal('zipDamaged', archive);
    const source = sourceOf(archive, entry, path);
    if (!entry.symlink) files.set(path, source);
    else if (await linkLeadsOut(source, path)) throw refusal('zipOutside', archive, name);
  }
  return [...files.values()];
}
