// Somebody else's static host, with films on it. Like GitHub Pages it lists no folder, minds letter case, and adds a
// folder's last slash by a redirect.
import { type IncomingHttpHeaders, type RequestListener, createServer } from 'node:http';
import { contentTypeOf } from '../../../stories/files/content-types';
import { listen } from './servers';

/** A function answers for its path by itself. */
export type Hosted = Record<string, string | Uint8Array | RequestListener>;

export const LIST = 'show-of-hands.json';

/** A published film in a folder: its page, its list, and its files under names of the host's own. */
export function hostedFilm(
  folder: string,
  title: string,
  files: Record<string, string | Uint8Array>,
  more = {},
): Record<string, string | Uint8Array> {
  const listed = Object.entries(files).map(([path, content]) => ({
    path,
    size: Buffer.byteLength(content),
    at: `film/${path.toLowerCase()}`,
  }));
  return {
    [`${folder}index.html`]: '<!doctype html><script src="assets/player.js"></script>',
    [`${folder}${LIST}`]: JSON.stringify({ version: 1, kind: 'film', title, files: listed, ...more }),
    ...Object.fromEntries(listed.map(({ path, at }) => [folder + at, files[path]])),
  };
}

/** `titles` gives each title's path by its name. */
export const hostedShelf = (
  folder: string,
  title: string,
  titles: Record<string, string>,
): Record<string, string> => ({
  [`${folder}${LIST}`]: JSON.stringify({
    version: 1,
    kind: 'shelf',
    title,
    titles: Object.entries(titles).map(([name, list]) => ({ title: name, list })),
  }),
});

export const redirectTo =
  (Location: string): RequestListener =>
  (_, response) =>
    response.writeHead(302, { Location }).end();

/** Sends this much of an answer that should be twice as long, and then hangs, or hangs up. */
export const halfOf =
  (start: string | Uint8Array, then: 'hang' | 'close'): RequestListener =>
  (_, response) => {
    response.writeHead(200, { 'Content-Length': 2 * start.length });
    response.write(start, () => then === 'close' && response.destroy());
  };

/** `files` may be changed while it runs. */
export async function serveFilms(files: Hosted, { ranges = true, cors = true, name = '127.0.0.1' } = {}) {
  const requests: { path: string; headers: IncomingHttpHeaders }[] = [];
  const server = createServer((request, response) => {
    const path = decodeURIComponent(new URL(request.url ?? '', 'http://host').pathname.slice(1));
    requests.push({ path, headers: request.headers });
    if (`${path}/index.html` in files) return response.writeHead(301, { Location: `/${path}/` }).end();
    if (cors) response.setHeader('Access-Control-Allow-Origin', '*');
    const file = path.replace(/\/$/, '/index.html');
    const content = files[file];
    if (typeof content === 'function') return content(request, response);
    if (content === undefined)
      return response.writeHead(404, { 'Content-Type': 'text/html' }).end('<h1>404</h1>');
    const bytes = Buffer.from(content);
    const [, from, to] = (ranges && /(\d+)-(\d*)/.exec(request.headers.range ?? '')) || [];
    const [start, end] = [Number(from ?? 0), Math.min(to ? Number(to) + 1 : Infinity, bytes.length)];
    if (from) response.setHeader('Content-Range', `bytes ${start}-${end - 1}/${bytes.length}`);
    response.writeHead(from ? 206 : 200, {
      'Content-Length': end - start,
      'Content-Type': contentTypeOf(file),
    });
    response.end(bytes.subarray(start, end));
  });
  const host = `${name}:${await listen(server)}`;
  return {
    host,
    requests,
    at: (path: string) => `http://${host}/${path}`,
    asked: () => requests.map(({ path }) => path),
  };
}
