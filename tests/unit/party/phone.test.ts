// A phone by itself: what it believes, and what it sends and when.
import { describe, expect, test } from 'vitest';
import { readMemo, writeMemo } from '../../../shared/guest/memo';
import { PUBNUB_CADENCE, RELAY_CADENCE } from '../../../shared/transport/transport';
import { idOf, joined, lonePhone, roundNamed } from '../../support/virtual/lone-ends';

const nothing = () => undefined;
const round = roundNamed('round');
const result = { round: 'round', question: '', how: 'votes' as const, winner: '0', split: [] };

const gapsOf = (times: number[]) => times.slice(1).map((time, index) => time - times[index]);

describe('joining', () => {
  test('hellos back off with jitter, then become rare, and keep one nonce', async () => {
    const phone = lonePhone();
    await phone.world.pass(100_000);
    const gaps = gapsOf(phone.sent.map(({ at }) => at));
    // From the eighth try on, the phone allows for a full hall that is joining with it.
    const expected = [500, 650, 845, 1098, 1428, 1800, 1800, ...Array(18).fill(4444)];
    const ratios = gaps.map((gap, tries) => gap / (expected[tries] ?? 10_000));
    expect([Math.min(...ratios), Math.max(...ratios)]).toEqual([
      expect.closeTo(0.79, 1),
      expect.closeTo(1.21, 1),
    ]);
    expect(phone.sent.map((message) => ({ ...message, at: 0 }))).toEqual(
      phone.sent.map(() => ({
        v: 1,
        type: 'hello',
        name: 'Otter',
        rev: 0,
        lean: true,
        nonce: phone.last('hello').nonce,
        at: 0,
      })),
    );
  });

  test('the connection is probed from the third try, and silence is reported after 3.5 s', async () => {
    const phone = lonePhone();
    await phone.world.pass(3499);
    expect([phone.probes[0], phone.drawn]).toEqual([phone.sent[2].at, []]);
    await phone.world.pass(1);
    expect(phone.drawn).toEqual([{ liveAt: 0, hostSilent: true }]);
  });

  test('nothing is shown, or can be done, until the host has answered this very page', async () => {
    const phone = lonePhone();
    phone.tell({ view: { round }, receipt: { echo: 'another' } });
    phone.tell({ receipt: { id: idOf(1) } });
    expect(phone.guest.state).toEqual({ liveAt: 0, hostSilent: false });
    expect(await phone.sentBy(() => [phone.guest.vote('0'), phone.guest.act({ type: 'return' })])).toEqual(
      [],
    );
    phone.tell({ receipt: {} });
    expect(phone.drawn.at(-1)).toMatchObject({ view: { round }, liveAt: phone.world.now() });
  });

  test('an answer whose view was lost is not enough', () => {
    const phone = lonePhone();
    phone.message({ view: {} });
    phone.tell({ receipt: {}, live: { present: 1 } });
    expect(phone.guest.state.receipt).toBeUndefined();
  });
});

