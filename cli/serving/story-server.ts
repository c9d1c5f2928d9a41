// Serves a web story to the host's own browser. A story is somebody else's code, so it gets an origin of its own.
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import { type IncomingMessage, type Server, type ServerResponse, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, dirname, join, relative, sep } from 'node:path';
import { decodePage, isWebFile } from '../../stories/files/web-story';
import { answer, sendFile } from '../../relay/static/files';
import { isFromThisMachine } from '../../relay/static/folder';
import { findOnDisk, isInside, realPath } from '../../relay/static/paths';
import { STORY_MARK } from '../../shared/page-link/story-mark';
import { percentDecoded } from '../../shared/text/file-names';
import { withHostTag } from './host-tag';

/** Not `localhost`, which is the site's name: cookies ignore ports. */
const HOST = '127.0.0.1';
const PORTS = { first: 20_000, count: 10_000 };

export interface StoryServer {
  /** Opening this lets a browser in, and leads to the story. */
  address: string;
  /** From now on, each page starts a party of its own through this site, unless the extension is its host. */
  hostThrough(site: string): void;
  close(): Promise<void>;
}

/** Scripts and styles that a page loads from above its folder, as ChoiceScript's does. Maps a request's path to the file. */
async function namedAbove(page: string): Promise<Map<string, string>> {
  const links = (await readFile(page, 'latin1')).matchAll(
    /(?:src|href)=["']?((?:\.\.\/)+)([\w./-]+\.(?:js|css))\b/g,
  );
  return new Map([...links].map(([, up = '', rest = '']) => [`/${rest}`, join(dirname(page), up, rest)]));
}

/** The file that a request's path means, if it may be served. Links are followed first, so that one cannot lead outside. */
async function fileWithin(root: string, asked: string): Promise<string | undefined> {
  const found = findOnDisk(root, percentDecoded(asked) + (asked.endsWith('/') ? 'index.html' : ''));
  const real = found && realPath(found);
  if (!real || !isInside(root, real) || !isWebFile(real)) return undefined;
  const isHidden = relative(root, real)
    .split(sep)
    .some((part) => part.startsWith('.'));
  return !isHidden && (await stat(real).catch(() => undefined))?.isFile() ? real : undefined;
}

/** Saved games belong to an origin, so a story gets the same port each time, if that is free. */
async function listen(server: Server, page: string): Promise<number> {
  const usual = PORTS.first + (createHash('sha256').update(page).digest().readUInt32BE() % PORTS.count);
  await once(server.listen(usual, HOST), 'listening').catch(() => once(server.listen(0, HOST), 'listening'));
  return (server.address() as AddressInfo).port;
}

/** `home` is where the story is kept, if the page is an unpacked copy. */
export async function serveStory(path: string, home?: string): Promise<StoryServer> {
  const page = realPath(path) ?? path;
  const above = await namedAbove(page);
  // A secret in the address. A proxy on this machine can look exactly like the host's browser, but lacks it.
  const token = randomBytes(16).toString('base64url');
  let site: string | undefined;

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
    // A page in a frame, or one that a script fetches, is a part of the page that has the party.
    const isOwnWindow = (request.headers['sec-fetch-dest'] ?? 'document') === 'document';
    if (/\.html?$/i.test(file)) {
      const bytes = await readFile(file);
      const charset = decodePage(bytes).guessedEncoding ?? 'utf-8';
      response.setHeader('Content-Type', `text/html; charset=${charset}`);
      if (site && isOwnWindow) return void response.end(withHostTag(bytes, site));
    }
    sendFile(request, response, dirname(file), `/${encodeURIComponent(basename(file))}`);
  }

  const server = createServer(
    (request, response) => void serve(request, response).catch(() => response.destroy()),
  );
  return {
    address: `http://${HOST}:${await listen(server, home ?? page)}/${token}`,
    hostThrough: (address) => void (site = address),
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
