// What keeps a big room, and a film on PubNub, cheap: short answers, the journal, groups and unanswered heartbeats.
import { describe, expect, test } from 'vitest';
import { appointCohost, command } from '../../../shared/room/commands';
import { catchUp } from '../../../shared/room/journal';
import { groupOf, hasGroups, lanesFor } from '../../../shared/transport/channels';
import { PUBNUB_CADENCE, RELAY_CADENCE } from '../../../shared/transport/transport';
import { idOf, loneHost, lonePhone, roundNamed } from '../../support/lone-ends';
import { type VirtualParty, partyOf } from '../../support/virtual-party';

const MEMO = 'A'.repeat(16);
const nothing = () => undefined;

/** A host of today's phones, in a round whose countdown guest 0 has started, with every repeat sent. */
async function voting(guests: number, cadence = RELAY_CADENCE) {
  const end = loneHost(cadence, true);
  for (let index = 0; index < guests; index++) end.hello(index);
  await end.world.pass(6000);
  end.offer();
  end.ballot(0, '0');
  await end.world.pass(6000);
  return end;
}
const addressed = <Message extends { to?: string[] }>(sent: Message[]) => sent.filter(({ to }) => to);

describe('"counted"', () => {
  test('answers plain ballots, four to a message', async () => {
    const end = await voting(8);
    for (let index = 1; index < 6; index++) end.ballot(index, '1');
    const sent = addressed(await end.sentWithin(10));
    expect(
      sent.map(({ to, counted, receipts, lanes }) => [
        to?.length,
        Object.keys(counted ?? {}),
        receipts ?? lanes,
      ]),
    ).toEqual([
      [4, [1, 2, 3, 4].map(idOf), undefined],
      [1, [idOf(5)], undefined],
    ]);
    expect([sent[1].counted, end.journals]).toEqual([{ [idOf(5)]: MEMO }, []]);
  });

  type End = Awaited<ReturnType<typeof voting>>;
  const released = (end: End) =>
    end.host.receive(idOf(1), {
      v: 1,
      type: 'ballot',
      round: end.room.round?.id ?? '',
      n: 1,
      pick: '1',
      memo: MEMO,
    });
  test.each([
    ['is refused', (end) => end.ballot(1, '9')],
    ['is older than the one held', (end) => [end.ballot(1, '0', 5), end.ballot(1, '0', 4)]],
    [
      'has the number of another',
      (end) => [
        end.ballot(1, '0'),
        Object.assign(end.room.round?.ballots[idOf(1)] ?? {}, { memo: 'B'.repeat(16) }),
      ],
    ],
    [
      'is held as an override',
      (end) => [end.ballot(1, '0'), Object.assign(end.room.round?.ballots[idOf(1)] ?? {}, { forced: 1 })],
    ],
    ['asks for an override', (end) => end.ballot(1, '0', 1, true)],
    ['follows a hello', (end) => [end.hello(1, end.sent.at(-1)?.rev), end.ballot(1, '0')]],
    ['is followed by an act', (end) => [end.ballot(1, '0'), end.act(1, { type: 'return' })]],
    ['is repeated after leaving', (end) => [end.ballot(1, '0'), (end.room.guests[idOf(1)].satOut = 2)]],
    ["is a stranger's", (end) => end.ballot(7, '0')],
    ["is a released phone's", released],
    ['is from a phone with a released tab too', (end) => [released(end), end.ballot(1, '1', 2)]],
  ] as [string, (end: End) => unknown][])('gives way to a receipt when the ballot %s', async (_, send) => {
    const end = await voting(3);
    send(end);
    expect(
      addressed(await end.sentWithin(10)).map(({ counted, receipts }) => [counted, receipts?.length]),
    ).toEqual([[undefined, 1]]);
  });

  function voted(forced = false) {
    const phone = lonePhone();
    phone.tell({ view: { round: roundNamed('round') }, receipt: { me: { ...phone.me, left: true } } });
    phone.tell({ receipt: { me: { ...phone.me, left: true } } });
    phone.guest.vote('1', forced);
    const counted = (memo = phone.last('ballot').memo, id = idOf(0)) => ({
      ...phone.message({}),
      counted: { [id]: memo },
    });
    return { phone, counted };
  }

  test('is as good as a receipt to the phone, and may come twice', async () => {
    const { phone, counted } = voted();
    expect(
      await phone.sentBy(() => [phone.guest.receive(counted()), phone.guest.receive(counted())], 5000),
    ).toEqual([]);
    expect(phone.guest.state).toMatchObject({
      hostSilent: false,
      ballot: { pick: '1', forced: false, state: 'counted' },
      receipt: { me: { name: 'Otter', left: false, away: false } },
    });
  });

  test('means nothing for another guest, another memo, an override, or when a newer receipt has come', async () => {
    const [{ phone, counted }, override] = [voted(), voted(true)];
    const stale = counted();
    phone.tell({ receipt: {} });
    expect(
      await phone.sentBy(() =>
        [stale, counted(undefined, idOf(1)), counted(MEMO)].map((each) => phone.guest.receive(each)),
      ),
    ).toEqual([]);
    override.phone.guest.receive(override.counted());
    expect([phone, override.phone].map(({ guest }) => guest.state.ballot?.state)).toEqual([
      'sending',
      'sending',
    ]);
  });

  test("makes the guest's other tab ask what it missed", async () => {
    const [party, first] = await partyOf(2);
    const second = party.join('Again', party.phones[0].id);
    await party.world.pass(500);
    await party.offer();
    for (const [tab, pick] of [
      [first, '1'],
      [second, '2'],
    ] as const) {
      tab.vote(pick);
      await party.world.pass(100);
      expect([first, second].map(({ state }) => state.ballot)).toMatchObject(
        Array(2).fill({ pick, state: 'counted' }),
      );
    }
  });
});

