// The PubNub transport by itself, on a virtual clock, with the stand-in's direct client in place of the SDK.
import { describe, expect, test } from 'vitest';
import { identityOf, newSecret } from '../../../shared/protocol/signing';
import { WAKING, channelOf, groupOf } from '../../../shared/transport/channels';
import { troubleOf } from '../../../shared/transport/pubnub-status';
import type { Seat } from '../../../shared/transport/transport';
import { openDirect } from '../../support/network/pubnub-client';
import { PubNubService } from '../../support/network/pubnub-service';
import { VirtualWorld } from '../../support/virtual/virtual-world';

const [code, id] = ['0'.repeat(12), 'a'.repeat(12)];
const HOST: Seat = { role: 'host', code, identity: identityOf(newSecret()) };
const GUEST: Seat = { role: 'guest', code, id };
const DOWN = channelOf(code, 'down');

/** Chance always falls in the middle, so every jittered gap has its nominal length. */
function open(seat: Seat = GUEST, setUp: Partial<PubNubService> = {}) {
  const world = Object.assign(new VirtualWorld(), { random: () => 0.5 });
  const service = Object.assign(new PubNubService(world), { roundTripMs: 100 }, setUp);
  const seen = { heard: [] as string[], states: [] as string[] };
  const transport = openDirect(service, seat, {
    message: (text) => seen.heard.push(text),
    connection: (state) => seen.states.push(state),
  });
  const say = (text: string, channel = DOWN) =>
    service.publish(channel, JSON.stringify(Buffer.from(text).toString('base64url')), null, false);
  /** When, to 50 ms, the count rises in the next `ms`. */
  async function timesOf(count: () => number, ms: number) {
    const times = [];
    for (let at = 50; at <= ms; at += 50) {
      const before = count();
      await world.pass(50);
      if (count() > before) times.push(at);
    }
    return times;
  }
  const handshakesWithin = (ms: number) => timesOf(() => service.counts.handshakes, ms);
  return Object.assign(seen, { world, service, transport, say, timesOf, handshakesWithin });
}

async function online(seat?: Seat, setUp?: Partial<PubNubService>) {
  const end = open(seat, setUp);
  await end.world.pass(2000);
  return end;
}

