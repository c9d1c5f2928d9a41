// Asks another site for one file. The player and the command each bring their own way to send and to store.
import { parseUrl } from '../../shared/url';
import type { Source } from '../files/source';
import { LinkError, failure } from './failure';

/** A server that sends nothing for this long is given up on. */
const PATIENCE_MS = 30_000;

export type Chunks = AsyncGenerator<Uint8Array, void>;

export interface Web {
  /** Follows redirects, and sends no credentials. Throws a LinkError if there is no answer that may be read. */
  send(address: string, init: { headers: Record<string, string>; signal: AbortSignal }): Promise<Response>;
  /** Stores a download, which may be too large for memory. */
  keep(path: string, chunks: Chunks): Promise<Source>;
  /** `total` is 0 where it is not known. */
  onProgress(bytes: number, total: number): void;
  /** Ends every request. */
  signal?: AbortSignal;
}

export interface Answer {
  /** Where the redirects ended. */
  address: string;
  /** True if it holds only the range that was asked for. */
  isPart: boolean;
  isPage: boolean;
  /** 0 if the server does not say. */
  size: number;
  chunks: Chunks;
  /** Drops what has not been read. */
  end(): void;
}

export const isLink = (text: string): boolean => /^https?:\/\//i.test(text);

/** Throws for anything but a web address with no password in it. */
export function checkedLink(address: string): URL {
  const url = parseUrl(address);
  if (!url || !isLink(url.href) || url.username || url.password) throw failure('linkInvalid');
  url.hash = '';
  return url;
}

function refusalOf(status: number, address: string): LinkError {
  if (status === 404 || status === 410) return failure('linkMissing', address, status);
  return failure([401, 403, 407].includes(status) ? 'linkLogin' : 'linkStatus', address, status);
}

/** Throws a LinkError, or the signal's reason, here or while the chunks are read. */
export async function ask(web: Web, address: string, headers: Record<string, string> = {}): Promise<Answer> {
  const request = new AbortController();
  function end(): void {
    request.abort();
    web.signal?.removeEventListener('abort', end);
  }
  async function patiently<Result>(step: Promise<Result>): Promise<Result> {
    const timer = setTimeout(end, PATIENCE_MS);
    try {
      return await step;
    } catch (error) {
      const isLate = request.signal.aborted;
      end();
      web.signal?.throwIfAborted();
      if (isLate) throw failure('linkSilent', address);
      throw error instanceof LinkError ? error : failure('linkCutShort', address);
    } finally {
      clearTimeout(timer);
    }
  }
  async function* chunksIn({ body }: Response): Chunks {
    const reader = body?.getReader();
    try {
      for (let next; reader && !(next = await patiently(reader.read())).done;) yield next.value;
    } finally {
      end();
    }
  }

  web.signal?.throwIfAborted();
  web.signal?.addEventListener('abort', end);
  const response = await patiently(web.send(address, { headers, signal: request.signal }));
  if (!response.ok) {
    end();
    throw refusalOf(response.status, address);
  }
  return {
    address: response.url || address,
    isPart: response.status === 206,
    isPage: /html/i.test(response.headers.get('Content-Type') ?? ''),
    size: Number(response.headers.get('Content-Length')) || 0,
    chunks: chunksIn(response),
    end,
  };
}

/** Passes chunks on, and tells `onCount` how many bytes have come so far. It may throw, to stop them. */
export async function* counting(chunks: Chunks, onCount: (bytes: number) => void): Chunks {
  let bytes = 0;
  for await (const chunk of chunks) {
    onCount((bytes += chunk.length));
    yield chunk;
  }
}

/** Reads until there are `least` bytes or no more, and leaves the rest to be read. */
export async function startOf(chunks: Chunks, least: number): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for (let next; length < least && !(next = await chunks.next()).done; length += next.value.length)
    parts.push(next.value);
  const bytes = new Uint8Array(length);
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

/** The whole answer, which may not be over `most` bytes. */
export async function bytesOf({ chunks, address, end }: Answer, most: number): Promise<Uint8Array> {
  const bytes = await startOf(chunks, most + 1);
  end();
  if (bytes.length > most) throw failure('linkTooLarge', address);
  return bytes;
}
