// A round's deadline, when its host is behind.
import { expect, test } from 'vitest';
import { leftOutNotice } from '../../../party/screens/problem-words';
import type { Choice } from '../../../shared/protocol/page';
import { command, setSources } from '../../../shared/room/commands';
import { showPage } from '../../../shared/room/follow-page';
import { castFromSms } from '../../../shared/room/round/audience-ballots';
import { leftOutCount } from '../../../shared/room/round/counting';
import { PUBNUB_CADENCE, RELAY_CADENCE } from '../../../shared/transport/transport';
import { MEMO, idOf, loneHost, voting } from '../../support/virtual/lone-ends';
import { timed } from '../../support/virtual/virtual-party';
import { VirtualWorld } from '../../support/virtual/virtual-world';

/** The room's deadline is 700 ms before the page's. */
const DEADLINE_MS = 8300;

async function inRound({
  timing = 'film' as Choice['timing'],
  cadence = RELAY_CADENCE,
  talkItOver = false,
  world = new VirtualWorld(),
} = {}) {
  const end = loneHost(cadence, true, world);
  end.room.settings = { ...end.room.settings, talkItOver };
  for (const index of [0, 1, 2]) end.hello(index);
  await end.world.pass(5000);
  const options = [{ label: 'A' }, { label: 'B' }];
  const choice = {
    key: 'key',
    question: '',
    options,
    digits: 0,
    timing,
    deadline: { remainingMs: 9000, running: true },
  };
  end.host.apply((room, context) =>
    showPage(room, { title: '', state: 'playing', playback: 'playing', choice, step: null }, context),
  );
  const round = end.room.round?.id ?? '';
  const vote = (index: number, pick: string, n = 1) =>
    end.host.receive(idOf(index), { v: 1, type: 'ballot', round, n, pick, memo: MEMO, lean: true });
  vote(0, '0');
  return Object.assign(end, { vote, votes: () => end.room.last?.result.split.map(({ votes }) => votes) });
}

test('a host that keeps up closes on the dot, and says nothing of counting or of its lag', async () => {
  const end = await inRound();
  await end.world.pass(DEADLINE_MS);
  expect([end.votes(), end.vote(1, '1'), leftOutNotice(end.room)]).toEqual([[1, 0], 'round-closed', null]);
  expect(end.sent.filter(({ behindMs, live }) => behindMs || live?.timer?.counting)).toEqual([]);
});

test('a host that is behind counts on, says so, and closes soon after it has caught up', async () => {
  const end = await inRound();
  end.inflow = { ballotsMs: 2000 };
  await end.world.pass(DEADLINE_MS + 2000);
  expect(end.sent.at(-1)).toMatchObject({
    behindMs: 2000,
    live: { timer: { counting: true, running: false, remainingMs: 0 } },
  });
  expect([end.vote(1, '1'), end.vote(2, '1'), end.effects]).toEqual([undefined, undefined, []]);
  end.inflow = {};
  await end.world.pass(700);
  expect([end.votes(), end.effects[0], leftOutCount(end.room)]).toMatchObject([
    [1, 2],
    { type: 'click', pick: '1' },
    0,
  ]);
});

test('one ballot that is being checked at the deadline is counted, without a flash of "Counting"', async () => {
  const end = await inRound();
  await end.world.pass(DEADLINE_MS - 1);
  end.inflow = { ballotsMs: 0 };
  await end.world.pass(2);
  end.vote(1, '1');
  end.inflow = {};
  await end.world.pass(5);
  expect(end.votes()).toEqual([1, 1]);
  expect(end.sent.some(({ live }) => live?.timer?.counting)).toBe(false);
});

test.each([
  ['film', 6000],
  ['wall', 200],
] as const)(
  'at a %s deadline it gives up after %i ms, and the host is told how many were left out',
  async (timing, ms) => {
    const end = await inRound({ timing });
    end.inflow = { ballotsMs: 3000 };
    await end.world.pass(DEADLINE_MS + ms - 1);
    expect(end.room.round).not.toBeNull();
    await end.world.pass(1);
    // A repeat of a counted ballot was not left out, and nobody is counted twice.
    for (const index of [0, 1, 1]) expect(end.vote(index, String(index))).toBe('round-closed');
    expect([end.votes(), leftOutCount(end.room)]).toEqual([[1, 0], 1]);
    end.vote(0, '1', 2);
    expect(leftOutNotice(end.room)).toMatch(/^Ballots left out .*: 2\./);
    expect(end.room.guests[idOf(2)].satOut).toBe(0);
  },
);

