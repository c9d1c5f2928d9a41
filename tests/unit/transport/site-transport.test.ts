import { expect, test, vi } from 'vitest';
import WebSocket from 'ws';
import { connectionProblem, phonesProblem } from '../../../party/screens/problem-words';
import type { SiteConfig } from '../../../shared/transport/config';
import { codeOf, identityOf, newSecret } from '../../../shared/protocol/signing';
import { SiteTransport } from '../../../shared/transport/site';
import type { Seat } from '../../../shared/transport/transport';
import { afterwards } from '../../support/cleanup';
import { guestBy, host, socket } from '../../support/network/relay-clients';
import { testRelay } from '../../support/network/servers';
import { startPubNub } from '../../support/network/stand-in-pubnub';
import { tcpProxy } from '../../support/network/tcp-proxy';
import { until } from '../../support/until';
import { VirtualWorld } from '../../support/virtual/virtual-world';

vi.stubGlobal('WebSocket', WebSocket);

const identity = identityOf(newSecret());
const code = codeOf(identity.key);
const HOST: Seat = { role: 'host', code, identity };

async function connected(site: string, seat: Seat) {
  const world = new VirtualWorld();
  const changes: unknown[] = [];
  const change = (state: string) => changes.push([state, transport.config?.joinUrl]);
  const transport = new SiteTransport(site, seat, { message: () => undefined, change }, world);
  afterwards(() => transport.close());
  await until(() => transport.state === 'online');
  changes.length = 0;
  return { world, transport, changes };
}

test.each(['relay', 'PubNub'])('on %s, the host and the terminal follow a changed address', async (name) => {
  let transport: SiteConfig['transport'] | undefined;
  if (name === 'PubNub') {
    const standIn = await startPubNub();
    afterwards(standIn.close);
    transport = standIn.config;
  }
  // The relay looks for a new address on an interval.
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  afterwards(() => vi.useRealTimers());
  let address = 'http://localhost';
  const printed: unknown[] = [];
  const { port } = await testRelay({
    transport,
    joinUrl: () => address,
    onHost: (...all) => printed.push(all),
  });
  const { world, changes } = await connected(`http://127.0.0.1:${port}`, HOST);
  await until(() => printed.length);
  address = 'http://wifi.test';
  await world.pass(1500);
  vi.runOnlyPendingTimers();
  await until(() => changes.length && printed.length > 1);
  expect(changes).toEqual([['online', address]]);
  expect(printed).toEqual([
    [code, 'http://localhost'],
    [code, address],
  ]);
});

test('the terminal is not given the code of a host that has ended, at first or at a changed address', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  afterwards(() => vi.useRealTimers());
  let address = 'http://localhost';
  const printed: string[] = [];
  const { port } = await testRelay({ joinUrl: () => address, onHost: (each) => printed.push(each) });
  const old = identityOf(newSecret());
  await connected(`http://127.0.0.1:${port}`, HOST);
  await connected(`http://127.0.0.1:${port}`, {
    role: 'host',
    code: codeOf(old.key),
    identity: old,
    hasEnded: () => true,
  });
  address = 'http://wifi.test';
  vi.runOnlyPendingTimers();
  expect(printed).toEqual([code, code]);
});

test.each<[string, string, Seat]>([
  ['a phone', 'http://127.0.0.1', { role: 'guest', code, id: 'a'.repeat(12) }],
  ['the host of a site elsewhere', 'http://party.test', HOST],
])('%s does not read the config again while it is connected', async (_, origin, seat) => {
  const standIn = await startPubNub();
  afterwards(standIn.close);
  const plainFetch = fetch;
  let reads = 0;
  const spy = vi.spyOn(globalThis, 'fetch').mockImplementation(async (address, options) => {
    if (String(address) !== `${origin}/config.json`) return plainFetch(address, options);
    reads++;
    return Response.json({ version: 1, transport: standIn.config, joinUrl: origin });
  });
  afterwards(() => spy.mockRestore());
  const { world } = await connected(origin, seat);
  await world.pass(1500);
  await until(() => reads === 2);
  await world.pass(60_000);
  expect(reads).toBe(2);
});

test('a host whose WebSocket is refused by a site that answers is told which, until the site stops answering', async () => {
  const proxy = await tcpProxy((await testRelay()).port, 'refuse');
  const world = new VirtualWorld();
  const listener = { message: () => undefined, change: () => undefined };
  const transport = new SiteTransport(`http://127.0.0.1:${proxy.port}`, HOST, listener, world);
  afterwards(() => transport.close());
  const becomes = (state: string) => until(() => world.pass(100).then(() => transport.state === state));
  await becomes('no-socket');
  expect(connectionProblem(transport.state, 'SITE')).toContain('SITE answers, but no WebSocket gets through');
  proxy.cut();
  await becomes('offline');
  Object.assign(proxy, { down: false, upgradeFault: undefined });
  await becomes('online');
  proxy.cut();
  expect(await until(() => transport.state !== 'online' && transport.state)).toBe('offline');
});

test('a host on a full relay is told so, leaves it in peace, and gets in when there is room', async () => {
  const { port } = await testRelay({ limits: { rooms: 1 } });
  const other = await host(port);
  const config = { version: 1, transport: { type: 'relay' } };
  const reads = vi.spyOn(globalThis, 'fetch').mockImplementation(async () => Response.json(config));
  afterwards(() => reads.mockRestore());
  const world = new VirtualWorld();
  const listener = { message: () => undefined, change: () => undefined };
  // To the transport, this spelling of loopback is a site elsewhere.
  const transport = new SiteTransport(`http://127.1:${port}`, HOST, listener, world);
  afterwards(() => transport.close());
  await until(() => transport.state === 'relay-full');
  expect(connectionProblem(transport.state, 'SITE')).toContain('SITE has no room for another party');
  for (let seconds = 0; seconds < 9; seconds++) await world.pass(1000).then(() => new Promise(setImmediate));
  expect(reads).toHaveBeenCalledTimes(2);
  other.leave();
  await until(() => world.pass(500).then(() => transport.state === 'online'));
});

test('a host is told for half a minute that its guests are refused', async () => {
  const { port } = await testRelay({ limits: { guests: 0 } });
  const { world, transport, changes } = await connected(`http://127.0.0.1:${port}`, HOST);
  await guestBy(socket)(port, 'a', code);
  await until(() => changes.length);
  expect(phonesProblem(transport.guestsRefused, 'SITE')).toContain('SITE has no seat left');
  await world.pass(30_000);
  expect(transport.guestsRefused).toBeUndefined();
});
