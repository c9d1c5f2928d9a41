import { ascii, type Readable } from './bytes';
import type { Container } from './container';
import { readMatroska } from './matroska';
import { readMp4 } from './mp4';

const HOLE_SAMPLES = 48;
const HOLE_BYTES = 64 * 1024;

export function formatOf(head: Uint8Array): Container['format'] | undefined {
  if (/^(ftyp|moov|mdat)$/.test(ascii(head.subarray(4, 8)))) return 'mp4';
  return head.subarray(0, 4).join() === '26,69,223,163' ? 'matroska' : undefined;
}

/** Undefined for any other format, and for a file that cannot be read. */
export async function readContainer(file: Readable): Promise<Container | undefined> {
  try {
    const format = formatOf(await file.read(0, 8));
    return format && (await (format === 'mp4' ? readMp4 : readMatroska)(file));
  } catch {
    return undefined;
  }
}

/**
 * Some downloads take the file's whole size at once, and fill it in piece by piece. Compressed video
 * never holds a long run of zeros, so a few places are tried. The first tenth may be room left for headers.
 */
export async function hasHoles(file: Readable): Promise<boolean> {
  const [first, last] = [file.size / 10, file.size - HOLE_BYTES];
  const count = Math.min(HOLE_SAMPLES, Math.ceil((last - first) / HOLE_BYTES));
  const isBlank = async (at: number, length: number): Promise<boolean> =>
    (await file.read(at, at + length)).every((byte) => byte === 0);
  for (let index = 0; index < count; index++) {
    const at = Math.floor(last - (index * (last - first)) / count);
    if ((await isBlank(at, 256)) && (await isBlank(at, HOLE_BYTES))) return true;
  }
  return false;
}
