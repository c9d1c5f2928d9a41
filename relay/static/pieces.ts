// Serves a file that is not on disk, such as one of a published film, by reading it piece by piece.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { answer } from './files';

/** Each piece may cost a request. They start small, so that a scene starts soon, and grow. */
const PIECE_BYTES = { first: 256 * 1024, most: 4 * 1024 * 1024 };

export interface Pieces {
  size: number;
  /** Empty where no browser needs one. */
  type: string;
  read(start: number, end: number): Promise<Uint8Array>;
}

export async function sendPieces(
  request: IncomingMessage,
  response: ServerResponse,
  { size, type, read }: Pieces,
): Promise<void> {
  // Browsers ask for no other kind of range, and a server may answer any other with the whole file.
  const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? '') ?? [];
  const [start, end] = [Number(from ?? 0), to ? Math.min(Number(to) + 1, size) : size];
  if (from && start >= end)
    return answer(response.setHeader('Content-Range', `bytes */${size}`), 416, 'No such range.');

  async function* pieces(): AsyncGenerator<Uint8Array> {
    for (let at = start, length = PIECE_BYTES.first; at < end;) {
      const piece = await read(at, Math.min(at + length, end));
      if (piece.length === 0) throw new Error('The file is shorter than it was said to be.');
      yield piece.subarray(0, end - at);
      at += piece.length;
      length = Math.min(length * 2, PIECE_BYTES.most);
    }
  }
  if (from) response.setHeader('Content-Range', `bytes ${start}-${end - 1}/${size}`);
  response.writeHead(from ? 206 : 200, {
    'Accept-Ranges': 'bytes',
    'Content-Length': end - start,
    'Content-Type': type || 'application/octet-stream',
  });
  // A failure breaks the connection, which the player reports as it does for a drive that is pulled out.
  await pipeline(request.method === 'HEAD' ? [] : pieces(), response).catch(() => undefined);
}
