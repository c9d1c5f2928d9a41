// The built command with its own browser, and no debugger on the worker, which would keep it awake and slow it.
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import WebSocket from 'ws';
import { ROOT } from '../../scripts/bootstrap/dependencies.mjs';
import { afterwards, scratchFolder } from './cleanup';
import { runNode } from './command';
import { serveFixtures } from './servers';
import type { Offer } from './stage';
import { until } from './until';

export type Call = <Result = unknown>(method: string, params?: object) => Promise<Result>;

export async function attach(address: string): Promise<Call> {
  const socket = new WebSocket(address).on('error', () => undefined);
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

export type BareHost = Awaited<ReturnType<typeof startBareHost>>;

export async function startBareHost(env = {}, more: string[] = []) {
  const profile = scratchFolder();
  const page = `http://localhost:${await serveFixtures()}/stage.html`;
  const args = ['--host', '127.0.0.1', '--port', '0', '--headless', '--profile', profile, '--open', page];
  const command = runNode([join(ROOT, 'dist/cli/show-of-hands.cjs'), ...args, ...more], {
    env,
    flags: ['--remote-debugging-port=0'],
  });
  const link = (await command.printed(/^Join: (.*)$/m)).replace('127.0.0.1', 'party.test');
  const portFile = join(profile, 'DevToolsActivePort');
  const debugPort = await until(() => existsSync(portFile) && readFileSync(portFile, 'utf8').split('\n')[0]);
  type Target = { id: string; url: string; webSocketDebuggerUrl: string };
  const get = async <Answer>(path: string) =>
    (await (await fetch(`http://127.0.0.1:${debugPort}/json/${path}`)).json()) as Answer;
  const target = async (end: string) => (await get<Target[]>('list')).find(({ url }) => url.endsWith(end));
  const stage = await attach((await until(() => target('/stage.html'))).webSocketDebuggerUrl);

  async function evaluate<Value>(expression: string): Promise<Value> {
    return (
      await stage<{ result: { value: Value } }>('Runtime.evaluate', {
        expression,
        returnByValue: true,
        awaitPromise: true,
      })
    ).result.value;
  }

  return {
    link,
    code: link.slice(-14).replaceAll('-', ''),
    port: Number(new URL(link).port),
    relayPid: command.child.pid,
    evaluate,
    /** Returns the moment at which the options went on screen, in wall-clock milliseconds. */
    offer: (choice: Offer = {}) =>
      evaluate<number>(`offer(${JSON.stringify(choice)}), performance.timeOrigin + performance.now()`),
    workerId: async () => (await target('/background.js'))?.id,
    attachWorker: async () => attach((await until(() => target('/background.js'))).webSocketDebuggerUrl),
    attachBrowser: async () => attach((await get<Target>('version')).webSocketDebuggerUrl),
  };
}