describe('between two saves of a big room', () => {
  async function justSaved() {
    const end = await voting(500);
    end.act(0, { type: 'return' });
    await end.world.pass(1);
    return end;
  }

  test('ballots are saved by themselves, and only then acknowledged', async () => {
    const end = await justSaved();
    const saves = end.saves.length;
    end.ballot(1, '1');
    end.ballot(2, '1');
    end.hello(3);
    expect(await end.sentWithin(10)).toMatchObject([
      { at: 5, to: [idOf(1), idOf(2)], stamp: end.journals[0].stamp },
    ]);
    let finish = nothing;
    end.disk = new Promise((resolve) => (finish = resolve as typeof nothing));
    end.ballot(4, '0');
    expect(await end.sentWithin(10)).toEqual([]);
    end.ballot(5, '9');
    await end.world.pass(10);
    expect(end.journals.map(({ ballots }) => Object.keys(ballots))).toEqual([
      [1, 2].map(idOf),
      [1, 2, 4].map(idOf),
    ]);
    const sent = end.sent.length;
    end.ballot(6, '0');
    end.host.stop();
    finish();
    await end.world.pass(10);
    expect([end.saves.length, end.sent.length, end.journals.length]).toEqual([saves, sent, 2]);
  });

  test('a ballot waits for the whole room if the saved one lacks its round or its countdown', async () => {
    const end = await justSaved();
    end.offer('next');
    end.ballot(1, '1');
    expect(await end.sentWithin(20)).toEqual([]);
    await end.world.pass(5000);
    end.offer('third');
    await end.world.pass(1);
    end.ballot(1, '1');
    expect([await end.sentWithin(20), end.journals]).toEqual([[], []]);
  });

  test('the journal adds to the save before it, and to no other', async () => {
    const end = await justSaved();
    const stored = structuredClone(end.room);
    for (const index of [1, 2, 3]) end.ballot(index, '1');
    await end.world.pass(10);
    const [journal] = end.journals;
    const after = (change: object, room = structuredClone(stored)) => (
      catchUp(room, { ...journal, ...change }),
      room
    );
    for (const change of [{ round: 'other' }, { stamp: stored.stamp }]) expect(after(change)).toEqual(stored);
    stored.guests[idOf(1)].satOut = 2;
    stored.guests[idOf(2)].removed = true;
    Reflect.deleteProperty(stored.guests, idOf(3));
    Object.assign(stored.round ?? {}, { justSuggested: true });
    const { round, guests, stamp } = after({});
    expect([Object.keys(round?.ballots ?? {}), round?.justSuggested, guests[idOf(1)].satOut, stamp]).toEqual([
      [0, 1].map(idOf),
      undefined,
      0,
      journal.stamp,
    ]);
  });
});

