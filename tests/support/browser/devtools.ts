// Reaches into a Chromium that Playwright has not started, and so leaves its workers and timers as they are for users.
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import WebSocket from 'ws';
import { afterwards } from '../cleanup';
import { until } from '../until';

export type Call = <Result = unknown>(method: string, params?: object) => Promise<Result>;

interface Target {
  id: string;
  url: string;
  webSocketDebuggerUrl: string;
}

async function attach({ webSocketDebuggerUrl }: Target): Promise<Call> {
  const socket = new WebSocket(webSocketDebuggerUrl).on('error', () => undefined);
  afterwards(() => socket.terminate());
  await once(socket, 'open');
  const waiting = new Map<number, (result: never) => void>();
  socket.on('message', (data) => {
    const { id, result } = JSON.parse(String(data));
    waiting.get(id)?.(result as never);
  });
  return (method, params = {}) =>
    new Promise((resolve) => {
      const id = waiting.size + 1;
      waiting.set(id, resolve);
      socket.send(JSON.stringify({ id, method, params }));
    });
}

export const evaluating =
  (call: Call) =>
  async <Value>(expression: string): Promise<Value> => {
    const params = { expression, returnByValue: true, awaitPromise: true };
    return (await call<{ result: { value: Value } }>('Runtime.evaluate', params)).result.value;
  };

/** For a browser that was started with `--remote-debugging-port=0`. A page or a worker is named by its address's end. */
export async function devToolsOf(profile: string) {
  const portFile = join(profile, 'DevToolsActivePort');
  const port = await until(() => existsSync(portFile) && readFileSync(portFile, 'utf8').split('\n')[0]);
  const ask = async <Answer>(path: string, method = 'GET') =>
    (await (await fetch(`http://127.0.0.1:${port}/json/${path}`, { method })).json()) as Answer;
  const find = async (end: string) => (await ask<Target[]>('list')).find(({ url }) => url.endsWith(end));
  return {
    find,
    attachTo: async (end: string) => attach(await until(() => find(end))),
    attachBrowser: async () => attach(await ask<Target>('version')),
    openTab: () => ask('new?about:blank', 'PUT'),
  };
}