describe('keeping up', () => {
  test('older parts, and a tally for a view that it lacks, are ignored', () => {
    const phone = joined();
    const old = phone.message({ view: { title: 'Old' }, receipt: { status: 'removed' } });
    const now = phone.message({ view: { title: 'New' }, receipt: {} });
    for (const message of [now, old, { ...old, stamp: now.stamp }]) phone.guest.receive(message);
    phone.tell({ live: { present: 2 } });
    phone.message({ view: {} });
    phone.tell({ live: { present: 3 } });
    expect(phone.guest.state).toMatchObject({
      view: { title: 'New' },
      live: { present: 2 },
      receipt: { status: 'in' },
    });
  });

  test.each([
    [
      'a tally for a view that it missed',
      (phone) => [phone.message({ view: {} }), phone.tell({ live: { present: 1 } })],
      true,
    ],
    [
      'a bare receipt that runs ahead of the view',
      (phone) => [phone.message({ view: {} }), phone.tell({ receipt: {} })],
      false,
    ],
    ['a new edition', (phone) => phone.tell({ view: { edition: 1 } }), true],
    [
      'a new edition with its receipt',
      (phone) => phone.tell({ view: { edition: 1 }, receipt: { edition: 1 } }),
      false,
    ],
    ['a new party', (phone) => phone.tell({ view: { party: 'other' } }), true],
    ['being unknown', (phone) => phone.tell({ receipt: { status: 'unknown', me: undefined } }), true],
    ['being locked out', (phone) => phone.tell({ receipt: { status: 'locked', me: undefined } }), false],
    ['being thought asleep', (phone) => phone.tell({ receipt: { me: { ...phone.me, away: true } } }), true],
    [
      'the end of the party',
      (phone) => phone.tell({ view: { ended: true, edition: 1, party: 'other' } }),
      false,
    ],
    ['a new view', (phone) => phone.tell({ view: { round } }), false],
  ] as [string, (phone: ReturnType<typeof joined>) => unknown, boolean][])(
    'after %s it asks again (%#)',
    async (_, news, asks) => {
      const phone = joined();
      const { nonce } = phone.last('hello');
      expect(await phone.sentBy(() => [news(phone), phone.tell({})])).toEqual(asks ? ['hello'] : []);
      expect(phone.last('hello').nonce !== nonce).toBe(asks);
    },
  );

  test('heartbeats come a little under their period, and stop with the party', async () => {
    const phone = joined();
    const times = [phone.world.now()];
    for (let beat = 0; beat < 30; beat++) {
      while ((await phone.sentBy(nothing, 100)).length === 0);
      times.push(phone.world.now());
      phone.tell({ receipt: {} });
    }
    expect([Math.min(...gapsOf(times)), Math.max(...gapsOf(times))]).toEqual([
      expect.closeTo(18_200, -2.8),
      expect.closeTo(19_800, -2.8),
    ]);
    expect(phone.drawn.some(({ hostSilent }) => hostSilent)).toBe(false);
    expect(await phone.sentBy(() => phone.tell({ view: { ended: true } }), 60_000)).toEqual([]);
  });

  test.each([
    ['between rounds on the relay', RELAY_CADENCE, {}, 0, 0],
    ['in a round on the relay', RELAY_CADENCE, { round }, 15, 0],
    ['between rounds on PubNub', PUBNUB_CADENCE, {}, 0, 2],
    ['in a round on PubNub', PUBNUB_CADENCE, { round }, 6, 0],
    ['after the party on PubNub', PUBNUB_CADENCE, { ended: true }, 0, 0],
  ])('quiet %s is probed as often as the transport needs', async (_, cadence, view, probes, renewals) => {
    const phone = joined(view, cadence);
    await phone.world.pass(15_000);
    expect([phone.probes.length, phone.renewals.length]).toEqual([probes, renewals]);
  });

  test.each([
    [true, ['hello']],
    [false, []],
  ])('a result that is overdue is asked for if the timer ran: %s', async (running, sent) => {
    const phone = joined({ round });
    phone.tell({ live: { present: 1, timer: { remainingMs: 2000, totalMs: 9000, running } } });
    expect([await phone.sentBy(nothing, 3499), await phone.sentBy(nothing, 1)]).toEqual([[], sent]);
  });

  test('an unanswered ballot brings a hello, and a snapshot then hurries both', async () => {
    const phone = joined({ round });
    expect(await phone.sentBy(() => phone.guest.vote('0'), 3499)).not.toContain('hello');
    expect(await phone.sentBy(nothing, 1)).toEqual(['hello']);
    expect(await phone.sentBy(() => phone.tell({ live: { present: 1 } }))).toEqual([]);
    expect(await phone.sentBy(() => phone.tell({ view: { round } }))).toEqual(['hello', 'ballot']);
    phone.tell({ receipt: {} });
    expect(phone.guest.state.hostSilent).toBe(false);
  });
});

