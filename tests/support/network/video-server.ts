import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { listen } from './servers';

export interface Manners {
  ranges: boolean;
  /** Whether other sites' pages may read the file. */
  cors: boolean;
  /** Nothing from this share of the file onwards is sent: the request hangs. */
  hangsFrom: number;
}

/** Somebody else's web server, with one video on it. Its manners can be changed while it runs. */
export async function serveVideo(path: string, given: Partial<Manners> = {}) {
  const manners: Manners = { ranges: true, cors: false, hangsFrom: 1, ...given };
  const bytes = readFileSync(path);
  const server = createServer((request, response) => {
    const [, from, to] = (manners.ranges && /(\d+)-(\d*)/.exec(request.headers.range ?? '')) || [];
    const [start, end] = [Number(from ?? 0), to ? Number(to) + 1 : bytes.length];
    if (manners.cors) response.setHeader('Access-Control-Allow-Origin', '*');
    if (from) response.setHeader('Content-Range', `bytes ${start}-${end - 1}/${bytes.length}`);
    response.writeHead(from ? 206 : 200, { 'Content-Length': end - start, 'Cache-Control': 'no-store' });
    const limit = Math.floor(bytes.length * manners.hangsFrom);
    if (end <= limit || request.method === 'HEAD') response.end(bytes.subarray(start, end));
    else response.write(bytes.subarray(start, limit));
  });
  return { manners, address: `http://127.0.0.1:${await listen(server)}/${basename(path)}` };
}
