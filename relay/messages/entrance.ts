// The two ways into the hub: a WebSocket on /relay, and for guests plain requests under /relay/.
import { type IncomingMessage, STATUS_CODES, type ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { type WebSocket, WebSocketServer } from 'ws';
import { isCode } from '../../shared/protocol/code';
import { answer } from '../static/files';
import type { Hub } from './hub';
import type { RelayLimits } from './limits';
import { Polling } from './polling';

const GUEST_ID = /^[\w-]{12}$/;

function addressOf(
  request: IncomingMessage,
): Record<'path' | 'code' | 'line', string> & { guest?: string; ended?: string } {
  const [path = '', search] = (request.url ?? '').split('?');
  const { code = '', line = '', guest, ended } = Object.fromEntries(new URLSearchParams(search));
  return { path, code, line, guest, ended };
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
  ) {
    this.hostServer = new WebSocketServer({ noServer: true, maxPayload: limits.hostMessageBytes });
    this.guestServer = new WebSocketServer({ noServer: true, maxPayload: limits.guestMessageBytes });
    this.polling = new Polling(limits);
    this.pinger = setInterval(() => this.pingAll(), limits.pingMs).unref();
  }

  upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): void {
    const { path, code, guest, ended } = addressOf(request);
    const refusal = path === '/relay' ? this.refusal(code, guest) : 400;
    if (refusal) {
      stream.on('error', () => stream.destroy());
      const reply = `HTTP/1.1 ${refusal} ${STATUS_CODES[refusal]}\r\nConnection: close\r\n\r\n`;
      return void stream.end(reply, () => stream.destroy());
    }
    const server = guest === undefined ? this.hostServer : this.guestServer;
    server.handleUpgrade(request, stream, head, (socket) => {
      socket.on('error', () => socket.terminate());
      socket.on('pong', () => this.unanswered.delete(socket));
      if (guest === undefined) this.hub.challenge(socket, code, ended !== undefined);
      else this.hub.seatGuest(socket, code, guest);
    });
  }

  /** Answers a plain request. All of them are POSTs, so that no proxy caches them. */
  post(request: IncomingMessage, response: ServerResponse): void {
    const { path, code, line, guest = '' } = addressOf(request);
    // A kept-alive connection dies unnoticed when a phone changes networks, and the next request on it would be lost.
    response.setHeader('Connection', 'close');
    if (path === '/relay/poll') return this.polling.poll(line, response);
    if (path === '/relay/send') return this.polling.take(line, request, response);
    if (path !== '/relay/open') return answer(response, 404, 'Not found.');
    const refusal = this.refusal(code, guest);
    if (!refusal) return this.hub.seatGuest(this.polling.open(response), code, guest);
    answer(response, refusal, refusal === 503 ? 'The relay is full.' : 'Give a code and a guest id.');
  }

  close(): void {
    clearInterval(this.pinger);
    this.polling.close();
    for (const socket of this.sockets()) socket.terminate();
  }

  /** The HTTP status with which to turn a client away, if any. */
  private refusal(code: string, guest: string | undefined): 400 | 503 | undefined {
    if (!isCode(code) || (guest !== undefined && !GUEST_ID.test(guest))) return 400;
    return guest !== undefined && this.hub.isFull(code) ? 503 : undefined;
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
