// Serves the built web site: the remote, the tally under /screen/, the player under /play/, and the page host.
import { existsSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import { sendFile } from './files';
import { CACHE_FOREVER, headersFor, playerPolicy } from './headers';

const GZIPPED_TYPES: Record<string, string> = {
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
};

const PAGES = new Map<string | undefined, string>([
  ['play', '/play/index.html'],
  ['screen', '/screen.html'],
]);

export function serveWeb(
  request: IncomingMessage,
  response: ServerResponse,
  root: string,
  path: string,
): void {
  const page = PAGES.get(path.split('/')[1]) ?? '/index.html';
  const file = extname(path) && !/^\/(remote|screen)\//.test(path) ? path : page;
  const policy = response.getHeader('Content-Security-Policy');
  if (file === '/play/index.html' && typeof policy === 'string')
    response.setHeader('Content-Security-Policy', playerPolicy(policy));
  for (const [name, value] of Object.entries(headersFor(file) ?? {})) response.setHeader(name, value);
  const isAsset = /^(\/play)?\/assets\/[\w.-]+$/.test(file);
  response.setHeader('Cache-Control', isAsset ? CACHE_FOREVER : 'no-cache');

  const type = GZIPPED_TYPES[extname(file)];
  const mayBeGzipped = isAsset || file === '/index.html' || /^\/host(\/[a-z]+)*\.js$/.test(file);
  if (!mayBeGzipped || !type || !existsSync(join(root, `${file}.gz`)))
    return sendFile(request, response, root, file);
  response.setHeader('Vary', 'Accept-Encoding');
  if (!request.headers['accept-encoding']?.includes('gzip')) return sendFile(request, response, root, file);
  response.setHeader('Content-Type', type).setHeader('Content-Encoding', 'gzip');
  sendFile(request, response, root, `${file}.gz`);
}
