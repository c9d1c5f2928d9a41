// Reads one entry of a ZIP archive. Every way of reading it checks its stated size and its checksum.
import type { FileEntry } from '@zip.js/zip.js/lib/zip-core-native.js';
import { inflateSync } from 'fflate';
import { chunksOf, type Source } from '../files/source';
import { refusal } from './limits';

const [STORED, DEFLATE] = [0, 8];
const LOCAL_HEADER_BYTES = 30;
/** Up to this size an entry is read in one piece. Setting up zip.js's streams costs over a millisecond for each. */
const SMALL_BYTES = 32 * 1024;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

const crc32 = (bytes: Uint8Array): number =>
  ~bytes.reduce((crc, byte) => (crc >>> 8) ^ (CRC_TABLE[(crc ^ byte) & 0xff] ?? 0), -1) >>> 0;

/** Where an entry's data starts: after its local header, which ends with a name and extra fields. */
async function dataOffset(archive: Source, { offset }: FileEntry): Promise<number> {
  const bytes = await archive.read(offset, offset + LOCAL_HEADER_BYTES);
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < LOCAL_HEADER_BYTES || header.getUint32(0, true) !== 0x04034b50)
    throw refusal('zipDamaged', archive);
  return offset + LOCAL_HEADER_BYTES + header.getUint16(26, true) + header.getUint16(28, true);
}

async function readSmall(archive: Source, entry: FileEntry): Promise<Uint8Array> {
  try {
    const start = await dataOffset(archive, entry);
    const data = await archive.read(start, start + entry.compressedSize);
    const isPlain = entry.compressionMethod === STORED || data.length === 0;
    // One spare byte shows an entry that is longer than it says.
    const bytes = isPlain ? data : inflateSync(data, { out: new Uint8Array(entry.uncompressedSize + 1) });
    if (bytes.length === entry.uncompressedSize && crc32(bytes) === entry.crc32) return bytes;
  } catch {
    // Data that cannot be inflated gets the same refusal as a wrong checksum.
  }
  throw refusal('zipDamaged', archive);
}

function streamOf(archive: Source, entry: FileEntry): ReadableStream<Uint8Array> {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const writer = writable.getWriter();
  let bytes = 0;
  // The limits are checked against the sizes that an archive states, so an entry may not exceed its own.
  const write = (chunk: Uint8Array): Promise<void> =>
    (bytes += chunk.length) > entry.uncompressedSize ? Promise.reject(new RangeError()) : writer.write(chunk);
  entry
    .getData(new WritableStream({ write }), { checkCrc32: true })
    .then(() => writer.close())
    .catch(() => writer.abort(refusal('zipDamaged', archive)));
  return readable;
}

/** A part that includes the last byte is read until the stream closes, because the checksum is compared there. */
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

function readersOf(archive: Source, entry: FileEntry): Pick<Source, 'read' | 'unpack'> {
  const { compressionMethod, compressedSize, uncompressedSize } = entry;
  if (compressionMethod > DEFLATE || Math.max(compressedSize, uncompressedSize) > SMALL_BYTES)
    return {
      unpack: () => streamOf(archive, entry),
      read: (start, end) => partOf(streamOf(archive, entry), uncompressedSize, start, end),
    };
  return {
    unpack: () =>
      new ReadableStream({
        async start(controller) {
          controller.enqueue(await readSmall(archive, entry));
          controller.close();
        },
      }),
    read: async (start, end) => (await readSmall(archive, entry)).subarray(start, end),
  };
}

/** `path` is the entry's path inside the archive. */
export function sourceOf(archive: Source, entry: FileEntry, path: string): Source {
  const { file } = archive;
  const size = entry.uncompressedSize;
  return {
    path: `${archive.path}/${path}`,
    size,
    modifiedMs: entry.lastModDate.getTime() || undefined,
    inFolder: true,
    ...readersOf(archive, entry),
    slice:
      file && entry.compressionMethod === STORED
        ? () => dataOffset(archive, entry).then((start) => file.slice(start, start + size))
        : undefined,
    url: () => '',
  };
}
