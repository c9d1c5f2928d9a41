// How a site's transport follows its /config.json, on a virtual clock. The test plays the site and the transports.
import { expect, test, vi } from 'vitest';
import { identityOf, newSecret } from '../../../shared/protocol/signing';
import { SiteTransport } from '../../../shared/transport/site';
import { type Listener, PUBNUB_CADENCE, RELAY_CADENCE, type Seat } from '../../../shared/transport/transport';
import { afterwards } from '../../support/cleanup';
import { VirtualWorld } from '../../support/virtual/virtual-world';

const { opened, opener } = vi.hoisted(() => {
  const opened: { kind: string; listener: Listener; calls: unknown[][] }[] = [];
  const opener = (kind: string) => (_where: unknown, _seat: Seat, listener: Listener) => {
    const calls: unknown[][] = [];
    opened.push({ kind, listener, calls });
    const noted = ['send', 'probe', 'useLanes', 'close'].map((name) => [
      name,
      (...args: unknown[]) => calls.push([name, ...args]),
    ]);
    return { ...Object.fromEntries(noted), backlog: () => 7 };
  };
  return { opened, opener };
});
vi.mock('../../../shared/transport/relay', () => ({ openRelay: opener('relay') }));
vi.mock('../../../shared/transport/pubnub', () => ({ openPubNub: opener('pubnub') }));

const code = '0'.repeat(12);
const HOST: Seat = { role: 'host', code, identity: identityOf(newSecret()) };
const GUEST: Seat = { role: 'guest', code, id: 'a'.repeat(12) };
const RELAY = { version: 1, transport: { type: 'relay' } };
const PUBNUB = { version: 1, transport: { type: 'pubnub', publishKey: 'p', subscribeKey: 's' } };

/** `config` is what the site answers. Without one it cannot be reached. */
async function open(config: object | undefined, seat = GUEST, address = 'https://site.test') {
  opened.length = 0;
  const world = new VirtualWorld();
  const site = { config, reads: 0, changes: [] as string[], heard: [] as string[] };
  const spy = vi.spyOn(globalThis, 'fetch').mockImplementation(async () => {
    site.reads++;
    if (!site.config) throw new TypeError('Failed to fetch');
    return { status: 200, json: async () => site.config } as Response;
  });
  afterwards(() => spy.mockRestore());
  const listener = {
    message: (text: string) => site.heard.push(text),
    change: (state: string) => site.changes.push(state),
  };
  const transport = new SiteTransport(address, seat, listener, world);
  async function settle() {
    await new Promise(setImmediate);
    await vi.dynamicImportSettled();
  }
  /** Lets so many of the 1.5 s between two readings pass. */
  async function wait(times = 1) {
    for (let time = 0; time < times; time++) await world.pass(1500).then(settle);
  }
  await settle();
  return Object.assign(site, { transport, wait });
}

test.each([
  ['relay', RELAY, RELAY_CADENCE],
  ['pubnub', PUBNUB, PUBNUB_CADENCE],
])('everything is handed on to the %s transport, and back', async (kind, config, cadence) => {
  const { transport, heard, changes } = await open(config);
  const [{ listener, calls }] = opened;
  for (const state of ['online', 'online', 'offline', 'offline'] as const) listener.connection(state);
  listener.message('down');
  transport.send('up', ['a']);
  transport.probe();
  transport.useLanes(29);
  expect([opened.map((each) => each.kind), transport.cadence, transport.backlog(), heard]).toEqual([
    [kind],
    cadence,
    7,
    ['down'],
  ]);
  transport.close();
  listener.connection('online');
  expect(calls).toEqual([['send', 'up', ['a']], ['probe'], ['useLanes', 29], ['close']]);
  expect(changes).toEqual(['connecting', 'online', 'online', 'offline']);
});

test('a site that is down, or is no site, is named as such and asked again until it works', async () => {
  const site = await open(undefined);
  await site.wait();
  site.config = { version: 2 };
  await site.wait();
  site.config = RELAY;
  await site.wait();
  expect([site.changes, opened.length]).toEqual([['unreachable', 'not-a-site', 'connecting'], 1]);
});

test('a dropped connection has the config read again, and a new transport replaces the old', async () => {
  const site = await open(RELAY);
  opened[0].listener.connection('online');
  await site.wait(3);
  expect(site.reads).toBe(2);
  site.config = undefined;
  opened[0].listener.connection('offline');
  await site.wait();
  expect([site.reads, site.transport.state]).toEqual([3, 'offline']);
  site.config = PUBNUB;
  await site.wait();
  expect([opened[0].calls, opened[1].kind, site.transport.state]).toEqual([
    [['close']],
    'pubnub',
    'connecting',
  ]);
});

test.each([
  ['http://localhost:8420', HOST, true],
  ['http://127.0.0.1', HOST, true],
  ['http://[::1]:8420', HOST, true],
  ['http://localhost.test', HOST, false],
  ['http://localhost:8420', GUEST, false],
])(
  'only a host on its own computer follows a new address for phones while connected (%s, %#)',
  async (address, seat, follows) => {
    const site = await open(RELAY, seat, address);
    opened[0].listener.connection('online');
    await site.wait(2);
    site.config = { ...RELAY, joinUrl: 'http://wifi.test' };
    await site.wait(2);
    expect([site.transport.config?.joinUrl, site.changes.length, opened.length]).toEqual(
      follows ? ['http://wifi.test', 3, 1] : [undefined, 2, 1],
    );
  },
);

test('new keys replace a connection that the old ones could not make', async () => {
  const site = await open(PUBNUB);
  opened[0].listener.connection('refused');
  site.config = { ...PUBNUB, transport: { ...PUBNUB.transport, publishKey: 'mended' } };
  await site.wait();
  expect([opened[0].calls, opened.length]).toEqual([[['close']], 2]);
});

test('a host on PubNub visits the relay once if asked to, and a phone never', async () => {
  await open({ ...PUBNUB, announce: true });
  expect(opened).toHaveLength(1);
  const { transport } = await open({ ...PUBNUB, announce: true }, HOST);
  const [, visit] = opened;
  visit.listener.connection('offline');
  expect([visit.kind, visit.calls, transport.state]).toEqual(['relay', [], 'connecting']);
  visit.listener.connection('online');
  expect(visit.calls).toEqual([['close']]);
});

test('a closed transport reads nothing more, ends its visit to the relay, and opens nothing late', async () => {
  const site = await open({ ...PUBNUB, announce: true }, HOST);
  site.transport.close();
  await site.wait(2);
  expect([site.reads, opened.map(({ calls }) => calls)]).toEqual([1, [[['close']], [['close']]]]);

  new SiteTransport(
    'https://site.test',
    GUEST,
    { message: () => undefined, change: () => undefined },
    new VirtualWorld(),
  ).close();
  await site.wait();
  expect(opened).toHaveLength(2);
});
