import { assText } from '../subtitles/ass';
import { decodeText } from '../text/decode';
import type { Track } from './container';
import { ID, child, numberIn } from './ebml';

/** Turns the bytes of one block into a cue's text. */
export type Unpack = (bytes: Uint8Array) => Promise<string>;

const COMPRESSION = { zlib: 0, strippedHeader: 3 };

const FORMATS: [RegExp, (text: string) => string][] = [
  [/^S_TEXT\/(UTF8|ASCII|WEBVTT)$/, (text) => text],
  // Eight fields come before the words.
  [/^S_(TEXT\/)?(ASS|SSA)$/, (text) => assText(text.split(',').slice(8).join(','))],
  // An id and the settings each have a line before the words.
  [/^D_WEBVTT\/(SUBTITLES|CAPTIONS)$/, (text) => text.split('\n').slice(2).join('\n')],
];

/** Undefined for a track that holds no text. */
export function unpacker({ codecId }: Track, entry: Uint8Array): Unpack | undefined {
  const wordsOf = FORMATS.find(([pattern]) => pattern.test(codecId))?.[1];
  if (!wordsOf) return undefined;
  const read = (bytes: Uint8Array): string => wordsOf(decodeText(bytes).text);
  const encoding = child(entry, ID.contentEncodings, ID.contentEncoding);
  if (!encoding) return async (bytes) => read(bytes);
  const compression = child(encoding, ID.contentCompression);
  const algorithm = compression && (numberIn(compression, ID.compressionAlgorithm) ?? COMPRESSION.zlib);
  if (algorithm === COMPRESSION.strippedHeader)
    return async (bytes) =>
      read(Uint8Array.of(...(child(compression, ID.compressionSettings) ?? []), ...bytes));
  if (algorithm !== COMPRESSION.zlib) return undefined;
  return async (bytes) => {
    const inflated = new Blob([new Uint8Array(bytes)])
      .stream()
      .pipeThrough(new DecompressionStream('deflate'));
    return read(new Uint8Array(await new Response(inflated).arrayBuffer()));
  };
}
