// The real host and phone, each with the official SDK, against the loopback stand-in.
// Their clock moves only when told to, so a limit in seconds does not depend on how busy the machine is.
import { expect, test } from 'vitest';
import { WAKING, channelOf } from '../../../shared/transport/channels';
import { openChannels } from '../../../shared/transport/pubnub-channels';
import { identityOf, newSecret } from '../../../shared/protocol/signing';
import { afterwards } from '../../support/cleanup';
import { directClient } from '../../support/network/pubnub-client';
import { PubNubService, type Published } from '../../support/network/pubnub-service';
import { scriptedHost } from '../../support/network/scripted-host';
import { type Route, connect, scriptedPhone } from '../../support/network/scripted-phone';
import { startPubNub } from '../../support/network/stand-in-pubnub';
import { until } from '../../support/until';
import { VirtualWorld } from '../../support/virtual/virtual-world';

async function service() {
  const standIn = await startPubNub();
  afterwards(standIn.close);
  return { standIn, route: { port: 0, transport: standIn.config } };
}

/** A phone has joined and nothing is on its way. The host and the phone have a clock each. */
async function joined() {
  const { standIn, route } = await service();
  const [hostClock, phoneClock] = [new VirtualWorld(1), new VirtualWorld(2)];
  const room = scriptedHost({ ...route, world: hostClock });
  await until(() => room.states.includes('online'));
  const phone = scriptedPhone({ ...route, world: phoneClock }, room.code, 'Guest');
  /** Waits for something, while the host's clock creeps on so that it can answer. */
  const soon = (check: () => unknown) => until(() => hostClock.pass(100).then(check), 15_000);
  await soon(() => phone.state.view);
  return { standIn, room, phone, hostClock, phoneClock, soon };
}

test('a round reaches a touched phone whose long poll has died silently, and costs it no message', async () => {
  const { standIn, room, phone, phoneClock, soon } = await joined();
  await until(() => standIn.killPolls('-down'));
  const before = standIn.published.length;
  room.offer();
  await soon(() => standIn.published.length > before);
  phone.touched();
  await phoneClock.pass(1500);
  await until(() => phone.state.view?.round, 15_000);
  expect(standIn.published.slice(before).filter(({ channel }) => channel.endsWith('-up'))).toEqual([]);
  expect(phone.connection()).toBe('online');
});

test('a ballot reaches a host whose long poll has died silently, without being sent again', async () => {
  const { standIn, room, phone, hostClock, soon } = await joined();
  room.offer();
  await soon(() => phone.state.view?.round);
  await until(() => standIn.killPolls('-up'));
  phone.vote('1');
  await hostClock.pass(2500);
  await until(() => Object.keys(room.host.room.round?.ballots ?? {}).length, 15_000);
  await soon(() => phone.state.ballot?.state === 'counted');
});

test('a phone that nothing reaches says so within five seconds of a touch, and then catches up', async () => {
  const { standIn, room, phone, phoneClock, soon } = await joined();
  await until(() => standIn.killPolls('-down'));
  standIn.ignores = (_, channel) => channel.endsWith('-down');
  room.offer();
  phone.touched();
  await phoneClock.pass(4999);
  expect(phone.connection()).toBe('offline');
  standIn.ignores = undefined;
  await soon(() =>
    phoneClock.pass(250).then(() => phone.state.view?.round && phone.connection() === 'online'),
  );
});

test('an unanswered handshake costs two seconds', async () => {
  const { standIn, route } = await service();
  const world = new VirtualWorld();
  standIn.ignores = () => standIn.counts.handshakes === 1;
  const { states } = scriptedHost({ ...route, world });
  await until(() => standIn.counts.handshakes);
  await world.pass(2000);
  await expect.poll(() => states).toEqual(['online']);
});

test('new long polls deliver nothing twice, and make no other request', async () => {
  const { standIn, phone, phoneClock } = await joined();
  for (let count = 0; count < 5; count++) {
    await until(() => standIn.killPolls('-down'));
    phone.touched();
    await phoneClock.pass(1500);
  }
  await until(() => standIn.killPolls('-down'));
  expect(standIn.counts.delivered).toBeLessThanOrEqual(standIn.published.length);
  expect([standIn.counts.deliveredAgain, standIn.counts.other]).toEqual([0, 0]);
});

