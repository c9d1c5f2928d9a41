// Serves the folder opened for playback, to the host's own machine only.
import { randomBytes } from 'node:crypto';
import { readdir, realpath, stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename, dirname, join, sep } from 'node:path';
import { answer, answerJson, sendFile } from './files';

export const MAX_DEPTH = 4;
/** Beside a film that was named, which may lie in a folder full of other things. */
export const MAX_DEPTH_BESIDE = 3;
export const MAX_FILES = 5000;
const PROXY_HEADERS = [
  'forwarded',
  'via',
  'x-forwarded-for',
  'x-forwarded-host',
  'x-real-ip',
  'cf-connecting-ip',
];

/** The Host header is checked because a hostile page can point a name of its own at 127.0.0.1. */
export function isFromThisMachine({ socket, headers }: IncomingMessage): boolean {
  return (
    /^(::1|(::ffff:)?127\.[\d.]+)$/.test(socket.remoteAddress ?? '') &&
    /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i.test(headers.host ?? '') &&
    !PROXY_HEADERS.some((name) => name in headers)
  );
}

/** Both are real paths. */
export const isInside = (root: string, path: string): boolean =>
  path.startsWith(root.endsWith(sep) ? root : root + sep);

interface Listing {
  files: { path: string; size: number }[];
  /** Links that are not served, so that the player can say why. */
  links: { path: string; isBroken: boolean }[];
}

export class Folder {
  /** A proxy on this machine can look exactly like the host's browser, but it does not know this. */
  readonly token = randomBytes(16).toString('base64url');

  private constructor(
    private readonly root: string,
    private readonly film?: string,
  ) {}

  /** Given a film, it serves the folder that the film is in. */
  static async open(path: string): Promise<Folder> {
    if ((await stat(path)).isDirectory()) return new Folder(await realpath(path));
    return new Folder(await realpath(dirname(path)), basename(path));
  }

  async serve(request: IncomingMessage, response: ServerResponse, path: string): Promise<void> {
    const prefix = `/folder/${this.token}/`;
    if (!isFromThisMachine(request))
      return answer(response, 403, 'The film is only for the computer that opened it.');
    if (!path.startsWith(prefix)) return answer(response, 404, 'Not found.');
    if (path === prefix) {
      const { film } = this;
      const { files, links } = await this.list();
      const wantsLinks = request.url?.endsWith('?links');
      const listing = {
        name: film ? '' : basename(this.root),
        film,
        files,
        links: wantsLinks ? links : undefined,
      };
      return answerJson(response, listing, { 'Cache-Control': 'no-store' });
    }
    const rest = path.slice(prefix.length);
    if (!(await this.holds(rest))) return answer(response, 404, 'Not found.');
    // A page or an SVG in the folder must not run as this site.
    response.setHeader('Content-Security-Policy', "sandbox; default-src 'none'; style-src 'unsafe-inline'");
    response.setHeader('Cross-Origin-Resource-Policy', 'same-origin').setHeader('Cache-Control', 'no-cache');
    sendFile(request, response, this.root, `/${rest}`);
  }

  /** Links are followed first, so that one cannot lead outside. Only the film that was named may be such a link. */
  private async holds(encoded: string): Promise<boolean> {
    try {
      if (decodeURIComponent(encoded) === this.film) return true;
      return isInside(this.root, await realpath(join(this.root, decodeURIComponent(encoded))));
    } catch {
      return false;
    }
  }

  /** Shallowest first, so that a huge subfolder cannot crowd out the film. */
  private async list(): Promise<Listing> {
    const { files, links }: Listing = { files: [], links: [] };
    const maxDepth = this.film ? MAX_DEPTH_BESIDE : MAX_DEPTH;
    const folders: string[][] = [[]];
    for (const parts of folders) {
      const names = (await readdir(join(this.root, ...parts)).catch((): string[] => [])).sort();
      for (const name of names.sort((a, b) => Number(b === this.film) - Number(a === this.film))) {
        if (files.length + links.length + folders.length >= MAX_FILES) return { files, links };
        const path = [...parts, name];
        if (name.startsWith('.') || name === 'node_modules') continue;
        const stats = await stat(join(this.root, ...path)).catch(() => undefined);
        if (!(await this.holds(path.map(encodeURIComponent).join('/'))))
          links.push({ path: path.join('/'), isBroken: !stats });
        else if (stats?.isFile()) files.push({ path: path.join('/'), size: stats.size });
        else if (stats?.isDirectory() && path.length < maxDepth) folders.push(path);
      }
    }
    return { files, links };
  }
}
