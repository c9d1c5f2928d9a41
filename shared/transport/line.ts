// One connection to the relay, by WebSocket or by plain requests. A line that has closed is never reopened.
import * as v from 'valibot';

export interface LineEvents {
  opened(): void;
  message(text: string): void;
  closed(): void;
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
    socket.onopen = events.opened;
    socket.onclose = socket.onerror = events.closed;
    socket.onmessage = ({ data }: MessageEvent<unknown>) => typeof data === 'string' && events.message(data);
  } catch {
    // Some browsers throw where a policy forbids the socket.
    queueMicrotask(events.closed);
  }
  return { send: (text) => socket?.send(text), close: () => socket?.close() };
}

/** A line made of plain requests: one long poll receives, and each outgoing message is a request of its own. */
export function requestLine(address: URL, events: LineEvents): Line {
  const life = new AbortController();
  let query = address.search;

  async function post(verb: string, body?: string): Promise<Response> {
    const response = await fetch(new URL(`/relay/${verb}${query}`, address), {
      method: 'POST',
      body,
      signal: life.signal,
    });
    if (!response.ok) throw new Error(response.statusText);
    return response;
  }

  async function listen(): Promise<never> {
    query = `?line=${v.parse(v.string(), await (await post('open')).json())}`;
    events.opened();
    for (;;) {
      for (const text of v.parse(v.array(v.string()), await (await post('poll')).json()))
        events.message(text);
    }
  }

  listen().catch(events.closed);
  return { send: (text) => void post('send', text).catch(events.closed), close: () => life.abort() };
}
