// How the relay carries messages between a host and its guests, and whom it lets in.
import { once } from 'node:events';
import { connect } from 'node:net';
import { describe, expect, test, vi } from 'vitest';
import WebSocket from 'ws';
import { codeOf, identityOf, newSecret, sign } from '../../../shared/protocol/signing';
import { afterwards } from '../../support/cleanup';
import {
  code,
  guestBy,
  host,
  identity,
  request,
  requests,
  socket,
} from '../../support/network/relay-clients';
import { testRelay } from '../../support/network/servers';
import { until } from '../../support/until';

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
      await guest(port, 'a'),
      await guest(port, 'b'),
      await guest(port, 'c'),
      await guest(port, 'a', elsewhere),
      await guest(port, 'b', elsewhere),
    ];
    expect(clients.map(({ error }) => error.includes('503'))).toEqual([false, false, true, false, true]);
    expect([(await host(port)).closed, (await host(port, identityOf(newSecret()))).closed]).toEqual([
      false,
      true,
    ]);
    expect((await guest(port, 'a', 'nonsense')).error).toContain('400');
  });

  test("closing one of a guest's two tabs leaves the other its receipts", async () => {
    const { port } = await testRelay({ limits: { guests: 1 } });
    const [sender, closing, staying] = [await host(port), await guest(port), await guest(port)];
    closing.leave();
    // The seat takes another tab once the relay has seen that one go.
    await until(async () => !(await guest(port)).error);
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
    await expect.poll(async () => (await guest(port, 'b')).error).toBe('');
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