describe('a ballot', () => {
  function voted(pick = '1', forced?: boolean) {
    const phone = joined({ round });
    phone.guest.vote(pick, forced);
    return [phone, phone.last('ballot')] as const;
  }

  test('is drawn at once, and sent until a receipt holds it', async () => {
    const [phone, ballot] = voted('1', true);
    expect([phone.drawn.at(-1)?.ballot?.state, ballot.force]).toEqual(['sending', true]);
    expect(await phone.sentBy(() => phone.tell({ receipt: {} }), 700)).toEqual(['ballot']);
    expect(await phone.sentBy(() => [phone.tell({ receipt: phone.held(ballot) })], 5000)).toEqual([]);
    expect(phone.guest.state.ballot).toEqual({ round: 'round', pick: '1', forced: true, state: 'counted' });
    expect(await phone.sentBy(() => phone.guest.connected())).toEqual(['hello']);
  });

  test('is no override unless it is said to be, and cannot be cast between rounds', async () => {
    const [phone, ballot] = voted();
    expect(ballot.force).toBeUndefined();
    phone.tell({ view: {} });
    expect(await phone.sentBy(() => phone.guest.vote('0'))).toEqual([]);
  });

  test("is numbered above the newest stamp and this round's earlier ballots only", () => {
    const phone = joined({ round });
    let taps = 0;
    const numberAfter = (parts: object) => {
      const message = phone.message(parts);
      phone.guest.receive(message);
      phone.guest.vote(String(taps++ % 2));
      return phone.last('ballot').n - message.stamp;
    };
    const ballot = (id: string) => ({ ballot: { round: id, n: 900, memo: 'A'.repeat(16), forced: false } });
    expect([numberAfter({ live: { present: 1 } }), numberAfter({ receipt: ballot('other') })]).toEqual([
      1, 1,
    ]);
    phone.guest.vote('0');
    expect(phone.last('ballot').n).toBe(phone.message({}).stamp + 1);
    const fresh = joined({ round });
    fresh.tell({ receipt: ballot('round') });
    fresh.guest.vote('0');
    expect(fresh.last('ballot').n).toBe(901);
  });

  test('is not taken for an earlier one of the same pick, nor for one in another round', async () => {
    const [phone, first] = voted();
    phone.guest.vote('1', true);
    const second = phone.last('ballot');
    for (const held of [first, { ...second, round: 'other' }]) {
      expect(await phone.sentBy(() => phone.tell({ receipt: phone.held(held) }))).toEqual([]);
      expect(phone.guest.state.ballot?.state).toBe('sending');
    }
  });

  test('whose number another tab has used is sent again above it, while the round is open', async () => {
    const [phone, ballot] = voted();
    const theirs = (n: number) => phone.held({ ...ballot, n, memo: writeMemo('0', 'secret', 'round', n) });
    expect(await phone.sentBy(() => phone.tell({ receipt: theirs(ballot.n) }))).toEqual(['ballot']);
    expect(phone.last('ballot')).toMatchObject({ n: ballot.n + 1, pick: '1' });
    const receipt = phone.message({ receipt: theirs(ballot.n + 1) });
    phone.tell({ view: {} });
    expect(await phone.sentBy(() => phone.guest.receive(receipt))).toEqual([]);
  });

  test('is late only on a receipt from after the close, and is forgotten at the next round', async () => {
    const [phone] = voted();
    phone.tell({ view: { last: result } });
    expect(phone.guest.state.ballot?.state).toBe('sending');
    expect(
      await phone.sentBy(() => [phone.tell({ receipt: {} }), phone.tell({ live: { present: 1 } })], 5000),
    ).toEqual([]);
    expect(phone.guest.state.ballot).toMatchObject({ pick: '1', state: 'late' });
    phone.tell({ view: { round: roundNamed('next') } });
    expect(phone.guest.state.ballot).toBeUndefined();
  });

  test('that was late for a suspended round is sent again when that round comes back', async () => {
    const [phone, ballot] = voted();
    phone.tell({ view: { last: { ...result, how: 'cancelled', winner: null } } });
    phone.tell({ receipt: {} });
    expect([phone.guest.state.ballot?.state, phone.guest.state.lateVote]).toEqual(['late', undefined]);
    expect(await phone.sentBy(() => phone.tell({ view: { round } }))).toContain('ballot');
    expect([phone.last('ballot'), phone.guest.state.ballot?.state]).toEqual([ballot, 'sending']);
  });

  test('is reported late when the guest votes in the next round before any receipt', () => {
    const [phone] = voted();
    phone.tell({ view: { round: roundNamed('next'), last: result } });
    phone.guest.vote('0');
    expect(phone.guest.state.lateVote).toEqual({ earlier: undefined });
  });

  test.each(['removed', 'locked'] as const)('of a guest who is told "%s" is given up', async (status) => {
    const [phone] = voted();
    expect(await phone.sentBy(() => phone.tell({ receipt: { status, me: undefined } }), 5000)).toEqual([]);
    expect(phone.guest.state.ballot).toBeUndefined();
  });

  test('from before a reload is checked once, when its round has closed and no other is open', async () => {
    const [own, ballot] = voted();
    const reloaded = joined({ round });
    const close = (phone: typeof own, view = {}) =>
      phone.sentBy(() => phone.tell({ view: { last: result, ...view } }));
    for (const phone of [own, reloaded]) phone.tell({ receipt: phone.held(ballot) });
    expect([await close(own), await close(joined({ round }), { last: null })]).toEqual([[], []]);
    expect([
      await close(reloaded, { round: roundNamed('next') }),
      await close(reloaded, { last: null }),
    ]).toEqual([[], []]);
    expect(await close(reloaded)).toEqual(['hello']);
    expect(await reloaded.sentBy(() => reloaded.tell({ receipt: reloaded.held(ballot) }), 1000)).toEqual([]);
  });

  test('has a memo that only its own phone can read, and that differs every time', () => {
    const memos = [
      writeMemo('1', 'a', 'r', 1),
      writeMemo('1', 'b', 'r', 1),
      writeMemo('1', 'a', 's', 1),
      writeMemo('1', 'a', 'r', 2),
    ];
    expect([new Set(memos).size, readMemo(memos[0], 'a', 'r', 1)]).toEqual([4, '1']);
  });
});

