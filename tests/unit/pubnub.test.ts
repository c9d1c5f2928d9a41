// The real host and phone, each with the official SDK, against the loopback stand-in.
// Their clock moves only when told to, so a limit in seconds does not depend on how busy the machine is.
import { expect, test } from 'vitest';
import { afterwards } from '../support/cleanup';
import { scriptedHost } from '../support/scripted-host';
import { scriptedPhone } from '../support/scripted-phone';
import { startPubNub } from '../support/stand-in-pubnub';
import { until } from '../support/until';
import { VirtualWorld } from '../support/virtual-world';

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
  const soon = (check: () => unknown) => until(() => hostClock.pass(10).then(check), 15_000);
  await soon(() => phone.state.view);
  return { standIn, room, phone, hostClock, phoneClock, soon };
}

test('a round reaches a phone whose long poll has died silently, and costs it no message', async () => {
  const { standIn, room, phone, phoneClock, soon } = await joined();
  await until(() => standIn.killPolls('-down'));
  const before = standIn.published.length;
  room.offer();
  await soon(() => standIn.published.length > before);
  await phoneClock.pass(3000);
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
  await hostClock.pass(3000);
  await until(() => Object.keys(room.host.room.round?.ballots ?? {}).length, 15_000);
  await soon(() => phone.state.ballot?.state === 'counted');
});

test('a phone that nothing reaches says so within five seconds, and then catches up', async () => {
  const { standIn, room, phone, phoneClock, soon } = await joined();
  await until(() => standIn.killPolls('-down'));
  standIn.ignores = (_, channel) => channel.endsWith('-down');
  room.offer();
  await phoneClock.pass(4999);
  expect(phone.connection()).toBe('offline');
  standIn.ignores = undefined;
  await soon(() =>
    phoneClock.pass(50).then(() => phone.state.view?.round && phone.connection() === 'online'),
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
  const { standIn, phoneClock } = await joined();
  for (let count = 0; count < 5; count++) {
    const { handshakes } = standIn.counts;
    await until(() => phoneClock.pass(100).then(() => standIn.counts.handshakes > handshakes));
  }
  expect(standIn.counts.delivered).toBeLessThanOrEqual(standIn.published.length);
  expect(standIn.counts.other).toBe(0);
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
    until(() => world.pass(50).then(() => states.at(-1) === wanted), 15_000);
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
  const crowd = standIn.line(room.code)({ message: () => undefined, connection: () => undefined });
  const { delivered } = standIn.counts;
  standIn.stalled = '-up';
  for (let count = 0; count < 150; count++) crowd.send('noise');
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
