/** EBML, the nesting of ids, sizes and values in which Matroska is written. */
import { unsigned, type Readable } from './bytes';

export const ID = {
  segment: 0x18538067,
  seekHead: 0x114d9b74,
  seek: 0x4dbb,
  seekId: 0x53ab,
  seekPosition: 0x53ac,
  info: 0x1549a966,
  timestampScale: 0x2ad7b1,
  duration: 0x4489,
  tracks: 0x1654ae6b,
  trackEntry: 0xae,
  trackNumber: 0xd7,
  trackType: 0x83,
  flagEnabled: 0xb9,
  flagDefault: 0x88,
  flagForced: 0x55aa,
  flagHearingImpaired: 0x55ab,
  flagVisualImpaired: 0x55ac,
  flagCommentary: 0x55af,
  name: 0x536e,
  language: 0x22b59c,
  languageTag: 0x22b59d,
  codecId: 0x86,
  contentEncodings: 0x6d80,
  contentEncoding: 0x6240,
  contentCompression: 0x5034,
  compressionAlgorithm: 0x4254,
  compressionSettings: 0x4255,
  cues: 0x1c53bb6b,
  cuePoint: 0xbb,
  cueTime: 0xb3,
  cueTrackPositions: 0xb7,
  cueTrack: 0xf7,
  cueClusterPosition: 0xf1,
  cueDuration: 0xb2,
  cluster: 0x1f43b675,
  timestamp: 0xe7,
  simpleBlock: 0xa3,
  blockGroup: 0xa0,
  block: 0xa1,
  blockDuration: 0x9b,
} as const;

export interface Element {
  id: number;
  /** Where its value lies. The end is Infinity when the writer did not know it. */
  start: number;
  end: number;
}

const MAX_HEADER_BYTES = 12;

const lengthAt = (bytes: Uint8Array, at: number): number => Math.clz32(bytes[at] ?? 0) - 23;

/** A number whose first byte says how long it is. */
export function variable(bytes: Uint8Array, at: number): { value: number; length: number } {
  const length = lengthAt(bytes, at);
  const first = (bytes[at] ?? 0) & (0xff >> length);
  const rest = bytes.subarray(at + 1, at + length);
  const isUnknown = length > 0 && first === 0xff >> length && rest.every((byte) => byte === 0xff);
  return { value: isUnknown ? Infinity : first * 256 ** (length - 1) + unsigned(rest), length };
}

/** Undefined where the bytes run out or make no sense. */
export function headerIn(bytes: Uint8Array, at: number): Element | undefined {
  const idLength = lengthAt(bytes, at);
  const size = variable(bytes, at + idLength);
  const start = at + idLength + size.length;
  if (idLength > 4 || size.length > 8 || start > bytes.length) return undefined;
  return { id: unsigned(bytes, at, idLength), start, end: start + size.value };
}

export async function elementAt(file: Readable, at: number): Promise<Element | undefined> {
  const header = headerIn(await file.read(at, at + MAX_HEADER_BYTES), 0);
  return header && { id: header.id, start: at + header.start, end: at + header.end };
}

/** The values of the first `most` children with this id. */
export function children(parent: Uint8Array | undefined, id: number, most: number): Uint8Array[] {
  const found = [];
  for (
    let at = 0, element;
    parent && found.length < most && (element = headerIn(parent, at));
    at = element.end
  )
    if (element.id === id) found.push(parent.subarray(element.start, element.end));
  return found;
}

export const child = (parent: Uint8Array | undefined, ...path: number[]): Uint8Array | undefined =>
  path.reduce((at, id) => children(at, id, 1)[0], parent);

export function floatIn(parent: Uint8Array | undefined, id: number): number | undefined {
  const bytes = child(parent, id);
  if (bytes?.length !== 4 && bytes?.length !== 8) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return bytes.length === 4 ? view.getFloat32(0) : view.getFloat64(0);
}

export function numberIn(parent: Uint8Array | undefined, id: number): number | undefined {
  const bytes = child(parent, id);
  return bytes?.length ? unsigned(bytes) : undefined;
}
