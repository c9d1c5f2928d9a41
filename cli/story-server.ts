// Serves a web story to the host's own browser. A story is somebody else's code, so it gets an origin of its own.
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import { type IncomingMessage, type Server, type ServerResponse, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, dirname, join, relative, sep } from 'node:path';
import { answer, sendFile } from '../relay/files';
import { isFromThisMachine } from '../relay/folder';
import { isInside, isPlainAddress, realPath } from '../relay/paths';
import { STORY_MARK } from '../shared/story-mark';

/** Not `localhost`, which is the site's name: cookies ignore ports. */
const HOST = '127.0.0.1';
const PORTS = { first: 20_000, count: 10_000 };
/** A story may lie among the host's other downloads, so only what pages are made of is served. */
const WEB_FILE =
  /\.(x?html?|[cm]?js|json|css|txt|xml|md|ink|twee|wasm|webmanifest|png|jpe?g|gif|webp|avif|svg|ico|bmp|mp[34]|m4[av]|aac|og[agv]|opus|wav|flac|webm|mov|vtt|srt|woff2?|[ot]tf|eot)$/i;

export interface StoryServer {
  /** Opening this lets a browser in, and leads to the story. */
  address: string;
  close(): Promise<void>;
}

/** The scripts and styles above its folder that a page names, as ChoiceScript's does, by the path that is asked for. */
async function namedAbove(page: string): Promise<Map<string, string>> {
  const links = (await readFile(page, 'latin1')).matchAll(
    /(?:src|href)=["']?((?:\.\.\/)+)([\w./-]+\.(?:js|css))\b/g,
  );
  return new Map([...links].map(([, up = '', rest = '']) => [`/${rest}`, join(dirname(page), up, rest)]));
}

/** Links are followed first, so that one cannot lead outside. */
async function fileWithin(root: string, path: string): Promise<string | undefined> {
  try {
    const real = realPath(join(root, decodeURIComponent(path), path.endsWith('/') ? 'index.html' : ''));
    if (!real || !isPlainAddress(path) || !isInside(root, real)) return undefined;
    const isHidden = relative(root, real)
      .split(sep)
      .some((part) => part.startsWith('.'));
    const isServed = !isHidden && WEB_FILE.test(real);
    return isServed && (await stat(real)).isFile() ? real : undefined;
  } catch {
    return undefined;
  }
}

/** Saved games belong to an origin, so a story gets the same port each time, if that is free. */
async function listen(server: Server, page: string): Promise<number> {
  const usual = PORTS.first + (createHash('sha256').update(page).digest().readUInt32BE() % PORTS.count);
  await once(server.listen(usual, HOST), 'listening').catch(() => once(server.listen(0, HOST), 'listening'));
  return (server.address() as AddressInfo).port;
}

export async function serveStory(path: string): Promise<StoryServer> {
  const page = realPath(path) ?? path;
  const above = await namedAbove(page);
  // A proxy on this machine can look exactly like the host's browser, but it does not know this.
  const token = randomBytes(16).toString('base64url');

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [asked = '/'] = (request.url ?? '/').split('?');
    const cookie = `story-${request.socket.localPort}=${token}`;
    const isLetIn = asked === `/${token}` || request.headers.cookie?.split('; ').includes(cookie);
    if (!isFromThisMachine(request) || !isLetIn)
      return answer(
        response,
        403,
        'The story is only for the browser that opened it. Use the address in the terminal.',
      );
    if (asked === `/${token}`) {
      const location = `/${encodeURIComponent(basename(page))}`;
      return void response
        .writeHead(302, { location, 'Set-Cookie': `${cookie}; HttpOnly; SameSite=Lax` })
        .end();
    }
    const file = above.get(asked) ?? (await fileWithin(dirname(page), asked));
    if (!file) return answer(response, 404, 'Not found.');
    response.setHeader('Cross-Origin-Resource-Policy', 'same-origin').setHeader('Cache-Control', 'no-cache');
    response.setHeader('Server-Timing', STORY_MARK);
    sendFile(request, response, dirname(file), `/${encodeURIComponent(basename(file))}`);
  }

  const server = createServer((request, response) => void serve(request, response));
  return {
    address: `http://${HOST}:${await listen(server, page)}/${token}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
