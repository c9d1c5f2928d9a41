// One suite for every way that a message can travel. PubNub's is the official SDK against the loopback stand-in.
import { describe, expect, test, vi } from 'vitest';
import WebSocket from 'ws';
import { MAX_MESSAGE_BYTES } from '../../../shared/limits';
import { codeOf, identityOf, newSecret } from '../../../shared/protocol/signing';
import { type RelayOptions, openRelay } from '../../../shared/transport/relay';
import type { Connection, Seat } from '../../../shared/transport/transport';
import { afterwards } from '../../support/cleanup';
import { type Route, connect } from '../../support/network/scripted-phone';
import { testRelay } from '../../support/network/servers';
import { startPubNub } from '../../support/network/stand-in-pubnub';
import { UPGRADE_FAULTS, tcpProxy } from '../../support/network/tcp-proxy';
import { until } from '../../support/until';
import { VirtualWorld } from '../../support/virtual/virtual-world';

async function relayService() {
  let relay = await testRelay();
  const { port } = relay;
  return {
    route: { port },
    stop: () => relay.close(),
    resume: async () => void (relay = await testRelay({ port })),
  };
}

/** The phones are behind a proxy that refuses WebSockets. */
async function requestsService() {
  const service = await relayService();
  const { port } = await tcpProxy(service.route.port, 'refuse');
  return { ...service, route: { ...service.route, guestPort: port } };
}

async function pubNubService() {
  const standIn = await startPubNub();
  afterwards(standIn.close);
  const stop = () => {
    standIn.fault = () => 503;
    standIn.flush();
  };
  return {
    route: { port: 0, transport: standIn.config },
    stop,
    resume: () => void (standIn.fault = undefined),
    standIn,
  };
}

function end(route: Route, seat: Seat) {
  const seen = { messages: [] as string[], state: 'connecting' as Connection };
  const transport = connect(route, seat, {
    message: (text) => seen.messages.push(text),
    connection: (state) => (seen.state = state),
  });
  return Object.assign(seen, { transport });
}

async function room(route: Route & { guestPort?: number }) {
  const guestRoute = { ...route, port: route.guestPort ?? route.port };
  const identity = identityOf(newSecret());
  const code = codeOf(identity.key);
  const ends = [
    end(route, { role: 'host', code, identity }),
    ...['a', 'b'].map((id) => end(guestRoute, { role: 'guest', code, id: id.repeat(12) })),
  ];
  await until(() => ends.every(({ state }) => state === 'online'));
  return ends;
}

describe.each([
  ['relay', relayService],
  ['plain-request', requestsService],
  ['PubNub', pubNubService],
])('the %s transport', (_, service) => {
  test('carries guests to the host only, and the host to its own guests only', async () => {
    const { route } = await service();
    const [[host, a, b], [otherHost, stranger]] = [await room(route), await room(route)];
    a.transport.send('up ✋');
    await expect.poll(() => host.messages).toEqual(['up ✋']);
    host.transport.send('down\n"two"');
    await expect.poll(() => [a.messages, b.messages]).toEqual([['down\n"two"'], ['down\n"two"']]);
    otherHost.transport.send('elsewhere');
    await expect.poll(() => stranger.messages).toEqual(['elsewhere']);
    expect([host.messages, otherHost.messages]).toEqual([['up ✋'], []]);
  });

  test('carries the largest message to its addressee', async () => {
    const [host, a] = await room((await service()).route);
    const text = '漢'.repeat(MAX_MESSAGE_BYTES / 3);
    host.transport.send(text, ['a'.repeat(12)]);
    await expect.poll(() => a.messages).toEqual([text]);
  });

  test('reports an outage and comes back by itself', async () => {
    const { route, stop, resume } = await service();
    const ends = await room(route);
    await stop();
    await expect.poll(() => ends.map(({ state }) => state)).toEqual(['offline', 'offline', 'offline']);
    await resume();
    await until(() => ends.every(({ state }) => state === 'online'));
    ends[1].transport.send('back');
    await expect.poll(() => ends[0].messages).toEqual(['back']);
  });

  test('is silent once closed', async () => {
    const [host, a, b] = await room((await service()).route);
    a.transport.close();
    a.transport.probe();
    a.transport.send('too late');
    host.transport.send('anyone?');
    await expect.poll(() => b.messages).toEqual(['anyone?']);
    b.transport.send('here');
    await expect.poll(() => host.messages).toEqual(['here']);
    expect(a.messages).toEqual([]);
  });
});