test.each(['the SDK', 'the direct client'])(
  '%s makes one request for a publish or a delivery, and two for a probe',
  async (client) => {
    const { standIn, route } = await service();
    const [code, world, heard] = ['0'.repeat(12), new VirtualWorld(), [] as string[]];
    const line: Route['line'] = (seat, listener) =>
      openChannels(() => directClient(standIn), seat, listener, world);
    const phone = connect(
      { ...route, world, line: client === 'the SDK' ? undefined : line },
      { role: 'guest', code, id: 'a'.repeat(12) },
      { message: (text) => heard.push(text), connection: () => undefined },
    );
    const polls = (requests: number) =>
      until(() => standIn.counts.requests >= requests && standIn.isPolled(channelOf(code, 'down')), 5000);
    await polls(2);
    phone.send('up');
    await until(() => standIn.published.length);
    for (const [index, text] of ['a', 'b'].entries()) {
      standIn.publish(channelOf(code, 'down'), `"${btoa(text.repeat(3))}"`, null, false);
      await polls(4 + 3 * index);
      phone.probe();
      await world.pass(1500);
      await polls(6 + 3 * index);
    }
    expect([standIn.counts.requests, standIn.counts.handshakes, heard]).toEqual([9, 3, ['aaa', 'bbb']]);
  },
);

test("the stand-in's cursor is later than a message's own timetoken, from which the message comes again", () => {
  const service = new PubNubService(new VirtualWorld());
  const answers: { token: bigint; messages: Published[] }[] = [];
  const poll = (since: bigint) =>
    service.subscribe(['c'], since, (answer) => 'token' in answer && answers.push(answer));
  poll(0n);
  service.publish('c', '1', null, false);
  poll(answers[0].token);
  const { token, messages } = answers[1];
  expect(token).toBeGreaterThan(messages[0].publishToken);
  poll(token);
  expect(answers).toHaveLength(2);
  poll(messages[0].publishToken);
  expect([answers[2].messages, service.counts.deliveredAgain]).toEqual([messages, 1]);
});

test.each([
  [402, 'limited'],
  [429, 'limited'],
  [500, 'offline'],
  [403, 'refused'],
])('a host whose every publish is answered %i is %s, and comes back by itself', async (status, state) => {
  const { standIn, route } = await service();
  const world = new VirtualWorld();
  standIn.fault = (kind) => (kind === 'publish' ? status : undefined);
  const { states } = scriptedHost({ ...route, world });
  await until(() => states.includes('online'));
  const reaches = (wanted: string) =>
    until(() => world.pass(250).then(() => states.at(-1) === wanted), 15_000);
  await reaches(state);
  standIn.fault = undefined;
  await reaches('online');
});

test('one failed publish is made good, without a warning', async () => {
  const { standIn, room, phone, hostClock, soon } = await joined();
  standIn.fault = (kind) => (kind === 'publish' && standIn.counts.failed === 0 ? 429 : undefined);
  room.offer();
  await soon(() => standIn.counts.failed);
  await soon(() => phone.state.view?.round);
  await hostClock.pass(1);
  expect(room.states).toEqual(['online']);
});

test('a full buffer of messages is no failure', async () => {
  const { standIn, room } = await joined();
  const { delivered } = standIn.counts;
  standIn.stalled = '-up';
  for (let count = 0; count < 150; count++)
    standIn.publish(channelOf(room.code, 'up', count % 15), '"noise"', null, false);
  standIn.stalled = undefined;
  standIn.flush();
  await until(() => standIn.counts.delivered >= delivered + 100 && standIn.killPolls('-up'));
  expect(room.states).toEqual(['online']);
});

test.each([402, 429])('a subscription answered %i is limited too', async (status) => {
  const { standIn, route } = await service();
  standIn.fault = () => status;
  const { states } = scriptedHost({ ...route, world: new VirtualWorld() });
  await expect.poll(() => states).toEqual(['limited']);
});