test('asleep, a phone says so once and is quiet, whatever it hears; woken, it probes and says hello', async () => {
  const phone = joined({ round });
  phone.tell({ view: { round, edition: 1 } });
  expect(await phone.sentBy(() => phone.guest.sleep())).toEqual(['act']);
  expect(phone.last('act').act).toEqual({ type: 'leave' });
  expect(
    await phone.sentBy(
      () => phone.tell({ receipt: { echo: undefined, me: { ...phone.me, acted: 1, away: true } } }),
      60_000,
    ),
  ).toEqual([]);
  expect(phone.probes).toEqual([]);
  expect([await phone.sentBy(() => phone.guest.wake()), phone.probes.length]).toEqual([['hello'], 1]);
  phone.tell({ receipt: { edition: 1 } });
  await phone.world.pass(1000);
  expect(phone.probes).toHaveLength(2);
});

test.each([
  ['a newer view', { view: { round } }],
  ['an answered hello', { receipt: {} }],
])('a host that says it has gone is asked after, and is gone until %s', async (_, sign) => {
  const phone = joined({ round });
  const { rev } = phone.message({});
  phone.guest.receive({ v: 1, stamp: 0, rev: rev - 1, gone: true });
  expect(phone.guest.state.hostGone).toBe(false);
  expect(await phone.sentBy(() => phone.guest.receive({ v: 1, stamp: 0, rev, gone: true }))).toEqual([
    'hello',
  ]);
  // A tally that was still on its way.
  phone.tell({ live: { present: 1 } });
  expect(phone.guest.state.hostGone).toBe(true);
  phone.tell(sign);
  expect(phone.guest.state.hostGone).toBe(false);
});

test('stopped, a phone sends, probes and draws nothing', async () => {
  const phone = joined({ round });
  phone.tell({
    view: { round, edition: 1 },
    live: { present: 1, timer: { remainingMs: 1, totalMs: 1, running: true } },
  });
  phone.guest.vote('0');
  phone.guest.act({ type: 'return' });
  phone.guest.stop();
  phone.drawn.length = 0;
  expect(
    await phone.sentBy(
      () => [phone.tell({ view: { round }, receipt: {} }), phone.guest.connected(), phone.guest.touched()],
      60_000,
    ),
  ).toEqual([]);
  expect([phone.probes, phone.drawn]).toEqual([[], []]);
});
