import { assText } from '../subtitles/ass';
import { MAX_CUE_LETTERS } from '../subtitles/cue';
import { decodeText } from '../text/decode';
import type { Track } from './container';
import { ID, child, numberIn } from './ebml';

/** Turns the bytes of one block into a cue's text. */
export type Unpack = (bytes: Uint8Array) => Promise<string>;

const COMPRESSION = { zlib: 0, strippedHeader: 3 };
/** Text does not compress further than this. A block that does is damaged. */
const MAX_RATIO = 100;
const MAX_HEADER_BYTES = 256;

const FORMATS: [RegExp, (text: string) => string][] = [
  [/^S_TEXT\/(UTF8|ASCII|WEBVTT)$/, (text) => text],
  // Eight fields come before the words.
  [/^S_(TEXT\/)?(ASS|SSA)$/, (text) => assText(text.split(',').slice(8).join(','))],
  // An id and the settings each have a line before the words.
  [/^D_WEBVTT\/(SUBTITLES|CAPTIONS)$/, (text) => text.split('\n').slice(2).join('\n')],
];

async function inflated(bytes: Uint8Array): Promise<Uint8Array> {
  const most = Math.min(bytes.length * MAX_RATIO, MAX_CUE_LETTERS);
  const reader = new Blob([new Uint8Array(bytes)])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .getReader();
  const chunks: Uint8Array[] = [];
  for (let length = 0, next; !(next = await reader.read()).done;) {
    chunks.push(next.value);
    if ((length += next.value.length) <= most) continue;
    await reader.cancel();
    throw new Error('damaged block');
  }
  return Uint8Array.from(chunks.flatMap((chunk) => [...chunk]));
}

/** Undefined for a track that holds no text. */
export function unpacker({ codecId }: Track, entry: Uint8Array): Unpack | undefined {
  const wordsOf = FORMATS.find(([pattern]) => pattern.test(codecId))?.[1];
  if (!wordsOf) return undefined;
  const read = (bytes: Uint8Array): string => wordsOf(decodeText(bytes.subarray(0, MAX_CUE_LETTERS)).text);
  const encoding = child(entry, ID.contentEncodings, ID.contentEncoding);
  if (!encoding) return async (bytes) => read(bytes);
  const compression = child(encoding, ID.contentCompression);
  const algorithm = compression && (numberIn(compression, ID.compressionAlgorithm) ?? COMPRESSION.zlib);
  if (algorithm === COMPRESSION.zlib) return async (bytes) => read(await inflated(bytes));
  const header = child(compression, ID.compressionSettings) ?? [];
  if (algorithm !== COMPRESSION.strippedHeader || header.length > MAX_HEADER_BYTES) return undefined;
  return async (bytes) => read(Uint8Array.from([...header, ...bytes.subarray(0, MAX_CUE_LETTERS)]));
}