test("the stand-in enforces PubNub's limits", async () => {
  const { standIn } = await service();
  const publish = (channel: string, json = '1') => standIn.publish(channel, json, null, false).status;
  expect(Array.from({ length: 16 }, () => publish('a')).slice(-2)).toEqual([200, 429]);
  expect([publish('b'), publish('b.c'), publish('b', `"${'x'.repeat(33_000)}"`)]).toEqual([200, 400, 400]);
  const statuses: number[] = [];
  for (const length of [30, 31])
    standIn.subscribe(
      Array.from({ length }, (_, index) => `c${index}`),
      0n,
      ({ status }) => statuses.push(status),
    );
  expect(statuses).toEqual([200, 400]);
});

/** Bare transports of one party, which keep what they hear. */
async function ends(...ids: string[]) {
  const { standIn, route } = await service();
  const [code, world] = ['0'.repeat(12), new VirtualWorld()];
  const seats = [
    { role: 'host' as const, code, identity: identityOf(newSecret()) },
    ...ids.map((id) => ({ role: 'guest' as const, code, id: id.repeat(12) })),
  ];
  const all = seats.map((seat) => {
    const seen = { heard: [] as string[], states: [] as string[] };
    const listener = {
      message: (text: string) => seen.heard.push(text),
      connection: (state: string) => seen.states.push(state),
    };
    return Object.assign(connect({ ...route, world }, seat, listener), seen);
  });
  await until(() => all.every(({ states }) => states.includes('online')));
  return { standIn, world, code, all };
}

test('a message for one group reaches no other, and one for several reaches all', async () => {
  const [host, a, b, c] = (await ends('a', 'b', 'c')).all;
  host.send('for a', ['a'.repeat(12)]);
  await until(() => a.heard.length);
  host.send('for both', ['a'.repeat(12), 'b'.repeat(12)]);
  await expect
    .poll(() => [a.heard, b.heard, c.heard])
    .toEqual([['for a', 'for both'], ['for both'], ['for both']]);
});

test('a phone hears one message for those that are waking, and another only after a long gap', async () => {
  const { standIn, world, code, all } = await ends('a');
  const [host, phone] = all;
  const heardAfter = async (text: string) => {
    const { length } = standIn.published;
    host.send(text, [WAKING]);
    await until(() => standIn.published.length > length);
    host.send(`after ${text}`);
    await until(() => phone.heard.includes(`after ${text}`));
    return phone.heard.includes(text);
  };
  host.send('first', [WAKING]);
  await until(
    () =>
      phone.heard.length &&
      standIn.isPolled(channelOf(code, 'down')) &&
      !standIn.isPolled(channelOf(code, 'down', WAKING)),
  );
  expect(await heardAfter('second')).toBe(false);

  // What is said after such a gap is not sent, because each end is told to start over.
  await world.pass(21_000);
  for (const end of all) end.send('early');
  await world.pass(1);
  await until(() => all.every(({ states }) => states.length > 1));
  expect([await heardAfter('third'), host.heard, phone.heard.includes('early')]).toEqual([true, [], false]);
});

test('a phone uses the lanes only while its host has them, and a hall has a second subscription that is probed by itself', async () => {
  const { standIn, world, code, all } = await ends('a');
  const [host, phone] = all;
  for (const end of all) end.useLanes?.(59);
  await until(() => host.states.length === 2);
  for (let count = 0; count < 60; count++) phone.send(String(count));
  await until(() => host.heard.length === 60);
  expect(new Set(standIn.published.map(({ channel }) => channel)).size).toBeGreaterThan(30);

  await until(() => standIn.killPolls('-up-29'));
  standIn.publish(channelOf(code, 'up', 58), `"${btoa('far')}"`, null, false);
  phone.useLanes?.(0);
  phone.send('near');
  await until(() => host.heard.includes('near'));
  expect(standIn.published.at(-1)?.channel).toBe(channelOf(code, 'up'));
  await world.pass(2500);
  await until(() => host.heard.includes('far'));
});
