// The two ways into the hub: a WebSocket on /relay, and for guests plain requests under /relay/.
import { type IncomingMessage, STATUS_CODES, type ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { type WebSocket, WebSocketServer } from 'ws';
import { isCode } from '../../shared/protocol/code';
import type { Address } from '../admission/addresses';
import { type Hosting, whyNotHosting } from '../admission/hosting';
import { refusalFor, turnAway } from '../admission/refusals';
import { answer } from '../static/files';
import type { Hub } from './hub';
import type { RelayLimits } from './limits';
import { Polling } from './polling';

const GUEST_ID = /^[\w-]{12}$/;
const SERVICE_RESTART = 1012;
/** How long a client has to answer when its WebSocket is closed. */
const CLOSE_MS = 1000;

interface Asked extends Partial<Record<'guest' | 'ended' | 'why', string>> {
  path: string;
  code: string;
  line: string;
}

function readUrl(request: IncomingMessage): Asked {
  const [path = '', search] = (request.url ?? '').split('?');
  const { code = '', line = '', guest, ended, why } = Object.fromEntries(new URLSearchParams(search));
  return { path, code, line, guest, ended, why };
}

function refuseUpgrade(stream: Duplex, status: number, waitSeconds?: number): void {
  const wait = waitSeconds ? `Retry-After: ${waitSeconds}\r\n` : '';
  stream.on('error', () => stream.destroy());
  stream.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${wait}Connection: close\r\n\r\n`, () =>
    stream.destroy(),
  );
}

export class Entrance {
  private readonly unanswered = new WeakSet<WebSocket>();
  private readonly hostServer: WebSocketServer;
  private readonly guestServer: WebSocketServer;
  private readonly polling: Polling;
  private readonly pinger: NodeJS.Timeout;

  constructor(
    private readonly hub: Hub,
    limits: RelayLimits,
    private readonly hosting?: Hosting,
  ) {
    const settings = { noServer: true, closeTimeout: CLOSE_MS };
    this.hostServer = new WebSocketServer({ ...settings, maxPayload: limits.hostMessageBytes });
    this.guestServer = new WebSocketServer({ ...settings, maxPayload: limits.guestMessageBytes });
    this.polling = new Polling(limits);
    this.pinger = setInterval(() => this.pingAll(), limits.pingMs).unref();
  }

  upgrade(request: IncomingMessage, stream: Duplex, head: Buffer, address: Address): void {
    const { path, code, guest: id, ended, why: asksWhy } = readUrl(request);
    if (path !== '/relay' || !isCode(code) || (id !== undefined && !GUEST_ID.test(id)))
      return refuseUpgrade(stream, 400);
    const guest = id === undefined ? undefined : { code, id, address };
    const why = guest ? this.hub.admitGuest(guest) : this.hosting && whyNotHosting(request, this.hosting);
    // A browser cannot read the status of a refused upgrade. So a client that asks why is let in, and told in the close.
    if (why && asksWhy === undefined) {
      const { status, waitSeconds } = refusalFor(why);
      return refuseUpgrade(stream, status, waitSeconds);
    }
    (guest ? this.guestServer : this.hostServer).handleUpgrade(request, stream, head, (socket) => {
      socket.on('error', () => socket.terminate());
      socket.on('pong', () => this.unanswered.delete(socket));
      if (why) turnAway(socket, why);
      else if (guest) this.hub.seatGuest(socket, guest);
      else this.hub.challenge(socket, { code, address, hasEnded: ended !== undefined });
    });
  }

  /** Answers a plain request. All of them are POSTs, so that no proxy caches them. */
  post(request: IncomingMessage, response: ServerResponse, address: Address): void {
    const { path, code, line, guest: id = '' } = readUrl(request);
    // A kept-alive connection dies unnoticed when a phone changes networks, and the next request on it would be lost.
    response.setHeader('Connection', 'close');
    if (path === '/relay/poll') return this.polling.poll(line, response);
    if (path === '/relay/send') return this.polling.take(line, request, response);
    if (path !== '/relay/open') return answer(response, 404, 'Not found.');
    if (!isCode(code) || !GUEST_ID.test(id)) return answer(response, 400, 'Give a code and a guest id.');
    const guest = { code, id, address };
    const why = this.hub.admitGuest(guest);
    if (!why) return this.hub.seatGuest(this.polling.open(response), guest);
    const { status, waitSeconds, text } = refusalFor(why);
    answer(response.setHeader('Retry-After', waitSeconds), status, text);
  }

  /** Tells every client that its line has closed, and waits until each has answered or its time is up. */
  async close(): Promise<void> {
    clearInterval(this.pinger);
    this.polling.close();
    const servers = [this.hostServer, this.guestServer];
    const closing = servers.map((server) => new Promise((resolve) => server.close(resolve)));
    for (const socket of this.sockets()) socket.close(SERVICE_RESTART);
    await Promise.all(closing);
  }

  private sockets(): WebSocket[] {
    return [...this.hostServer.clients, ...this.guestServer.clients];
  }

  private pingAll(): void {
    for (const socket of this.sockets()) {
      if (this.unanswered.has(socket)) socket.terminate();
      this.unanswered.add(socket);
      socket.ping();
    }
  }
}