describe('a phone on the relay', () => {
  /** Its clock moves only when told to, so the times below are the transport's own. */
  function phoneBehind(port: number, options?: RelayOptions) {
    const world = new VirtualWorld();
    const states: Connection[] = [];
    const listener = { message: () => undefined, connection: (state: Connection) => states.push(state) };
    const seat = { role: 'guest', code: '0'.repeat(12), id: 'a'.repeat(12) } as const;
    const transport = openRelay(`http://127.0.0.1:${port}`, seat, listener, world, WebSocket, options);
    afterwards(() => transport.close());
    return { world, states, transport, online: () => until(() => states.at(-1) === 'online') };
  }

  test('replaces a half-open socket as quickly the third time as the first', async () => {
    const network = await tcpProxy((await testRelay()).port);
    const { world, states, transport, online } = phoneBehind(network.port, { socketOnly: true });
    for (let time = 0; time < 3; time++) {
      await online();
      network.blackHole();
      transport.probe();
      await world.pass(1300);
      expect(states.at(-1)).toBe('offline');
    }
  });

  test.each(UPGRADE_FAULTS)('gets past a proxy set to %s WebSockets, without a warning', async (fault) => {
    const network = await tcpProxy((await testRelay()).port, fault);
    const { world, states, online } = phoneBehind(network.port);
    await world.pass(fault === 'refuse' ? 0 : 1500);
    await online();
    expect(states).toEqual(['online']);
  });

  test.each([undefined, 'refuse'] as const)(
    'notices a dead line in under five seconds (%s)',
    async (fault) => {
      const network = await tcpProxy((await testRelay()).port, fault);
      const { world, states, online } = phoneBehind(network.port);
      await online();
      network.upgradeFault = 'swallow';
      network.blackHole();
      await world.pass(4300);
      expect(states).toEqual(['online', 'offline']);
      await until(() => world.pass(100).then(() => states.at(-1) === 'online'));
    },
  );

  test('makes no plain request while its socket works', async () => {
    const requests = vi.spyOn(globalThis, 'fetch');
    afterwards(() => requests.mockRestore());
    const { world, online } = phoneBehind((await testRelay()).port);
    await online();
    await world.pass(2500);
    expect(requests).not.toHaveBeenCalled();
  });

  test('gives up plain requests for a socket that works after all', async () => {
    const { port } = await testRelay({ limits: { guests: 1 } });
    const network = await tcpProxy(port, 'refuse');
    network.onUpgrade = () => (network.upgradeFault = undefined);
    const { states } = phoneBehind(network.port);
    await expect.poll(() => states).toEqual(['online', 'online']);
    // A seat holds two lines, so there is room for another only if the phone has given one up.
    const next = phoneBehind(port, { socketOnly: true });
    await until(() => next.world.pass(100).then(() => next.states.includes('online')));
  });
});

describe('PubNub', () => {
  test.each(['publishKey', 'subscribeKey'])('a wrong %s is reported as a refusal', async (key) => {
    const { standIn } = await pubNubService();
    const guest = end(
      { port: 0, transport: { ...standIn.config, [key]: 'wrong' } },
      { role: 'guest', code: '0'.repeat(12), id: 'a'.repeat(12) },
    );
    await until(() => guest.state !== 'connecting');
    guest.transport.send('hello');
    await expect.poll(() => guest.state).toBe('refused');
  });

  test('keeps nothing in history', async () => {
    const { route, standIn } = await pubNubService();
    const [host, a] = await room(route);
    a.transport.send('up');
    await until(() => host.messages.length);
    expect(standIn.published.map(({ stored }) => stored)).toEqual([false]);
  });
});
