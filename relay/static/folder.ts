// Serves the folder opened for playback, to the host's own machine only.
import { randomBytes } from 'node:crypto';
import { stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename, dirname, join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { answer, answerJson, sendFile } from './files';
import { ifReadable, isInside, nameOnDisk, realPath } from './paths';
import { sendPieces, type Pieces } from './pieces';
import { walk } from './walk';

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

interface ListedFile {
  path: string;
  size: number;
  modifiedMs?: number;
  /** Given for added files, so that the player need not have a video unpacked to see whether it is whole. */
  isIncomplete?: boolean;
  /** It is fetched from another site as it is read. */
  isRemote?: boolean;
}

/** A file that is served as if it lay in the folder: one from an archive, or a video that a title keeps elsewhere. */
export interface AddedFile extends ListedFile {
  /** Its place on disk. An archive's file is unpacked when this is first called. */
  locate(): Promise<string>;
  /** Set for a file that has no place on disk. */
  pieces?: Pieces;
}

interface Listing {
  files: ListedFile[];
  /** Links that are not served, so that the player can say why. */
  links: { path: string; isBroken: boolean }[];
}

export class Folder {
  /** A secret in the address. A proxy on this machine can look exactly like the host's browser, but lacks it. */
  readonly token = randomBytes(16).toString('base64url');

  private readonly added: Map<string, AddedFile>;

  private constructor(
    added: readonly AddedFile[],
    private readonly root?: string,
    private readonly film?: string,
  ) {
    this.added = new Map(added.map((file) => [file.path, file]));
  }

  /** Given a film, it serves the folder that the film is in. Given no path, it serves only the added files. */
  static async open(path: string | undefined, added: readonly AddedFile[] = []): Promise<Folder> {
    if (path === undefined) return new Folder(added);
    if ((await stat(path)).isDirectory()) return new Folder(added, realPath(path) ?? path);
    return new Folder(added, realPath(dirname(path)) ?? dirname(path), nameOnDisk(path));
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
        name: film ? '' : basename(this.root ?? ''),
        film,
        files,
        links: wantsLinks ? links : undefined,
      };
      return answerJson(response, listing, { 'Cache-Control': 'no-store' });
    }
    const rest = path.slice(prefix.length);
    const name = ifReadable(() => decodeURIComponent(rest)) ?? '';
    // A page or an SVG in the folder must not run as this site.
    response.setHeader('Content-Security-Policy', "sandbox; default-src 'none'; style-src 'unsafe-inline'");
    response.setHeader('Cross-Origin-Resource-Policy', 'same-origin').setHeader('Cache-Control', 'no-cache');
    const file = this.added.get(name);
    if (file?.pieces) return sendPieces(request, response, file.pieces);
    const added = await file?.locate().catch(() => undefined);
    if (added) sendFile(request, response, dirname(added), `/${encodeURIComponent(basename(added))}`);
    else if (this.root && this.holds(this.root, name)) sendFile(request, response, this.root, `/${rest}`);
    else answer(response, 404, 'Not found.');
  }

  /** Links are followed first, so that one cannot lead outside. Only the film that was named may be such a link. */
  private holds(root: string, path: string): boolean {
    const real = realPath(join(root, path));
    return path === this.film || (real !== undefined && isInside(root, real));
  }

  private async list(): Promise<Listing> {
    const added = [...this.added.values()].map(({ path, size, modifiedMs, isIncomplete, isRemote }) => ({
      path,
      size,
      modifiedMs,
      isIncomplete,
      isRemote,
    }));
    const listing: Listing = { files: [], links: [] };
    // An opened archive is left out, because its files are listed.
    const opened = new Set(
      added.flatMap(({ path }) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index))),
    );
    for (const entry of this.root ? walk(this.root, { named: this.film }) : []) {
      if (entry.kind === 'link') listing.links.push({ path: entry.path, isBroken: entry.isBroken });
      else if (!opened.has(entry.path))
        listing.files.push({ path: entry.path, size: entry.size, modifiedMs: entry.modifiedMs });
      // A large folder on a slow drive must not hold up the votes.
      await nextTurn();
    }
    return { ...listing, files: [...listing.files, ...added] };
  }
}
