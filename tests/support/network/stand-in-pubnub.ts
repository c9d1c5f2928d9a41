// A loopback stand-in for PubNub's publish and subscribe, as its SDK meets them over HTTP.
import { once } from 'node:events';
import { type IncomingMessage, type RequestListener, type ServerResponse, createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { inflateSync } from 'node:zlib';
import type { Listener, Seat } from '../../../shared/transport/transport';
import { openDirect } from './pubnub-client';
import { type Answer, PubNubService } from './pubnub-service';

const KEYS = { publishKey: 'pub-c-test', subscribeKey: 'sub-c-test' };

export type StandIn = Awaited<ReturnType<typeof startPubNub>>;

export async function startPubNub(tls?: { key: string; cert: string }) {
  const service = new PubNubService();

  function reply(response: ServerResponse, status: number, body: unknown) {
    service.travel(() =>
      response
        .writeHead(status, { 'Content-Type': 'text/javascript; charset="UTF-8"' })
        .end(JSON.stringify(body)),
    );
  }
  const refuse = (response: ServerResponse, { status, error }: { status: number; error: string }) =>
    reply(response, status, { status, error: true, message: error, service: 'Access Manager' });

  async function publish(request: IncomingMessage, response: ServerResponse, url: URL) {
    const [, , publishKey, subscribeKey, , channel = '', , inPath] = url.pathname
      .split('/')
      .map(decodeURIComponent);
    const body = await buffer(request);
    const json = inPath || String(request.headers['content-encoding'] ? inflateSync(body) : body);
    const answer =
      publishKey === KEYS.publishKey && subscribeKey === KEYS.subscribeKey
        ? service.publish(channel, json, url.searchParams.get('uuid'), url.searchParams.get('store') !== '0')
        : service.refuse(400, 'Invalid Key');
    if (!('error' in answer)) reply(response, 200, [1, 'Sent', String(answer.token)]);
    else if (answer.status === 400) reply(response, 400, [0, answer.error, '0']);
    else refuse(response, answer);
  }

  function subscribe(response: ServerResponse, url: URL) {
    const [, , , subscribeKey, channels = ''] = url.pathname.split('/').map(decodeURIComponent);
    function answer(result: Answer) {
      if ('error' in result) return refuse(response, result);
      const m = result.messages.map(({ publishToken, channel, data, from }) => ({
        a: '0',
        f: 0,
        c: channel,
        d: data,
        i: from,
        k: subscribeKey,
        p: { t: String(publishToken), r: 1 },
      }));
      reply(response, 200, { t: { t: String(result.token), r: 1 }, m });
    }
    if (subscribeKey !== KEYS.subscribeKey) return answer(service.refuse(400, 'Invalid Subscribe Key'));
    if (response.destroyed) return;
    const since = BigInt(url.searchParams.get('tt') ?? 0);
    response.on(
      'close',
      service.subscribe(channels.split(',').sort(), since, answer, url.searchParams.get('uuid') ?? ''),
    );
  }

  function handle(request: IncomingMessage, response: ServerResponse) {
    service.counts.requests++;
    response.setHeader('Access-Control-Allow-Origin', '*').setHeader('Access-Control-Allow-Headers', '*');
    const url = new URL(request.url ?? '', 'http://stand-in');
    if (request.method === 'OPTIONS') return response.end();
    if (url.pathname.startsWith('/publish/'))
      return void publish(request, response, url).catch(() => response.destroy());
    if (url.pathname.startsWith('/v2/subscribe/')) return subscribe(response, url);
    service.counts.other++;
    reply(response, 200, { status: 200, message: 'OK', service: 'Presence' });
  }

  const options = { maxHeaderSize: 128 * 1024 };
  const take: RequestListener = (request, response) => service.travel(() => handle(request, response));
  const server = tls ? createSecureServer({ ...options, ...tls }, take) : createServer(options, take);
  await once(server.listen({ host: '127.0.0.1', port: 0, backlog: 2048 }), 'listening');
  const origin = `${tls ? 'https' : 'http'}://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return Object.assign(service, {
    /** The real transport, without the SDK and HTTP. */
    direct: (seat: Seat, listener: Listener, isDeaf?: () => boolean) =>
      openDirect(service, seat, listener, isDeaf),
    server,
    config: { type: 'pubnub' as const, ...KEYS, origin },
    env: {
      PUBNUB_PUBLISH_KEY: KEYS.publishKey,
      PUBNUB_SUBSCRIBE_KEY: KEYS.subscribeKey,
      PUBNUB_ORIGIN: origin,
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  });
}
