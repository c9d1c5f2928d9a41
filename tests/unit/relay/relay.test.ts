import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { type IncomingMessage, get, request as send } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test, vi } from 'vitest';
import WebSocket from 'ws';
import { isFromThisMachine } from '../../../relay/static/folder';
import { codeOf, identityOf, newSecret, sign } from '../../../shared/protocol/signing';
import { afterwards, scratchFolder } from '../../support/cleanup';
import { miniatureSite } from '../../support/command/miniature-dist';
import { testRelay } from '../../support/network/servers';
import { until } from '../../support/until';

/** The path goes out exactly as written, which `fetch` would not allow. */
async function request(port: number, path: string, headers = {}) {
  const [response] = (await once(get({ host: '127.0.0.1', port, path, headers }), 'response')) as [
    IncomingMessage,
  ];
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

const identity = identityOf(newSecret());
const code = codeOf(identity.key);

function socket(port: number, query: string, options = {}) {
  const ws = new WebSocket(`ws://127.0.0.1:${port}/relay?${query}`, options);
  const client = {
    messages: [] as string[],
    error: '',
    closed: false,
    send: (data: string | Buffer) => ws.send(data),
    pause: () => ws.pause(),
    leave: () => ws.terminate(),
    settled: () => ws.readyState !== WebSocket.CONNECTING,
  };
  ws.on('message', (data) => client.messages.push(String(data)));
  ws.on('error', (error) => (client.error = error.message)).on('close', () => (client.closed = true));
  afterwards(client.leave);
  return client;
}

function requests(port: number, query: string): ReturnType<typeof socket> {
  const life = new AbortController();
  let line: string | undefined;
  let paused = false;
  async function post(path: string, body?: string | Buffer) {
    const { signal } = life;
    const response = await fetch(`http://127.0.0.1:${port}/relay/${path}`, { method: 'POST', body, signal });
    if (!response.ok) throw new Error(String(response.status));
    return response.status === 204 ? undefined : response.json();
  }
  const failed = ({ message }: Error) => void Object.assign(client, { error: message, closed: true });
  const client = {
    messages: [] as string[],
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

const guestBy =
  (way: typeof socket) =>
  async (port: number, letter = 'a', room = code) => {
    const client = way(port, `code=${room}&guest=${letter.repeat(12)}`);
    await until(client.settled);
    return client;
  };

async function host(port: number, signer = identity, room = codeOf(signer.key)) {
  const client = socket(port, `code=${room}`);
  client.send(await sign(signer, 'relay', room, await until(() => client.messages.shift())));
  await until(() => client.messages.shift() === '' || client.closed);
  return client;
}

describe.each([
  ['WebSockets', socket],
  ['plain requests', requests],
])('with guests on %s', (_, way) => {
  const guest = guestBy(way);
  type Client = ReturnType<typeof way>;

  test('an impostor cannot take a code, or unseat its host', async () => {
    const { port } = await testRelay();
    const [real, phone] = [await host(port), await guest(port)];
    expect((await host(port, identityOf(newSecret()), code)).closed).toBe(true);
    const replayer = socket(port, `code=${code}`);
    await until(() => replayer.messages.length);
    replayer.send(await sign(identity, 'relay', code, 'an earlier challenge'));
    await until(() => replayer.closed);
    phone.send('ballot');
    await expect.poll(() => real.messages).toEqual(['ballot']);
  });

  test('an addressed message reaches each tab of its guests, and nobody else', async () => {
    const { port } = await testRelay();
    const [sender, ...phones] = [
      await host(port),
      await guest(port),
      await guest(port),
      await guest(port, 'b'),
    ];
    sender.send(`${'a'.repeat(12)}\nreceipt`);
    sender.send('\nall');
    await expect
      .poll(() => phones.map(({ messages }) => messages))
      .toEqual([['receipt', 'all'], ['receipt', 'all'], ['all']]);
  });

  test.each([
    ['too large a message', (rude: Client) => rude.send('x'.repeat(5000))],
    ['too many messages', (rude: Client) => Array.from({ length: 200 }, () => rude.send('x'))],
    ['what is not text', (rude: Client) => rude.send(Buffer.from([0xff]))],
  ])('%s drops the sender and harms nobody else', async (_, misbehave) => {
    const { port } = await testRelay({ limits: { guestRate: 2 } });
    const [receiver, rude, polite] = [await host(port), await guest(port), await guest(port, 'b')];
    misbehave(rude);
    await until(() => rude.closed);
    polite.send('ballot');
    await expect.poll(() => receiver.messages.at(-1)).toBe('ballot');
    expect(receiver.messages.length).toBeLessThan(100);
  });

  test('a broadcast reaches each of a big room once, in order', async () => {
    const { port } = await testRelay();
    const [screen, crowd] = await Promise.all([
      host(port),
      Promise.all(Array.from({ length: 120 }, () => guest(port))),
    ]);
    for (const frame of ['\none', '\ntwo']) screen.send(frame);
    await expect.poll(() => crowd.map(({ messages }) => messages)).toEqual(crowd.map(() => ['one', 'two']));
  });

  test('a guest that does not read is dropped', async () => {
    const { port } = await testRelay({ limits: { guests: 2, pollGapMs: 600_000 } });
    const [sender, deaf, listening] = [await host(port), await guest(port), await guest(port, 'b')];
    deaf.pause();
    // Its seat comes free once the relay has given up on it.
    await until(async () => {
      for (let count = 0; count < 50; count++) sender.send(`${'a'.repeat(12)}\n${'x'.repeat(30_000)}`);
      return !(await guest(port, 'c')).error;
    });
    sender.send('\nstill on');
    await expect.poll(() => listening.messages).toEqual(['still on']);
  });

  test('past the limits on guests and rooms it refuses, and a full relay still seats its host', async () => {
    const { port } = await testRelay({ limits: { guestsPerRoom: 2, guests: 3, rooms: 1 } });
    const elsewhere = '0'.repeat(12);
    const clients = [
      await guest(port),
      await guest(port),
      await guest(port),
      await guest(port, 'a', elsewhere),
      await guest(port, 'a', elsewhere),
    ];
    expect(clients.map(({ error }) => error.includes('503'))).toEqual([false, false, true, false, true]);
    expect([(await host(port)).closed, (await host(port, identityOf(newSecret()))).closed]).toEqual([
      false,
      true,
    ]);
    expect((await guest(port, 'a', 'nonsense')).error).toContain('400');
  });

  test("closing one of a guest's two tabs leaves the other its receipts", async () => {
    const { port } = await testRelay({ limits: { guests: 2 } });
    const [sender, closing, staying] = [await host(port), await guest(port), await guest(port)];
    closing.leave();
    // Its seat comes free once the relay has seen it go.
    await until(async () => !(await guest(port, 'b')).error);
    for (const frame of [`${'a'.repeat(12)}\nreceipt`, '\nall']) sender.send(frame);
    await until(() => staying.messages.includes('all'));
    expect(staying.messages).toEqual(['receipt', 'all']);
  });

  test('a guest that reads is kept, however much it is sent in all', async () => {
    const { port } = await testRelay({ limits: { guestBacklogBytes: 3000 } });
    const [sender, phone] = [await host(port), await guest(port)];
    for (let count = 1; count <= 10; count++) {
      sender.send(`\n${'x'.repeat(1000)}`);
      await until(() => phone.messages.length === count || phone.closed);
    }
    expect([phone.closed, phone.messages.length]).toEqual([false, 10]);
  });

  test('rooms hear nothing of each other', async () => {
    const { port } = await testRelay();
    const other = identityOf(newSecret());
    const hosts = [await host(port), await host(port, other)];
    const phones = [await guest(port), await guest(port, 'a', codeOf(other.key))];
    for (const [index, each] of hosts.entries()) {
      each.send(`${'a'.repeat(12)}\nreceipt ${index}`);
      each.send(`\nall ${index}`);
      phones[index].send(`ballot ${index}`);
    }
    await expect
      .poll(() => [...hosts, ...phones].map(({ messages }) => messages))
      .toEqual([['ballot 0'], ['ballot 1'], ['receipt 0', 'all 0'], ['receipt 1', 'all 1']]);
  });

  test('a message of just the largest size arrives whole', async () => {
    const { port } = await testRelay({ limits: { guestMessageBytes: 100 } });
    const [receiver, phone] = [await host(port), await guest(port)];
    phone.send('é'.repeat(50));
    await expect.poll(() => receiver.messages).toEqual(['é'.repeat(50)]);
  });

  test('a guest id of the wrong shape is refused', async () => {
    const { port } = await testRelay();
    for (const letter of ['aa', ',']) expect((await guest(port, letter)).error).toContain('400');
  });

  test('a ping is answered, and a guest that goes gives up its seat', async () => {
    const { port } = await testRelay({ limits: { guests: 1 } });
    const first = await guest(port);
    first.send('');
    await expect.poll(() => first.messages).toEqual(['']);
    first.leave();
    await expect.poll(async () => (await guest(port)).error).toBe('');
  });
});

describe('sockets', () => {
  const guest = guestBy(socket);

  test('one that answers no ping is dropped, and one that does is kept', async () => {
    vi.useFakeTimers({ toFake: ['setInterval'] });
    afterwards(() => vi.useRealTimers());
    const { port } = await testRelay({ limits: { pingMs: 1000 } });
    const [alive, dead] = [
      await guest(port),
      socket(port, `code=${code}&guest=${'b'.repeat(12)}`, { autoPong: false }),
    ];
    await until(dead.settled);
    for (let pings = 1; pings <= 3; pings++) {
      vi.advanceTimersByTime(1000);
      // The second echo shows that the answer to the ping, sent before it, has arrived.
      for (const echoes of [2 * pings - 1, 2 * pings]) {
        alive.send('');
        await until(() => alive.messages.length === echoes || alive.closed);
      }
    }
    await until(() => dead.closed);
    expect(alive.closed).toBe(false);
  });

  test("a host that proves nothing in time is dropped, and a proven one's time does not run out", async () => {
    const { port } = await testRelay({ limits: { proofMs: 1000 } });
    const [proven, silent] = [await host(port), socket(port, `code=${code}`)];
    await until(() => silent.closed);
    expect(proven.closed).toBe(false);
  });

  test('one on another path is refused', async () => {
    const { port } = await testRelay();
    const [error] = await once(new WebSocket(`ws://127.0.0.1:${port}/other?code=${code}`), 'error');
    expect(error.message).toContain('400');
  });

  test('closing the relay closes them', async () => {
    const relay = await testRelay();
    const clients = [await host(relay.port), await guest(relay.port), await guestBy(requests)(relay.port)];
    await relay.close();
    await expect.poll(() => clients.map(({ closed }) => closed)).toEqual([true, true, true]);
  });
});

test('a visitor is a connection from another address', async () => {
  const onVisitor = vi.fn();
  const { port } = await testRelay({ onVisitor });
  await request(port, '/config.json');
  expect(onVisitor).not.toHaveBeenCalled();
  // macOS has no other loopback address.
  if (process.platform === 'darwin') return;
  const visitor = connect({ host: '127.0.0.1', port, localAddress: '127.0.0.2' });
  afterwards(() => visitor.destroy());
  await expect.poll(() => onVisitor).toHaveBeenCalledOnce();
});

test('a connected host is announced again when the address changes, and only then', async () => {
  vi.useFakeTimers({ toFake: ['setInterval'] });
  afterwards(() => vi.useRealTimers());
  let address = 'http://first.test';
  const onHost = vi.fn();
  await host((await testRelay({ joinUrl: () => address, onHost })).port);
  vi.advanceTimersByTime(10_000);
  address = 'http://second.test';
  vi.advanceTimersByTime(10_000);
  expect(onHost.mock.calls).toEqual([
    [code, 'http://first.test'],
    [code, 'http://second.test'],
  ]);
});

test('on PubNub, a host that only visited is announced again at a new address', async () => {
  vi.useFakeTimers({ toFake: ['setInterval'] });
  afterwards(() => vi.useRealTimers());
  let address = 'http://first.test';
  const onHost = vi.fn();
  const transport = { type: 'pubnub', publishKey: 'p', subscribeKey: 's' } as const;
  const { port } = await testRelay({ transport, joinUrl: () => address, onHost });
  const visitor = await host(port);
  visitor.send(Buffer.from('what is not text'));
  await until(() => visitor.closed);
  expect(JSON.parse((await request(port, '/config.json')).body).announce).toBe(true);
  address = 'http://second.test';
  vi.advanceTimersByTime(10_000);
  expect(onHost).toHaveBeenLastCalledWith(code, 'http://second.test');
});

describe('plain requests', () => {
  const guest = guestBy(requests);
  const post = (port: number, path: string) => fetch(`http://127.0.0.1:${port}${path}`, { method: 'POST' });
  const open = async (port: number) =>
    (await post(port, `/relay/open?code=${code}&guest=${'a'.repeat(12)}`)).json();

  test('share the seats with WebSockets', async () => {
    const { port } = await testRelay({ limits: { guests: 2 } });
    const ways = [guest, guestBy(socket)];
    const refused = [];
    for (const way of [...ways, ...ways]) refused.push((await way(port)).error.includes('503'));
    expect(refused).toEqual([false, false, true, true]);
  });

  test('seat no host, and need a line', async () => {
    const { port } = await testRelay();
    const paths = [`/relay/open?code=${code}`, '/relay/poll?line=guess', '/relay/send', '/relay/other', '/'];
    const statuses = await Promise.all(paths.map(async (path) => (await post(port, path)).status));
    expect(statuses).toEqual([400, 410, 410, 404, 405]);
  });

  test('a poll is answered in time even with nothing, and a second at once closes the line', async () => {
    const quick = await testRelay({ limits: { pollMs: 10 } });
    expect(await (await post(quick.port, `/relay/poll?line=${await open(quick.port)}`)).json()).toEqual([]);
    const { port } = await testRelay();
    const path = `/relay/poll?line=${await open(port)}`;
    const answers = await Promise.all([post(port, path), post(port, path)]);
    expect(answers.map(({ status }) => status)).toEqual([410, 410]);
  });

  test('what was sent between two polls is in the next, and a line that stops polling gives up its seat', async () => {
    const { port } = await testRelay({ limits: { guests: 2, pollGapMs: 1000 } });
    const [sender, witness, line] = [await host(port), await guestBy(socket)(port, 'b'), await open(port)];
    for (const frame of ['\none', '\ntwo']) sender.send(frame);
    await until(() => witness.messages.length === 2);
    const answer = await post(port, `/relay/poll?line=${line}`);
    expect([answer.headers.get('connection'), await answer.json()]).toEqual(['close', ['one', 'two']]);
    await expect.poll(async () => (await guestBy(socket)(port)).error).toBe('');
    expect((await post(port, `/relay/poll?line=${line}`)).status).toBe(410);
  });

  test('a line whose poll came back empty gives up its seat too, if no other follows', async () => {
    const { port } = await testRelay({ limits: { guests: 1, pollMs: 10, pollGapMs: 500 } });
    await post(port, `/relay/poll?line=${await open(port)}`);
    await expect.poll(async () => (await guestBy(socket)(port)).error).toBe('');
  });

  test('a message that comes in pieces arrives whole', async () => {
    const { port } = await testRelay();
    const receiver = await host(port);
    const sending = send({
      host: '127.0.0.1',
      port,
      method: 'POST',
      path: `/relay/send?line=${await open(port)}`,
    });
    sending.write('bal');
    await once(sending.end('lot'), 'response');
    await expect.poll(() => receiver.messages).toEqual(['ballot']);
  });

  test('a line that nobody polls gives up its seat', async () => {
    const { port } = await testRelay({ limits: { guests: 1, pollGapMs: 10 } });
    await open(port);
    await expect.poll(async () => (await guestBy(socket)(port)).error).toBe('');
  });
});

describe('the site', () => {
  test('serves its config to any origin, and its pages with a strict policy', async () => {
    const { port } = await testRelay({ webRoot: miniatureSite() });
    const config = await request(port, '/config.json');
    expect(JSON.parse(config.body)).toEqual({
      version: 1,
      transport: { type: 'relay' },
      joinUrl: `http://party.test:${port}`,
    });
    expect(config.headers['access-control-allow-origin']).toBe('*');
    for (const path of ['/', '/remote/1234-5678-9012', '/play/', '/play']) {
      const { status, headers } = await request(port, path);
      expect([status, headers['content-type']]).toEqual([200, 'text/html; charset=utf-8']);
      // The player's sound decoder is WebAssembly.
      const policy = String(headers['content-security-policy']);
      expect(path.startsWith('/play') ? policy.replace("'wasm-unsafe-eval'", '') : policy).toMatch(
        /^default-src 'self';(?!.*unsafe)/,
      );
    }
  });

  test('spares only what can never be a page the policy, and lets no type be guessed', async () => {
    const { port } = await testRelay({ webRoot: miniatureSite() });
    const script = '/assets/remote.1234abcd.js';
    const answers = await Promise.all(
      [script, '/config.json', '/sw.js', '/icons/icon.svg', '/relay/poll'].map((path) => request(port, path)),
    );
    expect(answers.map(({ headers }) => 'content-security-policy' in headers)).toEqual([
      false,
      false,
      true,
      true,
      true,
    ]);
    for (const { headers } of answers) expect(headers['x-content-type-options']).toBe('nosniff');
  });

  test.each([
    ['/', 'remote', 'no-cache'],
    ['/remote/1234.5678.9012?from=qr', 'remote', 'no-cache'],
    ['/screen/1234-5678-9012', 'screen', 'no-cache'],
    ['/play/?demo', 'player', 'no-cache'],
    ['/sw.js', 'worker', 'no-cache'],
    ['/play/demo/demo.mp4', 'film', 'no-cache'],
    ['/assets/remote.1234abcd.js', 'script', 'public, max-age=31536000, immutable'],
    ['/play/assets/player.1234abcd.js', 'player script', 'public, max-age=31536000, immutable'],
    ['/assets/gone.1234abcd.js', 'Not found.\n', undefined],
  ])('answers %s with the %s, to be cached as: %s', async (path, text, caching) => {
    const { body, headers } = await request((await testRelay({ webRoot: miniatureSite() })).port, path);
    expect([body, headers['cache-control']]).toEqual([text, caching]);
  });

  test('answers HEAD as it does GET', async () => {
    const { port } = await testRelay({ webRoot: miniatureSite() });
    const { status, headers } = await fetch(`http://127.0.0.1:${port}/play/demo/demo.mp4`, {
      method: 'HEAD',
    });
    expect([status, headers.get('content-length')]).toEqual([200, '4']);
  });

  test('sends a script compressed to a browser that can take it so', async () => {
    const { port } = await testRelay({ webRoot: miniatureSite() });
    const response = await fetch(`http://127.0.0.1:${port}/assets/remote.1234abcd.js`);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-encoding': 'gzip',
      'content-type': 'text/javascript; charset=utf-8',
      vary: 'Accept-Encoding',
    });
    expect(await response.text()).toBe('script');
  });

  test('lets a page connect to its own transport only, and keeps the code from other sites', async () => {
    const headersOf = async (options: object, Host: string) =>
      (await request((await testRelay({ webRoot: miniatureSite(), ...options })).port, '/', { Host }))
        .headers;
    const connections = async (options: object, host = 'party.test:1') =>
      /connect-src ([^;]*)/.exec(String((await headersOf(options, host))['content-security-policy']))?.[1];
    const transport = { type: 'pubnub', publishKey: 'p', subscribeKey: 's' };
    expect(await connections({})).toBe("'self' ws://party.test:1 wss://party.test:1");
    expect(await connections({}, 'a *')).toBe("'self'");
    expect(await connections({ transport })).toBe("'self' https://*.pndsn.com https://*.pubnubapi.com");
    expect(await connections({ transport: { ...transport, origin: 'https://own.test' } })).toBe(
      "'self' https://own.test",
    );
    expect(await headersOf({}, 'party.test')).toMatchObject({
      'referrer-policy': 'no-referrer',
      'content-security-policy': expect.stringMatching(/object-src 'none'.*frame-ancestors 'none'/),
    });
  });

  test('has neither text messages nor a folder unless it was given them, and its config is never cached', async () => {
    const { port } = await testRelay();
    expect((await fetch(`http://127.0.0.1:${port}/sms/${code}`, { method: 'POST' })).status).toBe(404);
    expect((await request(port, '/folder/any/')).status).toBe(404);
    expect((await request(port, '/config.json')).headers['cache-control']).toBe('no-store');
  });

  test('answers bad paths and ranges with an error', async () => {
    const { port } = await testRelay({ webRoot: miniatureSite() });
    const statuses = await Promise.all(
      ['/../../package.json', '/%2e%2e/%2e%2e/package.json', '/%zz.js', '/a%00.js', '/missing.js'].map(
        async (path) => (await request(port, path)).status,
      ),
    );
    expect(statuses).toEqual([403, 403, 400, 400, 404]);
    expect((await request(port, '/play/demo/demo.mp4', { Range: 'bytes=999999999-' })).status).toBe(416);
  });
});

describe('an opened folder', () => {
  async function opened() {
    const parent = scratchFolder();
    const folder = join(parent, 'My film');
    mkdirSync(join(folder, 'subs'), { recursive: true });
    for (const file of ['My film/film #1 100%.mp4', 'My film/subs/é.srt', 'My film/.env', 'secret.txt'])
      writeFileSync(join(parent, file), '0123456789');
    symlinkSync(join(parent, 'secret.txt'), join(folder, 'link.txt'));
    const { port, folderToken } = await testRelay({ folder });
    return (path: string, headers = {}) =>
      request(port, `/folder/${folderToken}/${path}`.replace(/^.*!/, ''), headers);
  }
  const film = encodeURIComponent('film #1 100%.mp4');

  test('is listed, and served with ranges', async () => {
    const ask = await opened();
    expect(JSON.parse((await ask('')).body)).toEqual({
      name: 'My film',
      files: [
        { path: 'film #1 100%.mp4', size: 10, modifiedMs: expect.any(Number) },
        { path: 'subs/é.srt', size: 10, modifiedMs: expect.any(Number) },
      ],
    });
    expect(await ask(film, { Range: 'bytes=2-4' })).toMatchObject({ status: 206, body: '234' });
    expect(await ask(film, { Range: 'bytes=-3' })).toMatchObject({ status: 206, body: '789' });
  });

  test('serves nothing that could run as the site, or be read by another', async () => {
    expect((await (await opened())(film)).headers).toMatchObject({
      'content-security-policy': expect.stringMatching(/^sandbox; default-src 'none'/),
      'cross-origin-resource-policy': 'same-origin',
    });
  });

  test('gives nothing outside it, nothing hidden, and nothing without the token', async () => {
    const ask = await opened();
    for (const path of [
      '../secret.txt',
      '..%2fsecret.txt',
      'link.txt',
      '.env',
      'subs',
      '%',
      `!/folder/guess/${film}`,
      '!/folder/',
    ]) {
      expect([path, (await ask(path)).status]).toEqual([path, 404]);
    }
  });

  test('is refused under another name, through a proxy, and to another machine', async () => {
    const ask = await opened();
    for (const headers of [
      { Host: 'party.test' },
      { Host: 'localhost.evil.test' },
      { Host: 'not-localhost' },
      ...['X-Forwarded-For', 'X-Forwarded-Host', 'X-Real-IP', 'Forwarded', 'Via', 'CF-Connecting-IP'].map(
        (name) => ({ [name]: '192.0.2.1' }),
      ),
    ]) {
      expect((await ask(film, headers)).status).toBe(403);
    }
    expect(
      isFromThisMachine({ socket: { remoteAddress: '192.0.2.1' }, headers: { host: 'localhost' } } as never),
    ).toBe(false);
  });
});
