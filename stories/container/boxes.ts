/** The nested boxes in which MP4 and QuickTime files are written. */
import { ascii, unsigned, type Readable } from './bytes';

export interface Box {
  type: string;
  /** Where its content lies. It never ends after its parent, so no two boxes of one level overlap. */
  start: number;
  end: number;
  /** True if its header says that it ends after its parent. */
  isCutShort: boolean;
}

const MAX_BOXES_PER_LEVEL = 256;

/** Reads headers only, so the cost is the same for a film of any size, with its index at either end. */
export async function boxesIn(file: Readable, parent?: Pick<Box, 'start' | 'end'>): Promise<Box[]> {
  const boxes: Box[] = [];
  for (let at = parent?.start ?? 0; parent && at + 8 <= parent.end && boxes.length < MAX_BOXES_PER_LEVEL;) {
    const header = await file.read(at, at + 16);
    const isLarge = unsigned(header, 0, 4) === 1;
    const size = isLarge ? unsigned(header, 8, 8) : unsigned(header, 0, 4) || parent.end - at;
    const type = ascii(header.subarray(4, 8));
    if (size < 8 || !/^[ -~©]{4}$/.test(type)) break;
    boxes.push({
      type,
      start: at + (isLarge ? 16 : 8),
      end: Math.min(at + size, parent.end),
      isCutShort: at + size > parent.end,
    });
    at += size;
  }
  return boxes;
}

/** Follows a path such as "mdia/minf". */
export async function boxAt(file: Readable, parent: Box | undefined, path: string): Promise<Box | undefined> {
  let box = parent;
  for (const name of path.split('/')) box = (await boxesIn(file, box)).find(({ type }) => type === name);
  return box;
}

/** Empty when there is no such box. */
export async function contentAt(file: Readable, parent: Box | undefined, path: string): Promise<Uint8Array> {
  const box = await boxAt(file, parent, path);
  return box ? file.read(box.start, box.end) : new Uint8Array();
}

/** In a movie, track or media header: the field after the two dates, which are longer in version 1. */
export const afterDates = (header: Uint8Array): number => unsigned(header, header[0] === 1 ? 20 : 12, 4);