describe('a subscription', () => {
  test('is probed at once, but not within 1.5 s of a message, and not at all if another message comes first', async () => {
    const { world, transport, say, handshakesWithin } = await online();
    transport.probe();
    expect(await handshakesWithin(1000)).toEqual([50]);
    say('a');
    await world.pass(50);
    transport.probe();
    expect(await handshakesWithin(5000)).toEqual([1550]);
    say('b');
    await world.pass(50);
    transport.probe();
    say('c');
    expect(await handshakesWithin(5000)).toEqual([]);
  });

  test('gets what a dead poll missed exactly once, for two requests a probe', async () => {
    const { world, service, transport, say, heard, states } = await online();
    for (const text of 'abc') {
      say(text);
      await world.pass(2000);
      service.killPolls('-down');
      say(text.toUpperCase());
      const before = service.counts.requests;
      transport.probe();
      await world.pass(150);
      expect(service.counts.requests - before).toBe(2);
      await world.pass(2000);
    }
    expect([heard.join(''), states, service.counts.deliveredAgain]).toEqual(['aAbBcC', ['online'], 0]);
  });

  test.each([
    [19_000, ['missed', 'new'], ['online']],
    [21_000, ['new'], ['online', 'online']],
  ])(
    'catches up after a gap of under 20 s, and otherwise starts afresh and says so (%i ms)',
    async (gap, heard, states) => {
      const end = await online();
      end.service.killPolls('-down');
      end.say('missed');
      await end.world.pass(gap - 2000);
      end.transport.probe();
      await end.world.pass(1000);
      end.say('new');
      await end.world.pass(1000);
      expect([end.heard, end.states]).toEqual([heard, states]);
    },
  );

  test('that starts afresh ends its old poll', async () => {
    const { world, transport, say, heard } = await online();
    await world.pass(21_000);
    transport.probe();
    await world.pass(1000);
    say('once');
    await world.pass(1000);
    expect(heard).toEqual(['once']);
  });

  test('gives unanswered handshakes 2, 4 and 8 s in turn, and reports all but the very first', async () => {
    const end = open(GUEST, { ignores: () => true });
    expect([await end.handshakesWithin(5900), end.states]).toEqual([[50, 2050], []]);
    end.transport.probe();
    expect([await end.handshakesWithin(10_500), end.states]).toEqual([[150, 8150, 10_150], ['offline']]);
  });

  test('is not hurried by probes while its handshake is on its way, and starts from 2 s again once it has worked', async () => {
    const { world, service, transport, states, handshakesWithin } = await online();
    for (let outage = 0; outage < 2; outage++) {
      service.ignores = () => true;
      transport.probe();
      world.after(1000, () => transport.probe());
      expect(await handshakesWithin(2500)).toEqual([50, 2050]);
      service.ignores = undefined;
      await world.pass(6000);
    }
    expect(states).toEqual(['online', 'offline', 'online', 'offline', 'online']);
  });

  test('on a slow link waits for twice the round trip before it gives up', async () => {
    const { world, transport, states } = open(GUEST, { roundTripMs: 3000 });
    await world.pass(7000);
    transport.probe();
    await world.pass(10_000);
    expect(states).toEqual(['online']);
  });

  test.each([
    [503, 'offline', 1000],
    [429, 'limited', 5000],
    [403, 'refused', 5000],
  ])(
    'that is answered %i is %s, tries again after %i ms, and misses nothing',
    async (status, state, gapMs) => {
      const { world, service, transport, say, heard, states, handshakesWithin } = await online();
      service.fault = (kind) => (kind === 'subscribe' ? status : undefined);
      service.flush();
      say('meanwhile');
      world.after(100, () => transport.probe());
      expect(await handshakesWithin(2 * gapMs + 300)).toEqual([gapMs + 100, 2 * gapMs + 200]);
      service.fault = undefined;
      await world.pass(gapMs + 500);
      expect([heard, states]).toEqual([['meanwhile'], ['online', state, 'online']]);
    },
  );

  test('whose poll fails during a handshake lets that handshake finish', async () => {
    const { world, service, transport, states } = await online();
    service.roundTripMs = 1800;
    transport.probe();
    await world.pass(1);
    service.roundTripMs = 100;
    service.fault = () => (service.counts.failed === 0 ? 503 : undefined);
    service.flush();
    service.roundTripMs = 1800;
    await world.pass(1850);
    expect([service.counts.handshakes, states]).toEqual([2, ['online', 'offline', 'online']]);
  });

  test('never waits more than 10 s for a handshake', async () => {
    const { world, service, transport, timesOf } = open(GUEST, { roundTripMs: 3000 });
    await world.pass(7000);
    service.ignores = () => true;
    transport.probe();
    const times = await timesOf(() => service.counts.handshakes, 30_000);
    expect(times.slice(1).map((at, index) => at - times[index])).toEqual([6000, 10_000, 10_000]);
  });

  test('passes over what is not base64url text', async () => {
    const { world, service, say, heard } = await online();
    for (const json of ['1234', '{"a":1}', 'null', '"!*"']) service.publish(DOWN, json, null, false);
    say('✋');
    await world.pass(500);
    expect(heard).toEqual(['✋']);
  });

  test.each([0, 2000])(
    'that is closed after %i ms asks for nothing more, and reports nothing',
    async (ms) => {
      const { world, service, transport, say, heard, states } = open();
      await world.pass(ms);
      transport.probe();
      transport.close();
      const before = [service.counts.requests, states.length];
      transport.probe();
      transport.send('late');
      say('late');
      await world.pass(400_000);
      expect([service.counts.requests, states.length, heard]).toEqual([...before, []]);
    },
  );
});