test('a vote that is closed by hand over a backlog, and then talked over, says so too', async () => {
  const end = await inRound({ talkItOver: true });
  end.inflow = { ballotsMs: 3000 };
  end.host.apply((room, context) => command(room, { type: 'close', round: room.round?.id ?? '' }, context));
  expect([end.room.round?.isTalking, end.vote(1, '1'), leftOutCount(end.room)]).toEqual([
    true,
    'round-closed',
    1,
  ]);
});

test('after PubNub has dropped messages, the round waits until phones can have sent them again', async () => {
  const end = await inRound({ cadence: PUBNUB_CADENCE });
  await end.world.pass(DEADLINE_MS - 1000);
  end.inflow = { overflowedAt: end.world.now() };
  await end.world.pass(2900);
  end.vote(1, '1');
  await end.world.pass(200);
  expect(end.votes()).toEqual([1, 1]);
});

test('between rounds, phones hear when hellos are waiting and when they no longer are', async () => {
  const end = loneHost(RELAY_CADENCE, true);
  end.hello(0);
  await end.world.pass(5000);
  for (const othersMs of [4000, undefined]) {
    end.inflow = { othersMs };
    end.hello(0, end.sent.at(-1)?.rev);
    expect((await end.sentWithin(200)).filter(({ to }) => !to).map(({ behindMs }) => behindMs)).toEqual([
      othersMs,
    ]);
  }
});

test("the audience's ballots count while the host is counting too, and not afterwards", async () => {
  const end = await inRound();
  const sources = { counts: 'each', name: 'Hall', chat: false, delayMs: 0, sms: '123' } as const;
  end.host.apply((room, { now }) => setSources(room, sources, now));
  end.inflow = { ballotsMs: 2000 };
  await end.world.pass(DEADLINE_MS + 1000);
  const text = (sender: string) => castFromSms(end.room, sender, '2', end.world.now(), end.host.isBehind);
  expect(text('in time')).toBe(true);
  await end.world.pass(6000);
  expect([text('late'), end.room.last?.result.split[1].audience]).toEqual([false, 1]);
});

test('a browser that runs its timers only once a second is not taken to be behind', async () => {
  const world = new VirtualWorld();
  const { after } = world;
  world.after = (ms, run) => after(ms && Math.ceil((world.now() + ms) / 1000) * 1000 - world.now(), run);
  const end = await inRound({ world });
  await world.pass(DEADLINE_MS + 1000);
  expect([end.votes(), end.room.last?.leftOut]).toEqual([[1, 0], undefined]);
});

test.each([
  [3, 100],
  [1000, 1000],
])(
  'with slow saves, messages to a room of %i wait %i ms for the next, and a deadline does not',
  async (guests, gapMs) => {
    const end = loneHost(RELAY_CADENCE, true);
    for (let index = 0; index < guests; index++) end.hello(index);
    for (let step = 0; step < 50; step++) {
      end.disk = new Promise((resolve) => end.world.after(600, resolve));
      end.hello(1);
      await end.world.pass(100);
    }
    const [before, last] = end.saves.slice(-2);
    expect(last.at - before.at).toBe(gapMs);
    const choice = { key: 'key', question: '', options: [{ label: 'A' }], digits: 0, ...timed(1000) };
    end.host.apply((room, context) =>
      showPage(room, { title: '', state: 'playing', playback: 'playing', choice, step: null }, context),
    );
    await end.world.pass(300);
    expect([end.room.round, end.room.last?.result.how]).toEqual([null, 'none']);
  },
);

test('while PubNub is dropping messages, a hall is told "counted" in one broadcast and not by groups', async () => {
  const end = await voting(200, PUBNUB_CADENCE);
  end.inflow = { overflowedAt: end.world.now() };
  for (let index = 1; index < 200; index++) end.ballot(index, '1');
  const sent = await end.sentWithin(300);
  expect(sent.map(({ to, counted = {} }) => [to, Object.keys(counted).length])).toEqual([[undefined, 199]]);
});
