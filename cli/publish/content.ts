import { chunksOf, type Source } from '../../stories/files/source';

const CHUNK_BYTES = 4 * 1024 * 1024;

/** Told of each piece of a file that has been read. */
export type Progress = (bytes: number) => void;

/** A file's bytes, a piece at a time, since it may be gigabytes long. */
export async function* contentOf(source: Source, onBytes: Progress): AsyncGenerator<Uint8Array, void> {
  let count = 0;
  async function* pieces(): AsyncGenerator<Uint8Array> {
    for (let at = 0; at < source.size; at += CHUNK_BYTES) yield await source.read(at, at + CHUNK_BYTES);
  }
  for await (const piece of source.unpack ? chunksOf(source.unpack()) : pieces()) {
    count += piece.length;
    onBytes(piece.length);
    yield piece;
  }
  if (count !== source.size) throw new Error(`${source.path} changed while it was being copied`);
}