describe('channels', () => {
  test("a phone hears everyone's and its own group's, and not another group's", async () => {
    const { world, say, heard } = await online();
    say('all');
    say('own', channelOf(code, 'down', groupOf(id)));
    say('other', channelOf(code, 'down', groupOf(id) + 1));
    await world.pass(500);
    expect(heard).toEqual(['all', 'own']);
  });

  test('a phone that has left the one for waking phones still replaces a dead poll', async () => {
    const { world, service, transport, say, heard } = await online();
    for (const text of 'ab') {
      service.killPolls('-down');
      say(text);
      await (transport.probe(), world.pass(2000));
    }
    expect(heard).toEqual(['a', 'b']);
  });

  test.each(['its first message', 'a probe'])(
    'a phone leaves the one for waking phones after %s, until a long gap',
    async (cause) => {
      const { world, transport, say, heard } = await online();
      const toWaking = (text: string) => (say(text, channelOf(code, 'down', WAKING)), world.pass(500));
      if (cause === 'a probe') await (transport.probe(), world.pass(500));
      for (const text of ['first', 'second']) await toWaking(text);
      await world.pass(21_000);
      await (transport.probe(), world.pass(500));
      await toWaking('third');
      expect(heard).toEqual(cause === 'a probe' ? ['third'] : ['first', 'third']);
    },
  );

  test('a host publishes to a group only if every addressee is in it', async () => {
    const { world, service, transport } = await online(HOST);
    for (const to of [undefined, [id], [id, 'b'.repeat(12)], [WAKING]]) transport.send('x', to);
    await world.pass(500);
    expect(service.published.map(({ channel }) => channel)).toEqual([
      DOWN,
      `${DOWN}-${groupOf(id)}`,
      DOWN,
      `${DOWN}-waking`,
    ]);
  });

  test('a host listens on every lane that it names, and stays online while it opens more', async () => {
    const { world, transport, say, heard, states } = await online(HOST);
    const lanes = [undefined, 0, 28, 29, 58, 59];
    const sayOnEach = () => (
      lanes.forEach((lane) => say(String(lane), channelOf(code, 'up', lane))),
      world.pass(500)
    );
    transport.useLanes?.(29);
    await sayOnEach();
    expect(heard.splice(0)).toEqual(['undefined', '0', '28']);
    transport.useLanes?.(59);
    await world.pass(500);
    await sayOnEach();
    expect([heard.sort(), states]).toEqual([
      ['0', '28', '29', '58', 'undefined'],
      ['online', 'online'],
    ]);
  });

  test('a host that is busy on one subscription probes the other, and reports its trouble', async () => {
    const { world, service, transport, say, heard, states } = await online(HOST);
    transport.useLanes?.(59);
    await world.pass(2000);
    service.killPolls('-up-29');
    say('far', channelOf(code, 'up', 58));
    say('near', channelOf(code, 'up'));
    await world.pass(500);
    expect(heard).toEqual(['near', 'far']);
    service.ignores = (_, channel) => channel.endsWith('-up-29');
    transport.probe();
    await world.pass(4000);
    expect(states.at(-1)).toBe('offline');
  });

  test.each([
    ['a phone', GUEST, false],
    ['a closed host', HOST, true],
  ])('%s opens no subscription for lanes', async (_, seat, closed) => {
    const { transport, handshakesWithin } = await online(seat);
    if (closed) transport.close();
    transport.useLanes?.(59);
    expect(await handshakesWithin(500)).toEqual([]);
  });

  test('a second subscription that is still connecting does not hide a failure to publish', async () => {
    const { world, service, transport, states } = await online(HOST, {
      ignores: (_, channel) => channel.endsWith('-up-29'),
    });
    transport.useLanes?.(59);
    service.fault = () => 403;
    transport.send('x');
    await world.pass(200);
    expect(states).toEqual(['online', 'refused']);
  });

  test('a phone publishes on a lane only while its host names them', async () => {
    const { world, service, transport } = await online();
    transport.send('a');
    transport.useLanes?.(29);
    transport.send('b');
    transport.useLanes?.(0);
    transport.send('c');
    await world.pass(500);
    expect(service.published.map(({ channel }) => channel)).toEqual([
      channelOf(code, 'up'),
      channelOf(code, 'up', 14),
      channelOf(code, 'up'),
    ]);
  });
});

