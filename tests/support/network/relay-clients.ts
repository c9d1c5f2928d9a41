// Bare clients of the relay, by WebSocket and by plain requests, which send exactly what a test gives them.
import { once } from 'node:events';
import { type IncomingMessage, get } from 'node:http';
import { text } from 'node:stream/consumers';
import WebSocket from 'ws';
import { codeOf, identityOf, newSecret, sign } from '../../../shared/protocol/signing';
import { afterwards } from '../cleanup';
import { until } from '../until';

/** The path goes out exactly as written, which `fetch` would not allow. */
export async function request(port: number, path: string, headers = {}) {
  const [response] = (await once(get({ host: '127.0.0.1', port, path, headers }), 'response')) as [
    IncomingMessage,
  ];
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

export const identity = identityOf(newSecret());
export const code = codeOf(identity.key);

export function socket(port: number, query: string, options = {}) {
  const ws = new WebSocket(`ws://127.0.0.1:${port}/relay?${query}`, options);
  const client = {
    messages: [] as string[],
    /** What the relay itself told a host. */
    reports: [] as string[],
    /** The code and the reason of the close, or the status and the text of the refusal. */
    goodbye: '',
    error: '',
    closed: false,
    send: (data: string | Buffer) => ws.send(data),
    pause: () => ws.pause(),
    leave: () => ws.terminate(),
    settled: () => ws.readyState !== WebSocket.CONNECTING,
  };
  ws.on('message', (data, isBinary) => client[isBinary ? 'reports' : 'messages'].push(String(data)));
  ws.on('error', (error) => (client.error = error.message));
  ws.on('close', (status, reason) => Object.assign(client, { closed: true, goodbye: `${status} ${reason}` }));
  afterwards(client.leave);
  return client;
}

export function requests(port: number, query: string, { headers = {} } = {}): ReturnType<typeof socket> {
  const life = new AbortController();
  let line: string | undefined;
  let paused = false;
  async function post(path: string, body?: string | Buffer) {
    const { signal } = life;
    const response = await fetch(`http://127.0.0.1:${port}/relay/${path}`, {
      method: 'POST',
      body,
      signal,
      headers,
    });
    if (!response.ok) {
      client.goodbye = `${response.status} ${await response.text()}`.trim();
      throw new Error(String(response.status));
    }
    return response.status === 204 ? undefined : response.json();
  }
  const failed = ({ message }: Error) => void Object.assign(client, { error: message, closed: true });
  const client = {
    messages: [] as string[],
    reports: [],
    goodbye: '',
    error: '',
    closed: false,
    send: (data: string | Buffer) => void post(`send?line=${line}`, data).catch(failed),
    pause: () => void (paused = true),
    leave: () => life.abort(),
    settled: () => line !== undefined || client.closed,
  };
  (async () => {
    line = await post(`open?${query}`);
    while (!paused) client.messages.push(...(await post(`poll?line=${line}`)));
  })().catch(failed);
  afterwards(client.leave);
  return client;
}

export const guestBy =
  (way: typeof socket) =>
  async (port: number, letter = 'a', room = code, options = {}) => {
    const client = way(port, `code=${room}&guest=${letter.repeat(12)}`, options);
    await until(client.settled);
    return client;
  };

export async function host(port: number, signer = identity, room = codeOf(signer.key), options = {}) {
  const client = socket(port, `code=${room}`, options);
  client.send(await sign(signer, 'relay', room, await until(() => client.messages.shift())));
  await until(() => client.messages.shift() === '' || client.closed);
  return client;
}