describe('a hall on PubNub', () => {
  test('has groups of a like size, and lanes for its size', () => {
    const sizes = Array<number>(24).fill(0);
    for (let index = 0; index < 2400; index++) sizes[groupOf(idOf(index))]++;
    expect([Math.min(...sizes) > 70, Math.max(...sizes) < 130, sizes.length]).toEqual([true, true, 24]);
    // Both ends work these out, so they must not change between releases.
    expect(['aaaaaaaaaaaa', 'Zx-_09AbCdEf'].map(groupOf)).toEqual([6, 4]);
    expect([hasGroups(24), hasGroups(25), lanesFor(500), lanesFor(501)]).toEqual([false, true, 29, 59]);
  });

  test('answers a group at once, and then not for 0.8 s; a released phone is answered by broadcast', async () => {
    const end = await voting(100, PUBNUB_CADENCE);
    const [a, b, c] = [...Array(100).keys()].filter(
      (index) => index > 0 && groupOf(idOf(index)) === groupOf(idOf(1)),
    );
    end.ballot(a, '1');
    end.world.after(100, () => [end.ballot(b, '1'), end.hello(c)]);
    end.world.after(2000, () =>
      end.host.receive(idOf(0), { v: 1, type: 'hello', nonce: 'old', name: '', rev: 0 }),
    );
    const sent = await end.sentWithin(5000);
    expect(addressed(sent)).toMatchObject([
      { at: 0, to: [idOf(a)], lanes: 29, counted: { [idOf(a)]: MEMO }, view: undefined, live: undefined },
      {
        at: 800,
        to: [idOf(b), idOf(c)],
        counted: { [idOf(b)]: MEMO },
        receipts: [{ id: idOf(c) }],
        view: {},
        live: {},
      },
    ]);
    expect(sent.filter(({ to }) => !to).map(({ at, receipts }) => [at, receipts?.[0].echo])).toEqual([
      [0, undefined],
      [800, undefined],
      [2000, 'old'],
    ]);
  });

  test('holds answers back while the link is full, and then sends eight at a time', async () => {
    const end = await voting(100, PUBNUB_CADENCE);
    end.backlog = 8;
    for (let index = 1; index < 100; index++) end.ballot(index, '1');
    expect(addressed(await end.sentWithin(510))).toEqual([]);
    end.backlog = 0;
    const times = addressed(await end.sentWithin(200)).map(({ at }) => at);
    expect(times).toEqual([40, 90, 140].flatMap((at) => Array(8).fill(at)));
  });

  test("sends a group's receipts that do not fit at its next turn, without the view", async () => {
    const end = loneHost(PUBNUB_CADENCE, true);
    const group = [...Array(5000).keys()].filter((index) => groupOf(idOf(index)) === 0);
    for (const index of group) end.hello(index);
    const sent = addressed(await end.sentWithin(3000));
    expect(sent.map(({ at, view }) => [at, Boolean(view)])).toEqual([
      [0, true],
      [800, false],
    ]);
    expect(sent.flatMap(({ receipts = [] }) => receipts)).toHaveLength(group.length);
  });

  test('tells a removed guest and the co-host by themselves', async () => {
    const end = await voting(30, PUBNUB_CADENCE);
    end.host.apply((room, context) => [
      appointCohost(room, idOf(2)),
      command(room, { type: 'remove', guest: idOf(1), removed: true }, context),
    ]);
    expect(addressed(await end.sentWithin(5000)).flatMap(({ receipts = [] }) => receipts)).toMatchObject([
      { id: idOf(1), status: 'removed' },
      { id: idOf(2), roster: expect.any(Array) },
    ]);
  });

  test('has phones that wait longer for an answer, and that do not all ask for new receipts at once', async () => {
    const phone = lonePhone(PUBNUB_CADENCE);
    const live = { present: 1000 };
    for (const view of [{ round: roundNamed('round') }, undefined]) phone.tell({ view, live, receipt: {} });
    expect(await phone.sentBy(() => phone.guest.vote('0'), 1120)).toEqual(['ballot']);
    expect(await phone.sentBy(nothing, 760)).toEqual(['ballot']);
    phone.tell({ receipt: phone.held(phone.last('ballot')) });
    for (const edition of [1, 2]) {
      expect(await phone.sentBy(() => phone.tell({ view: { edition }, live }), 20)).toEqual([]);
      while ((await phone.sentBy(() => phone.tell({ live }), 100)).length === 0);
      expect(phone.last('hello').at - (phone.sent.at(-2)?.at ?? 0)).toBeLessThan(12_000);
      phone.tell({ receipt: { edition } });
    }
    expect(
      await phone.sentBy(
        () => [phone.tell({ view: { edition: 3 }, live }), phone.tell({ receipt: { edition: 3 } })],
        11_000,
      ),
    ).toEqual([]);
  });
});

