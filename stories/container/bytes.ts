import type { Source } from '../files/source';

export type Readable = Pick<Source, 'size' | 'read'>;

/** No header or subtitle is this large. A size beyond it comes from a damaged file. */
const MAX_READ_BYTES = 64 * 1024 * 1024;

export const ascii = (bytes: Uint8Array): string => new TextDecoder('windows-1252').decode(bytes);
export const utf8 = (bytes: Uint8Array): string => new TextDecoder().decode(bytes).replace(/(?<!\0)\0+$/, '');

/** Big-endian, of any length. */
export const unsigned = (bytes: Uint8Array, at = 0, length = bytes.length): number =>
  bytes.subarray(at, at + length).reduce((value, byte) => value * 256 + byte, 0);

/** Serves many small reads that lie close together from one larger one. */
export function buffered(file: Readable, bufferBytes: number): Readable {
  let held: { start: number; bytes: Uint8Array } = { start: 0, bytes: new Uint8Array() };
  return {
    size: file.size,
    async read(start, wantedEnd) {
      const end = Math.min(wantedEnd, file.size);
      if (end <= start) return new Uint8Array();
      if (end - start > MAX_READ_BYTES) throw new Error('damaged header');
      if (start < held.start || end > held.start + held.bytes.length)
        held = { start, bytes: await file.read(start, Math.max(end, start + bufferBytes)) };
      return held.bytes.subarray(start - held.start, end - held.start);
    },
  };
}
