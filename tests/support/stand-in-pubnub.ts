// A loopback stand-in for PubNub's publish and subscribe, with its documented limits.
import { EventEmitter, once } from 'node:events';
import { type IncomingMessage, type RequestListener, type ServerResponse, createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { inflateSync } from 'node:zlib';
import type { Listener, Transport } from '../../shared/transport/transport';

const KEYS = { publishKey: 'pub-c-test', subscribeKey: 'sub-c-test' };
const MAX_BYTES = 32 * 1024;
const BUFFER = 100;

export async function startPubNub(tls?: { key: string; cert: string }) {
  const channels = new Map<string, { token: bigint; data: unknown; from: string | null }[]>();
  const polls = new Map<() => void, string>();
  const taps = new EventEmitter().setMaxListeners(0);
  let clock = BigInt(Date.now()) * 10_000n;

  const standIn = {
    /** Answers matching requests with this status instead. */
    fault: undefined as ((kind: 'publish' | 'subscribe') => number | undefined) | undefined,
    /** Subscribers of channels with this ending get nothing for now, and so fall behind. */
    stalled: undefined as string | undefined,
    /** Matching subscribe requests are never answered. A handshake is one without a timetoken. */
    ignores: undefined as ((kind: 'handshake' | 'poll', channel: string) => boolean) | undefined,
    /** Half passes on a request's way in, and half on its answer's way out. */
    roundTripMs: 0,
    /** The long polls now waiting on channels with this ending stay open, and are never answered. */
    killPolls(ending: string): number {
      const doomed = [...polls].filter(([, channel]) => channel.endsWith(ending));
      for (const [poll] of doomed) polls.delete(poll);
      return doomed.length;
    },
    published: [] as { channel: string; bytes: number; stored: boolean }[],
    counts: { appended: 0, overflowed: 0, failed: 0, delivered: 0, handshakes: 0, other: 0 },
    /** Lets waiting long polls see a change of `fault` or `stalled`. */
    flush: () => [...polls.keys()].forEach((poll) => poll()),
  };

  const travel = (arrive: () => void) =>
    standIn.roundTripMs ? setTimeout(arrive, standIn.roundTripMs / 2) : arrive();

  function reply(response: ServerResponse, status: number, body: unknown) {
    if (status !== 200) standIn.counts.failed++;
    travel(() =>
      response
        .writeHead(status, { 'Content-Type': 'text/javascript; charset="UTF-8"' })
        .end(JSON.stringify(body)),
    );
  }
  const refuse = (response: ServerResponse, status: number, message: string) =>
    reply(response, status, { status, error: true, message, service: 'Access Manager' });

  async function publish(request: IncomingMessage, response: ServerResponse, url: URL) {
    const [, , publishKey, subscribeKey, , channel, , inPath] = url.pathname.split('/');
    const body = await buffer(request);
    const text = inPath
      ? decodeURIComponent(inPath)
      : String(request.headers['content-encoding'] ? inflateSync(body) : body);
    const bytes = encodeURIComponent(text).length + channel.length;
    const fault = standIn.fault?.('publish');
    if (fault) return refuse(response, fault, 'Unavailable');
    if (publishKey !== KEYS.publishKey || subscribeKey !== KEYS.subscribeKey)
      return reply(response, 400, [0, 'Invalid Key', String(clock)]);
    if (!/^[^,:*/\\. ]{1,92}$/.test(decodeURIComponent(channel)))
      return reply(response, 400, [0, 'Invalid Channel', String(clock)]);
    if (bytes > MAX_BYTES) return reply(response, 400, [0, 'Message Too Large', String(clock)]);
    standIn.published.push({ channel, bytes, stored: url.searchParams.get('store') !== '0' });
    reply(response, 200, [1, 'Sent', String(clock + 1n)]);
    append(channel, JSON.parse(text), url.searchParams.get('uuid'));
  }

  function append(channel: string, data: string, from: string | null) {
    channels.set(
      channel,
      [...(channels.get(channel) ?? []), { token: ++clock, data, from }].slice(-10 * BUFFER),
    );
    standIn.counts.appended++;
    taps.emit(channel, Buffer.from(data, 'base64url').toString());
    standIn.flush();
  }

  /** A phone's connection without an SDK, because hundreds of those overwhelm one process. */
  const line =
    (code: string) =>
    (listener: Listener): Transport => {
      taps.on(`hands-${code}-down`, listener.message);
      return {
        send: (text) => append(`hands-${code}-up`, Buffer.from(text).toString('base64url'), null),
        probe: () => undefined,
        close: () => void taps.off(`hands-${code}-down`, listener.message),
      };
    };

  function subscribe(response: ServerResponse, url: URL) {
    const [, , , subscribeKey, channel] = url.pathname.split('/');
    const since = BigInt(url.searchParams.get('tt') ?? 0);
    if (subscribeKey !== KEYS.subscribeKey) return refuse(response, 400, 'Invalid Subscribe Key');
    if (!since) standIn.counts.handshakes++;
    if (response.destroyed || standIn.ignores?.(since ? 'poll' : 'handshake', channel)) return;
    const expires = Date.now() + 280_000;
    const poll = () => {
      const fault = standIn.fault?.('subscribe');
      const stalled = standIn.stalled && channel.endsWith(standIn.stalled);
      const news =
        since && !stalled ? (channels.get(channel) ?? []).filter(({ token }) => token > since) : [];
      if (!fault && since && news.length === 0 && Date.now() < expires) return;
      polls.delete(poll);
      if (fault) return refuse(response, fault, 'Unavailable');
      const kept = news.slice(-BUFFER);
      standIn.counts.overflowed += news.length - kept.length;
      standIn.counts.delivered += kept.length;
      const m = kept.map(({ token, data, from }) => ({
        a: '0',
        f: 0,
        c: channel,
        d: data,
        i: from,
        k: subscribeKey,
        p: { t: String(token), r: 1 },
      }));
      reply(response, 200, { t: { t: String(clock), r: 1 }, m });
    };
    const timer = setTimeout(() => polls.has(poll) && poll(), 280_050);
    response.on('close', () => {
      clearTimeout(timer);
      polls.delete(poll);
    });
    polls.set(poll, channel);
    poll();
  }

  function handle(request: IncomingMessage, response: ServerResponse) {
    response.setHeader('Access-Control-Allow-Origin', '*').setHeader('Access-Control-Allow-Headers', '*');
    const url = new URL(request.url ?? '', 'http://stand-in');
    if (request.method === 'OPTIONS') return response.end();
    if (url.pathname.startsWith('/publish/'))
      return void publish(request, response, url).catch(() => response.destroy());
    if (url.pathname.startsWith('/v2/subscribe/')) return subscribe(response, url);
    standIn.counts.other++;
    reply(response, 200, { status: 200, message: 'OK', service: 'Presence' });
  }

  const options = { maxHeaderSize: 128 * 1024 };
  const take: RequestListener = (request, response) => travel(() => handle(request, response));
  const server = tls ? createSecureServer({ ...options, ...tls }, take) : createServer(options, take);
  await once(server.listen({ host: '127.0.0.1', port: 0, backlog: 2048 }), 'listening');
  const origin = `${tls ? 'https' : 'http'}://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return Object.assign(standIn, {
    line,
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
