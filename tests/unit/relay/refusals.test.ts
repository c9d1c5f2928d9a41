// What a refused client is told on the wire. Clients get their addresses from the header of a named proxy.
import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, test } from 'vitest';
import type { RelayOptions } from '../../../relay/server';
import { identityOf, newSecret } from '../../../shared/protocol/signing';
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

const at = (address: string) => ({ headers: { 'x-forwarded-for': address } });
const behindProxy = (options: Partial<RelayOptions>) =>
  testRelay({ proxies: [{ peer: '127.0.0.1', header: 'x-forwarded-for' }], ...options });
const goodbye = (client: { goodbye: string }) => until(() => client.goodbye);

test('a guest is told why in the way that it can read, and its host is told once', async () => {
  const { port } = await behindProxy({ limits: { guestsPerAddress: 1 } });
  const screen = await host(port);
  await guestBy(socket)(port, 'a', code, at('2001:db8::1'));
  const [query, sameNetwork] = [`code=${code}&guest=${'b'.repeat(12)}`, at('2001:db8::2')];
  expect(await goodbye(socket(port, `${query}&why=1`, sameNetwork))).toBe('1013 address-full 10');
  expect(await goodbye(requests(port, query, sameNetwork))).toBe('429 address-full 10');
  expect((await guestBy(socket)(port, 'b', code, sameNetwork)).error).toContain('429');
  (await guestBy(requests)(port, 'b', code, at('2001:db8:0:1::2'))).send('ballot');
  await expect.poll(() => [screen.reports, screen.messages]).toEqual([['address-full'], ['ballot']]);
});

test('a guest who gives way is told why', async () => {
  const { port } = await testRelay({ limits: { guests: 1 } });
  await host(port);
  const early = await guestBy(socket)(port, 'a', '0'.repeat(12));
  expect([(await guestBy(requests)(port)).error, await goodbye(early)]).toEqual(['', '1013 no-host 4']);
});

test('a host is told whether its address or the relay has no room', async () => {
  const { port } = await behindProxy({ limits: { rooms: 2, roomsPerAddress: 1 } });
  const goodbyes = [];
  for (const address of ['192.0.2.1', '::ffff:192.0.2.1', '192.0.2.2', '192.0.2.3'])
    goodbyes.push((await host(port, identityOf(newSecret()), undefined, at(address))).goodbye);
  expect(goodbyes).toEqual(['', '1013 address-full 10', '', '1013 relay-full 10']);
});

test('where only this computer may host, others are told so, and can still be guests', async () => {
  const { port } = await behindProxy({ hosting: { allowsPage: () => false } });
  const asking = `code=${code}&why=1`;
  expect(await goodbye(socket(port, asking, at('192.0.2.1')))).toBe('1013 not-this-computer 30');
  expect(await goodbye(socket(port, asking, { origin: 'https://page.test' }))).toBe(
    '1013 page-not-allowed 2',
  );
  const screen = await host(port, identity);
  (await guestBy(socket)(port, 'a', code, at('192.0.2.1'))).send('ballot');
  await expect.poll(() => screen.messages).toEqual(['ballot']);
});

test('an address can hold only so many idle connections', async () => {
  const { port } = await testRelay({ limits: { connectionsPerAddress: 1 } });
  const idle = connect({ host: '127.0.0.1', port });
  afterwards(() => idle.destroy());
  await once(idle, 'connect');
  await expect(request(port, '/health')).rejects.toThrow();
  idle.destroy();
  await until(() => request(port, '/health').catch(() => false));
});

test("a proxy's connections are counted against the clients in them", async () => {
  const { port } = await behindProxy({ limits: { connectionsPerAddress: 1 } });
  const health = (address: string) =>
    request(port, '/health', at(address).headers).then(
      ({ body }) => body,
      () => 'cut',
    );
  await guestBy(socket)(port, 'a', code, at('192.0.2.1'));
  expect([await health('192.0.2.1'), await health('192.0.2.2'), await health('192.0.2.2')]).toEqual([
    'cut',
    'ok\n',
    'ok\n',
  ]);
});

test('a relay that stops says so, and does not wait long for a client that is deaf', async () => {
  const relay = await testRelay();
  const [screen, deaf] = [await host(relay.port), await guestBy(socket)(relay.port)];
  deaf.pause();
  await Promise.all([relay.close(), relay.close()]);
  expect(await goodbye(screen)).toBe('1012 ');
  await expect(request(relay.port, '/health')).rejects.toThrow();
});
