// Phones and hosts in real WebKit and real Firefox. Neither has resolver rules, so each is given loopback addresses
// only, and a proxy on loopback that drops whatever else it asks for.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import WebSocket from 'ws';
import { installDebianPackages } from '../../../scripts/bootstrap/test-tools';
import { afterwards, scratchFolder } from '../cleanup';
import { type Desktop, startDesktop } from './desktop';
import { listen } from '../network/servers';
import { until } from '../until';

export interface EnginePhone {
  open(address: string): Promise<unknown>;
  /** The value must be JSON. */
  evaluate(expression: string): Promise<unknown>;
  /** The text of each element that matches. */
  texts(selector: string): Promise<string[]>;
  /** A real pointer's press on the middle of the first element that matches. */
  tap(selector: string): Promise<unknown>;
}

type Evaluate = (expression: string) => Promise<string>;

/** Carries plain requests for party.test to loopback, as a LAN name would. Everything else is dropped, WebSockets too. */
const loopbackProxy = () =>
  listen(
    createServer((incoming, response) => {
      const { hostname, port, pathname, search } = new URL(incoming.url ?? '', 'http://elsewhere');
      if (hostname !== 'party.test') return void response.destroy();
      const { method, headers } = incoming;
      const onward = request(
        { host: '127.0.0.1', port, path: pathname + search, method, headers },
        (answer) => answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers)),
      );
      incoming.pipe(onward.on('error', () => response.destroy()));
    }),
  );

/** Starts a program in a process group and a home of its own, and returns what it has printed so far. */
function launch(command: string, args: string[], env: NodeJS.ProcessEnv = {}): () => string {
  const child = spawn(command, args, {
    detached: true,
    env: { ...process.env, HOME: scratchFolder(), ...env },
  });
  const exited = once(child, 'exit');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  afterwards(async () => {
    if (child.pid && child.exitCode === null) process.kill(-child.pid);
    await exited;
  });
  return () => output;
}

function phoneOver(
  open: EnginePhone['open'],
  evaluate: Evaluate,
  act: (actions: object[]) => Promise<unknown>,
): EnginePhone {
  const each = async (selector: string, read: string) =>
    JSON.parse(
      await evaluate(
        `JSON.stringify([...document.querySelectorAll(${JSON.stringify(selector)})].map(${read}))`,
      ),
    );
  return {
    open,
    evaluate: async (expression) => JSON.parse(await evaluate(`JSON.stringify((${expression}) ?? null)`)),
    texts: (selector) => each(selector, '(element) => element.textContent.trim()'),
    async tap(selector) {
      const box: DOMRect = await until(
        async () => (await each(selector, '(element) => element.getBoundingClientRect()'))[0],
      );
      const [x, y] = [box.x + box.width / 2, box.y + box.height / 2].map(Math.round);
      const actions = [
        { type: 'pointerMove', x, y },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ];
      return act([{ type: 'pointer', id: 'thumb', actions }]);
    },
  };
}

/** WebKitGTK's MiniBrowser, by W3C WebDriver. */
export async function launchWebKit(desktop?: Desktop): Promise<EnginePhone> {
  installDebianPackages(['webkit2gtk-driver', 'gstreamer1.0-libav']);
  const { env } = desktop ?? (await startDesktop());
  const placeholder = createServer();
  const port = await listen(placeholder);
  await once(placeholder.close(), 'close');
  const proxy = `http://127.0.0.1:${await loopbackProxy()}`;
  launch('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
    ...env,
    // Its sandbox cannot start as root.
    WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS: process.getuid?.() === 0 ? '1' : undefined,
    http_proxy: proxy,
    https_proxy: proxy,
    no_proxy: '127.0.0.1',
  });
  const driver = `http://127.0.0.1:${port}`;
  async function post(path: string, body: object) {
    const response = await fetch(`${driver}/session${path}`, { method: 'POST', body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${JSON.stringify(value)}`);
    return value;
  }
  await until(() => fetch(`${driver}/status`).catch(() => undefined));
  const { sessionId } = await post('', { capabilities: {} });
  return phoneOver(
    (url) => post(`/${sessionId}/url`, { url }),
    (expression) => post(`/${sessionId}/execute/sync`, { script: `return ${expression}`, args: [] }),
    (actions) => post(`/${sessionId}/actions`, { actions }),
  );
}

/** Firefox, by WebDriver BiDi, which it speaks without a driver. */
export async function launchFirefox(
  desktop?: Desktop,
  viewport = { width: 390, height: 750 },
): Promise<EnginePhone> {
  installDebianPackages(['firefox-esr']);
  const profile = scratchFolder();
  const proxy = await loopbackProxy();
  const preferences = {
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': proxy,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': proxy,
    'network.proxy.failover_direct': false,
    'network.proxy.allow_bypass': false,
    'network.dns.disabled': true,
    'network.trr.mode': 5,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
  };
  const lines = Object.entries(preferences).map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`);
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  const printed = launch(
    'firefox-esr',
    [...(desktop ? [] : ['--headless']), '--no-remote', '--profile', profile, '--remote-debugging-port=0'],
    desktop?.env,
  );
  const address = await until(
    () => /BiDi listening on (ws:\/\/127\.0\.0\.1:\d+)/.exec(printed())?.[1],
    60_000,
  );
  const socket = new WebSocket(`${address}/session`).on('error', () => undefined);
  afterwards(() => socket.terminate());
  await once(socket, 'open');
  socket.on('message', (data) => {
    const answer = JSON.parse(String(data));
    socket.emit(`answer ${answer.id}`, answer);
  });
  let calls = 0;
  async function call(method: string, params: object) {
    const id = ++calls;
    socket.send(JSON.stringify({ id, method, params }));
    const [answer] = await once(socket, `answer ${id}`);
    if (answer.type === 'error') throw new Error(`Firefox: ${answer.message}`);
    return answer.result;
  }
  await call('session.new', { capabilities: {} });
  const { context } = await call('browsingContext.create', { type: 'tab' });
  await call('browsingContext.setViewport', { context, viewport });
  return phoneOver(
    (url) => call('browsingContext.navigate', { context, url, wait: 'complete' }),
    async (expression) =>
      (await call('script.evaluate', { expression, target: { context }, awaitPromise: false })).result.value,
    (actions) => call('input.performActions', { context, actions }),
  );
}