describe('publishing', () => {
  const failing = (status: number) => ({
    fault: (kind: string) => (kind === 'publish' ? status : undefined),
  });

  test('sends nothing before it is online, and after a long gap probes instead', async () => {
    const { world, service, transport, states } = open();
    transport.send('early');
    await world.pass(21_000);
    transport.send('stale');
    await world.pass(1000);
    expect([service.published, states]).toEqual([[], ['online', 'online']]);
  });

  test('retries only the newest message, ever more slowly up to 10 s, and warns from the second failure', async () => {
    const { world, service, transport, states, timesOf } = await online(GUEST, failing(500));
    transport.send('first');
    await world.pass(200);
    expect(states).toEqual(['online']);
    transport.send('the newest');
    const times = await timesOf(() => service.counts.failed, 36_000);
    expect(times.slice(1).map((at, index) => at - times[index] - 100)).toEqual([
      1000, 2000, 4000, 8000, 10_000, 10_000,
    ]);
    service.fault = undefined;
    await world.pass(60_000);
    expect([service.published.length, states]).toEqual([1, ['online', 'offline', 'online']]);
  });

  test('does not retry a message that a newer one has followed', async () => {
    const { world, service, transport } = await online();
    service.fault = () => (service.counts.failed === 0 ? 500 : undefined);
    for (const text of ['fails', 'works']) transport.send(text);
    await world.pass(5000);
    expect(service.published).toHaveLength(1);
  });

  test('warns at the second failure running, and a lost subscription comes before that warning', async () => {
    const { world, service, transport, states } = await online(GUEST, failing(429));
    transport.send('x');
    await world.pass(750);
    expect([service.counts.failed, states.at(-1)]).toEqual([2, 'limited']);
    service.fault = () => 503;
    service.flush();
    await world.pass(100);
    expect(states.at(-1)).toBe('offline');
  });

  test('gives up a retry when a newer message is sent', async () => {
    const { world, service, transport } = await online();
    service.fault = () => (service.counts.failed === 0 ? 500 : undefined);
    for (const text of ['fails', 'works']) await (transport.send(text), world.pass(200));
    await world.pass(5000);
    expect(service.published).toHaveLength(1);
  });

  test('draws a lane anew for a retry', async () => {
    const { world, service, transport } = await online();
    service.fault = () => (service.counts.failed === 0 ? 429 : undefined);
    transport.useLanes?.(29);
    transport.send('x');
    world.random = () => 0;
    await world.pass(1000);
    expect(service.published.map(({ channel }) => channel)).toEqual([channelOf(code, 'up', 0)]);
  });

  test('forgets its failures once one has worked', async () => {
    const { world, service, transport, states } = await online();
    for (let time = 1; time <= 2; time++) {
      service.fault = () => (service.counts.failed < time ? 500 : undefined);
      transport.send('x');
      await world.pass(1000);
    }
    expect([service.published.length, states]).toEqual([2, ['online']]);
  });

  test('takes no notice of an answer that a newer one has overtaken', async () => {
    const { world, service, transport, states } = await online();
    service.roundTripMs = 2000;
    transport.send('slow');
    service.roundTripMs = 100;
    transport.send('quick');
    await world.pass(500);
    service.fault = failing(403).fault;
    await world.pass(3000);
    expect([states, transport.backlog?.()]).toEqual([['online'], 0]);
  });

  test('reports a refusal at once, and stops retrying when it is closed', async () => {
    for (const closesAfterMs of [20, 200]) {
      const { world, service, transport, states } = await online(GUEST, failing(403));
      transport.send('x');
      await world.pass(closesAfterMs);
      transport.close();
      await world.pass(60_000);
      expect([service.counts.failed, states.at(-1)]).toEqual([1, closesAfterMs > 100 ? 'refused' : 'online']);
    }
  });

  test('counts what is on its way', async () => {
    const { world, transport } = await online();
    for (const text of 'abc') transport.send(text);
    expect(transport.backlog?.()).toBe(3);
    await world.pass(500);
    expect(transport.backlog?.()).toBe(0);
  });
});

test("each of PubNub's statuses has its meaning", () => {
  expect([400, 401, 403, 402, 429, 404, 500, 0, undefined].map(troubleOf)).toEqual([
    ...Array(3).fill('refused'),
    ...Array(2).fill('limited'),
    ...Array(4).fill('offline'),
  ]);
});

test.each<[Partial<PubNubService>, string]>([
  [{ fault: (kind) => (kind === 'publish' ? 429 : undefined) }, 'a publish was answered with HTTP 429'],
  [{ fault: () => 403 }, 'a subscription was answered with HTTP 403'],
  [{ ignores: () => true }, 'a handshake had no answer'],
])('the log is given the reason for a failure (%#)', async (trouble, reason) => {
  const { world, service, transport } = await online(HOST);
  Object.assign(service, trouble);
  transport.send('a');
  transport.probe();
  await world.pass(5000);
  expect(transport.lastFailure?.()).toBe(reason);
});