describe('a quiet party on PubNub', () => {
  const quiet = () => partyOf(2, { cadence: PUBNUB_CADENCE });

  test('costs a broadcast every 51 s and an unanswered word from each phone, and nobody is taken to be asleep', async () => {
    const [party] = await quiet();
    await party.world.pass(5000);
    const [sent, received] = [party.sent.length, party.received.length];
    await party.world.pass(560_000);
    expect(party.received.slice(received).map(({ message }) => message)).toEqual(
      Array(8).fill({ v: 1, type: 'here' }),
    );
    expect(
      party.sent
        .slice(sent)
        .map(({ message }) => [message.receipts, message.live?.people?.some(({ asleep }) => asleep)]),
    ).toEqual(Array(11).fill([undefined, false]));
  });

  test('a dead connection is noticed by the phone within 63.5 s, and by the host within 138 s', async () => {
    const [party, guest] = await quiet();
    party.phones[0].cutOff = true;
    await party.world.pass(63_500);
    expect(guest.state.hostSilent).toBe(true);
    await party.world.pass(138_000 - 63_500);
    expect(Object.values(party.room.guests).map(({ away }) => away)).toEqual([true, false]);
  });

  test('a phone whose word was lost is told, and puts it right', async () => {
    const [party] = await quiet();
    await party.world.pass(130_000);
    party.phones[0].cutOff = true;
    await party.world.pass(6000);
    party.phones[0].cutOff = false;
    await party.world.pass(3000);
    expect([party.received.at(-1)?.message.type, party.room.guests[party.phones[0].id].away]).toEqual([
      'hello',
      false,
    ]);
  });

  test('costs nothing once its phones are locked, or it has ended', async () => {
    for (const hush of [
      (party) => party.lock(0).then(() => party.lock(1)),
      (party) => party.order({ type: 'end' }),
    ] as ((party: VirtualParty) => unknown)[]) {
      const [party] = await quiet();
      await hush(party);
      await party.world.pass(15_000);
      const before = [party.sent.length, party.received.length];
      await party.world.pass(300_000);
      expect([party.sent.length, party.received.length]).toEqual(before);
    }
  });

  test("with a released host, a phone's heartbeat is not put off by broadcasts", async () => {
    const phone = lonePhone(PUBNUB_CADENCE);
    for (const view of [{}, undefined]) phone.tell({ view, receipt: {} });
    await phone.world.pass(50_000);
    phone.tell({ live: { present: 1 } });
    expect((await phone.sentBy(nothing, 10_000))[0]).toBe('hello');
  });
});

test.each([
  ['the relay', RELAY_CADENCE],
  ['PubNub with a released host', PUBNUB_CADENCE],
])('on %s a phone only ever says hello, however big the room', async (_, cadence) => {
  const phone = lonePhone(cadence);
  const live = { present: 2000 };
  for (let beat = 0; beat < 40; beat++) {
    phone.tell({ view: beat === 0 ? {} : undefined, live, receipt: {} });
    while ((await phone.sentBy(nothing, 100)).length === 0);
  }
  expect(new Set(phone.sent.map(({ type }) => type))).toEqual(new Set(['hello']));
});

test('in a hall, "still here" is spread over more than a minute, and never late', async () => {
  const phone = lonePhone(PUBNUB_CADENCE);
  const live = { present: 2000 };
  for (const view of [{}, undefined]) phone.tell({ view, live, receipt: {} });
  await phone.sentBy(() => [phone.guest.wake(), phone.tell({ receipt: {} })]);
  const from = phone.sent.length - 1;
  for (let beat = 0; beat < 100; beat++)
    await phone.sentBy(() => phone.guest.receive({ ...phone.message({ live }), lanes: 59 }), 50_000);
  const gaps = phone.sent.slice(from + 1).map(({ at }, index) => at - phone.sent[from + index].at);
  expect([Math.min(...gaps), Math.max(...gaps)]).toEqual([
    expect.closeTo(63_000, -3.8),
    expect.closeTo(132_500, -3.8),
  ]);
});
