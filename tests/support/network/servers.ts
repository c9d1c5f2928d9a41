import { once } from 'node:events';
import { type RequestListener, createServer } from 'node:http';
import type { AddressInfo, Server } from 'node:net';
import { dirname, join, resolve } from 'node:path';
import sirv from 'sirv';
import { type Relay, type RelayOptions, startRelay } from '../../../relay/server';
import { ROOT } from '../../../scripts/bootstrap/dependencies.mjs';
import { afterwards } from '../cleanup';
import { blankVideo } from '../media/video';

export async function listen(server: Server & { closeAllConnections?(): void }): Promise<number> {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterwards(() => {
    server.close();
    server.closeAllConnections?.();
  });
  return (server.address() as AddressInfo).port;
}

/** For a program that must be told its port. */
export async function freePort(): Promise<number> {
  const server = createServer();
  const port = await listen(server);
  await once(server.close(), 'close');
  return port;
}

/** Phones are sent to party.test: plain HTTP under a name that is not localhost, as on a LAN. */
export async function testRelay(options: Partial<RelayOptions> = {}): Promise<Relay> {
  const relay = await startRelay({
    hosts: ['127.0.0.1'],
    port: 0,
    webRoot: join(ROOT, 'dist/web'),
    joinUrl: (port) => `http://party.test:${port}`,
    ...options,
  });
  afterwards(relay.close);
  return relay;
}

/** The fixture pages, with reveal.js from npm, the demo's pictures and a blank film beside them. */
export function serveFixtures(): Promise<number> {
  const folders = [
    'tests/fixtures',
    'node_modules/reveal.js/dist',
    'player/demo',
    dirname(blankVideo('film.mp4', 600)),
  ];
  const notFound: RequestListener = (_, response) => response.writeHead(404).end();
  const handle = folders.reduceRight<RequestListener>((next, folder) => {
    const serve = sirv(resolve(ROOT, folder), { dev: true });
    return (request, response) => serve(request, response, () => next(request, response));
  }, notFound);
  return listen(createServer(handle));
}
