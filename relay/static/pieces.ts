// Serves a file that is not on disk, such as one of a published film, by reading it piece by piece.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { answer } from './files';

/** Each piece may cost a request. They start small, so that a scene starts soon, and grow. */
const PIECE_BYTES = { first: 256 * 1024, most: 4 * 1024 * 1024 };
const MOST_WHOLE_BYTES = 32 * 1024 * 1024;

export interface Pieces {
  size: number;
  /** Empty where no browser needs one. */
  type: string;
  read(start: number, end: number): Promise<Uint8Array>;
}

async function* piecesOf({ read }: Pieces, start: number, end: number): AsyncGenerator<Uint8Array> {
  for (
    let at = start, length = PIECE_BYTES.first;
    at < end;
    length = Math.min(length * 2, PIECE_BYTES.most)
  ) {
    const piece = await read(at, Math.min(at + length, end));
    if (piece.length === 0) throw new Error('The file is shorter than it was said to be.');
    yield piece.subarray(0, end - at);
    at += piece.length;
  }
}

/** A picture or a text comes in one read, and at its real length, which may not be the listed one. */
async function sendWhole(response: ServerResponse, { size, read }: Pieces): Promise<void> {
  const bytes = await read(0, size).catch(() => undefined);
  if (bytes) response.end(bytes);
  else answer(response, 502, 'The film’s host did not send it.');
}

export async function sendPieces(
  request: IncomingMessage,
  response: ServerResponse,
  file: Pieces,
): Promise<void> {
  const { size, type } = file;
  response.setHeader('Accept-Ranges', 'bytes').setHeader('Content-Type', type || 'application/octet-stream');
  // Browsers ask for no other kind of range, and a server may answer any other with the whole file.
  const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? '') ?? [];
  if (!from && size <= MOST_WHOLE_BYTES) return sendWhole(response, file);
  const [start, end] = [Number(from ?? 0), to ? Math.min(Number(to) + 1, size) : size];
  if (start >= end)
    return answer(response.setHeader('Content-Range', `bytes */${size}`), 416, 'No such range.');
  if (from) response.setHeader('Content-Range', `bytes ${start}-${end - 1}/${size}`);
  response.writeHead(from ? 206 : 200, { 'Content-Length': end - start });
  // A failure breaks the connection, which the player reports as it does for a drive that is pulled out.
  await pipeline(request.method === 'HEAD' ? [] : piecesOf(file, start, end), response).catch(
    () => undefined,
  );
}
