// One connection to the relay, by WebSocket or by plain requests. A line that has closed is never reopened.
import * as v from 'valibot';
import { type RelayRefusal, TRY_AGAIN_LATER, readRefusal } from '../protocol/relay-refusal';

export interface LineEvents {
  opened(): void;
  message(text: string): void;
  /** A binary frame: the relay's own word, which no other client can send. */
  report?(text: string): void;
  closed(refusal?: RelayRefusal): void;
}

export interface Line {
  send(text: string): void;
  /** Events that were already on their way may still follow. */
  close(): void;
}

export type Dial = (events: LineEvents) => Line;

export function socketLine(address: URL, events: LineEvents, Socket = WebSocket): Line {
  let socket: WebSocket | undefined;
  try {
    socket = new Socket(address.href.replace(/^http/, 'ws'));
    socket.binaryType = 'arraybuffer';
    socket.onopen = events.opened;
    socket.onerror = () => events.closed();
    socket.onclose = ({ code, reason }) =>
      events.closed(code === TRY_AGAIN_LATER ? readRefusal(reason) : undefined);
    socket.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>) =>
      typeof data === 'string' ? events.message(data) : events.report?.(new TextDecoder().decode(data));
  } catch {
    // Some browsers throw where a policy forbids the socket.
    queueMicrotask(events.closed);
  }
  return { send: (text) => socket?.send(text), close: () => socket?.close() };
}

/** A 503 can also be a proxy's word for a relay that is down, so its text must be the relay's, today's or as released. */
async function refusalIn(response: Response): Promise<RelayRefusal | undefined> {
  if (response.status !== 429 && response.status !== 503) return undefined;
  const text = await response.text();
  return response.status === 429 || /^([a-z-]+ \d|The relay is full)/.test(text)
    ? readRefusal(text)
    : undefined;
}

/** A line made of plain requests: one long poll receives, and each outgoing message is a request of its own. */
export function requestLine(address: URL, events: LineEvents): Line {
  const life = new AbortController();
  let query = address.search;
  let refusal: RelayRefusal | undefined;
  const fail = (): void => events.closed(refusal);

  async function post(verb: string, body?: string): Promise<Response> {
    const response = await fetch(new URL(`/relay/${verb}${query}`, address), {
      method: 'POST',
      body,
      signal: life.signal,
    });
    if (response.ok) return response;
    refusal = await refusalIn(response);
    throw new Error(response.statusText);
  }

  async function listen(): Promise<never> {
    query = `?line=${v.parse(v.string(), await (await post('open')).json())}`;
    events.opened();
    for (;;) {
      for (const text of v.parse(v.array(v.string()), await (await post('poll')).json()))
        events.message(text);
    }
  }

  listen().catch(fail);
  return { send: (text) => void post('send', text).catch(fail), close: () => life.abort() };
}
