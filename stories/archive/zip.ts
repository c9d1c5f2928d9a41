// Lists a ZIP archive's files as sources. Only the parts that are asked for are read, a little at a time.
import {
  ERR_ENCRYPTED_CENTRAL_DIRECTORY,
  ERR_SPLIT_ZIP_FILE,
  ERR_UNSAFE_FILENAME,
  Reader,
  ZipReader,
  configure,
  type Entry,
  type FileEntry,
} from '@zip.js/zip.js/lib/zip-core-native.js';
import { t } from '../words';
import { isClutter } from '../../shared/text/file-names';
import { baseName } from '../files/names';
import { chunksOf, type Source } from '../files/source';
import { decoderFor, pathInside } from './entry-names';
import { ArchiveError, MAX_ENTRIES, MAX_UNPACKED_GB } from './limits';

/** Stored, Deflate, and the Deflate64 that Windows uses for large files. */
const METHODS = [0, 8, 9];
const LONGEST_NAME_SHOWN = 100;

// The site's security policy allows no worker made from text.
configure({ useWebWorkers: false });

type Refusal = 'zipDamaged' | 'zipEncrypted' | 'zipOutside' | 'zipMethod' | 'zipTooMany' | 'zipTooLarge';

const refusal = (why: Refusal, archive: Source, entry = ''): ArchiveError =>
  new ArchiveError(
    t(why, {
      name: baseName(archive.path),
      // A name may hold codes that a terminal would obey.
      entry: entry.replace(/\p{Cc}/gu, '?').slice(0, LONGEST_NAME_SHOWN),
      count: MAX_ENTRIES,
      gigabytes: MAX_UNPACKED_GB,
    }),
  );

class SourceReader extends Reader<Source> {
  constructor(private readonly source: Source) {
    super(source);
    this.size = source.size;
  }

  override readUint8Array(index: number, length: number): Promise<Uint8Array> {
    return this.source.read(index, index + length);
  }
}

function streamOf(archive: Source, entry: FileEntry): ReadableStream<Uint8Array> {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const writer = writable.getWriter();
  let bytes = 0;
  // The limits go by the sizes that an archive states, so it is held to them.
  const write = (chunk: Uint8Array): Promise<void> =>
    (bytes += chunk.length) > entry.uncompressedSize ? Promise.reject(new RangeError()) : writer.write(chunk);
  entry
    .getData(new WritableStream({ write }), { checkCrc32: true })
    .then(() => writer.close())
    .catch(() => writer.abort(refusal('zipDamaged', archive)));
  return readable;
}

/** A part that reaches the file's end is read to the end of the stream, where its checksum is compared. */
async function partOf(
  stream: ReadableStream<Uint8Array>,
  size: number,
  start: number,
  end: number,
): Promise<Uint8Array> {
  const part = new Uint8Array(Math.max(0, Math.min(end, size) - start));
  let at = 0;
  for await (const chunk of chunksOf(stream)) {
    const wanted = chunk.subarray(Math.max(0, start - at), Math.max(0, end - at));
    if (wanted.length > 0) part.set(wanted, Math.max(0, at - start));
    at += chunk.length;
    if (at >= end && end < size) break;
  }
  return part;
}

function sourceOf(archive: Source, entry: FileEntry, path: string): Source {
  const size = entry.uncompressedSize;
  const unpack = (): ReadableStream<Uint8Array> => streamOf(archive, entry);
  return {
    path: `${archive.path}/${path}`,
    size,
    modifiedMs: entry.lastModDate.getTime() || undefined,
    inFolder: true,
    unpack,
    read: (start, end) => partOf(unpack(), size, start, end),
    url: () => '',
  };
}

async function entriesOf(archive: Source): Promise<Entry[]> {
  const reader = new ZipReader(new SourceReader(archive), { filenameValidation: 'tolerant' });
  const entries: Entry[] = [];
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
  return entries;
}

/** A link is never followed. But one that leads out shows that the archive is not what it seems. */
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
    if (path === undefined) throw refusal('zipOutside', archive, name);
    if (entry.directory || /[\\/]$/.test(name) || path.split('/').some(isClutter)) continue;
    if (entry.encrypted) throw refusal('zipEncrypted', archive);
    if (!METHODS.includes(entry.compressionMethod)) throw refusal('zipMethod', archive);
    if (entry.offset + entry.compressedSize > archive.size) throw refusal('zipDamaged', archive);
    const source = sourceOf(archive, entry, path);
    if (!entry.symlink) files.set(path, source);
    else if (await linkLeadsOut(source, path)) throw refusal('zipOutside', archive, name);
  }
  return [...files.values()];
}
