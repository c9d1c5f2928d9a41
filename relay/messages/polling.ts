// Plain requests that stand in for a guest's WebSocket: one opens a line, one sends, and one waits for messages.
import { isUtf8 } from 'node:buffer';
import { randomBytes } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { answer, answerJson } from '../static/files';
import type { RelayLimits } from './limits';
import type { Peer } from './peer';

const GONE = 'This line is closed. Open another.';

class PolledLine extends EventEmitter implements Peer {
  bufferedAmount = 0;
  private queue: Buffer[] = [];
  private waiting: ServerResponse | undefined;
  private timer: NodeJS.Timeout | undefined;
  private closed = false;
  private readonly unread = new Set<ServerResponse>();

  constructor(private readonly limits: RelayLimits) {
    super();
    this.expectPoll();
  }

  send(data: Buffer): void {
    if (this.closed) return;
    this.bufferedAmount += data.length;
    // Waits a tick, so that messages which the host sends together, such as a snapshot and its receipt, share one
    // answer.
    if (this.queue.push(data) === 1) setImmediate(() => this.queue.length > 0 && this.flush());
  }

  close(_code: number, reason: string): void {
    if (this.waiting) answer(this.waiting, 503, reason);
    this.waiting = undefined;
    this.terminate();
  }

  terminate(): void {
    if (this.closed) return;
    this.closed = true;
    clearTimeout(this.timer);
    if (this.waiting) answer(this.waiting, 410, GONE);
    this.waiting = undefined;
    for (const response of this.unread) response.destroy();
    this.emit('close');
  }

  poll(response: ServerResponse): void {
    // A second poll means that the first was cut off on its way, perhaps with messages in it.
    if (this.waiting) {
      answer(response, 410, GONE);
      return this.terminate();
    }
    this.waiting = response;
    response.on('close', () => this.waiting === response && this.terminate());
    if (this.queue.length > 0) this.flush();
    else this.after(this.limits.pollMs, () => this.flush());
  }

  take(request: IncomingMessage, response: ServerResponse): void {
    let body = Buffer.alloc(0);
    request.on('data', (chunk: Buffer) => {
      if (response.headersSent) return;
      body = Buffer.concat([body, chunk]);
      if (body.length <= this.limits.guestMessageBytes) return;
      answer(response, 413, 'That message is too large.');
      this.terminate();
    });
    request.on('end', () => {
      if (response.headersSent) return;
      // Bytes that are not text would make the host's browser close its WebSocket.
      if (!this.closed) this.emit('message', body, !isUtf8(body));
      if (this.closed) answer(response, 410, GONE);
      else response.writeHead(204).end();
    });
  }

  private flush(): void {
    const { waiting, queue } = this;
    if (!waiting) return;
    this.waiting = undefined;
    this.queue = [];
    this.unread.add(waiting);
    waiting.on('close', () => {
      this.unread.delete(waiting);
      for (const { length } of queue) this.bufferedAmount -= length;
    });
    answerJson(waiting, queue.map(String), {});
    this.expectPoll();
  }

  private expectPoll(): void {
    this.after(this.limits.pollGapMs, () => this.terminate());
  }

  private after(ms: number, run: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(run, ms);
  }
}

/** The open lines, each known by a token that only its phone was given. */
export class Polling {
  private readonly lines = new Map<string, PolledLine>();

  constructor(private readonly limits: RelayLimits) {}

  open(response: ServerResponse): Peer {
    const token = randomBytes(16).toString('base64url');
    const line = new PolledLine(this.limits).on('close', () => this.lines.delete(token));
    this.lines.set(token, line);
    answerJson(response, token, {});
    return line;
  }

  poll(token: string, response: ServerResponse): void {
    this.find(token, response)?.poll(response);
  }

  take(token: string, request: IncomingMessage, response: ServerResponse): void {
    this.find(token, response)?.take(request, response);
  }

  close(): void {
    for (const line of this.lines.values()) line.terminate();
  }

  private find(token: string, response: ServerResponse): PolledLine | undefined {
    const line = this.lines.get(token);
    if (!line) answer(response, 410, GONE);
    return line;
  }
}
