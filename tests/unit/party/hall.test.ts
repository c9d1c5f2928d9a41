// What keeps a phone's traffic on PubNub from growing with the room.
import { describe, expect, test } from 'vitest';
import { PendingReplies } from '../../../shared/authority/pending-replies';
import { appointCohost, command } from '../../../shared/room/commands';
import { WAKING, groupOf, lanesFor } from '../../../shared/transport/channels';
import { PUBNUB_CADENCE, RELAY_CADENCE, isHall } from '../../../shared/transport/transport';
import {
  MEMO,
  addressed,
  idOf,
  loneHost,
  lonePhone,
  roundNamed,
  voting,
} from '../../support/virtual/lone-ends';
import { partyOf } from '../../support/virtual/virtual-party';

const nothing = () => undefined;

describe('a hall on PubNub', () => {
  test('has groups of a like size, and lanes for its size', () => {
    const sizes = Array<number>(24).fill(0);
    for (let index = 0; index < 2400; index++) sizes[groupOf(idOf(index))]++;
    expect([Math.min(...sizes) > 70, Math.max(...sizes) < 130, sizes.length]).toEqual([true, true, 24]);
    // Both ends work these out, so they must not change between releases.
    expect(['aaaaaaaaaaaa', 'Zx-_09AbCdEf'].map(groupOf)).toEqual([6, 4]);
    expect([isHall(PUBNUB_CADENCE, 24), isHall(PUBNUB_CADENCE, 25), lanesFor(500), lanesFor(501)]).toEqual([
      false,
      true,
      29,
      59,
    ]);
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
      [1600, false],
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
    phone.lanes = 59;
    for (const view of [{ round: roundNamed('round') }, undefined]) phone.tell({ view, live, receipt: {} });
    expect(await phone.sentBy(() => phone.guest.vote('0'), 1200)).toEqual(['ballot']);
    expect(await phone.sentBy(nothing, 820)).toEqual(['ballot']);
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

describe('phones that wake in a hall', () => {
  const outline = (sent: Awaited<ReturnType<ReturnType<typeof loneHost>['sentWithin']>>) =>
    addressed(sent).map(({ at, to, view }) => [at, to, Boolean(view)]);

  test('get the view on a channel of their own, at most every 0.4 s, and then their receipts', async () => {
    const end = await voting(100, PUBNUB_CADENCE);
    end.hello(1, 0, true);
    end.world.after(100, () => [end.hello(2, 0, true), end.hello(3, end.sent.at(-1)?.rev, true)]);
    expect(outline(await end.sentWithin(2000))).toEqual([
      [0, [WAKING], true],
      [0, [idOf(1)], false],
      [100, [idOf(3)], false],
      [400, [WAKING], true],
      [400, [idOf(2)], false],
    ]);
  });

  test('wait for a full link, and get the view through their group when they ask again', async () => {
    const end = await voting(100, PUBNUB_CADENCE);
    end.backlog = 8;
    end.hello(1, 0, true);
    expect(outline(await end.sentWithin(1020))).toEqual([]);
    end.backlog = 0;
    expect(outline(await end.sentWithin(1000))[0]).toEqual([30, [WAKING], true]);
    end.hello(1);
    expect(outline(await end.sentWithin(1000))).toEqual([[0, [idOf(1)], true]]);
  });

  test('are answered by broadcast in a small room', async () => {
    const end = await voting(8, PUBNUB_CADENCE);
    end.hello(1, 0, true);
    expect(await end.sentWithin(1000)).toMatchObject([{ to: undefined, view: {}, receipts: [{}] }]);
  });

  test('say so on their first try only, and take the view and the echo in either order', async () => {
    const phone = lonePhone(PUBNUB_CADENCE);
    const view = phone.message({ view: {} });
    await phone.sentBy(() => phone.guest.wake(), 1300);
    expect(phone.sent.map((message) => 'waking' in message && message.waking)).toEqual([
      undefined,
      true,
      undefined,
    ]);
    phone.tell({ live: { present: 1 }, receipt: {} });
    expect(phone.guest.state.view).toBeUndefined();
    phone.guest.receive(view);
    expect(phone.guest.state.view).toEqual(view.view);

    // That echo does not answer a later hello.
    phone.tell({ receipt: {} });
    expect(await phone.sentBy(() => [phone.guest.wake(), phone.tell({ view: {} })], 1300)).toEqual([
      'hello',
      'hello',
    ]);
  });

  function inHall(cadence = PUBNUB_CADENCE) {
    const phone = lonePhone(cadence);
    const live = { present: 2000 };
    for (const view of [{}, undefined]) phone.tell({ view, live, receipt: {} });
    return { phone, live };
  }

  test('say hello within 0.8 s, and not sooner for a tally whose view they lack', async () => {
    const { phone, live } = inHall();
    phone.message({ view: {} });
    expect(await phone.sentBy(() => [phone.guest.wake(), phone.tell({ live })])).toEqual([]);
    expect(await phone.sentBy(nothing, 800)).toEqual(['hello']);
    expect(phone.last('hello').waking).toBe(true);
    const onRelay = inHall(RELAY_CADENCE).phone;
    expect(await onRelay.sentBy(() => onRelay.guest.wake())).toEqual(['hello']);
  });

  test("vote on the view that another's hello has brought, and say hello later only if they do not", async () => {
    for (const votes of [true, false]) {
      const { phone, live } = inHall();
      phone.guest.wake();
      const from = phone.sent.length;
      phone.tell({ view: { round: roundNamed('round') }, live });
      await phone.world.pass(1000);
      if (votes) {
        phone.guest.vote('1');
        phone.guest.receive({ ...phone.message({}), counted: { [idOf(0)]: phone.last('ballot').memo } });
      }
      const soon = phone.sent.slice(from).map(({ type }) => type);
      const later = new Set(await phone.sentBy(nothing, 19_000));
      expect([soon, [...later]]).toEqual(votes ? [['ballot'], []] : [[], ['hello']]);
    }
  });

  test('cost a phone that stayed awake no second copy of the pictures', async () => {
    const [party, ...guests] = await partyOf(100, { cadence: PUBNUB_CADENCE });
    const sleepers = [...guests.keys()].slice(50);
    for (const index of sleepers) await party.lock(index);
    await party.world.pass(5000);
    const from = party.sent.length;
    await party.offer();
    for (const index of sleepers) await party.unlock(index);
    await party.world.pass(1500);
    const views = party.sent.slice(from).filter(({ message, to }) => message.view && !to?.includes(WAKING));
    expect([views.length, guests.every(({ state }) => state.view?.round)]).toEqual([1, true]);
  });
});

describe("a co-host's roster", () => {
  async function renaming(guests: number, cadence: typeof PUBNUB_CADENCE) {
    const end = await voting(guests, cadence);
    end.host.apply((room) => appointCohost(room, idOf(0)));
    for (const second of [1, 2, 3])
      end.world.after(1000 * second, () => end.act(second, { type: 'rename', name: `New ${second}` }));
    end.world.after(12_000, () => end.host.apply((room) => appointCohost(room, idOf(1))));
    const sent = await end.sentWithin(30_000);
    return sent.filter(({ receipts }) => receipts?.some(({ roster }) => roster)).map(({ at }) => at);
  }

  test('follows each change, but every ten seconds where a whole group hears it; on PubNub the last is sent twice', async () => {
    expect(await renaming(30, RELAY_CADENCE)).toEqual([0, 1000, 2000, 3000, 12_000]);
    expect(await renaming(8, PUBNUB_CADENCE)).toEqual([0, 1000, 2000, 3000, 12_000, 22_000]);
    expect(await renaming(30, PUBNUB_CADENCE)).toEqual([0, 10_000, 12_000, 22_000]);
  });

  describe.each([3, 30])('on PubNub, with %i guests', (count) => {
    test.each([
      ['one receipt', 1000, 10_000],
      ['its repeat too', 12_000, 138_000],
    ])('heals when the co-host loses %s', async (_, deafMs, healsMs) => {
      const [party, cohost, other] = await partyOf(count, { cadence: PUBNUB_CADENCE });
      party.host.apply((room) => appointCohost(room, idOf(0)));
      await party.world.pass(25_000);
      const listed = () => cohost.state.receipt?.roster?.[1].name;
      party.phones[0].cutOff = true;
      other.act({ type: 'rename', name: 'Otter' });
      await party.world.pass(deafMs);
      party.phones[0].cutOff = false;
      expect(listed()).toBe('Guest 1');
      await party.world.pass(healsMs);
      expect(listed()).toBe('Otter');
    });
  });

  test('is not broadcast by a restarted host', async () => {
    const [party] = await partyOf(30, { cadence: PUBNUB_CADENCE });
    party.host.apply((room) => appointCohost(room, idOf(0)));
    await party.world.pass(5000);
    const from = party.sent.length;
    party.restartHost();
    await party.world.pass(5000);
    const rosters = party.sent.slice(from).filter(({ message }) => message.receipts?.[0].roster);
    expect(rosters.map(({ to }) => to)).toEqual([[idOf(0)]]);
  });

  test('holds up no smaller answer when it does not fit', async () => {
    const { room } = await voting(30, PUBNUB_CADENCE);
    appointCohost(room, idOf(0));
    const replies = new PendingReplies(room);
    for (const index of [0, 1])
      replies.add(idOf(index), { v: 1, type: 'hello', nonce: 'n', name: '', rev: 0 });
    expect(replies.take(replies.all, 500).receipts).toMatchObject([{ id: idOf(1) }]);
    expect(replies.all).toMatchObject([{ id: idOf(0) }]);
  });
});

test('in a hall, a released phone is told by broadcast that its guest has left', async () => {
  const end = await voting(30, PUBNUB_CADENCE);
  end.host.receive(idOf(1), { v: 1, type: 'hello', nonce: 'old', name: '', rev: 0 });
  await end.world.pass(5000);
  end.host.apply((room) => [1, 2].map((index) => (room.guests[idOf(index)].satOut = 2)));
  const told = (await end.sentWithin(5000)).filter(({ receipts }) => receipts);
  expect(told.map(({ to, receipts }) => [to, receipts?.[0].id])).toEqual([
    [undefined, idOf(1)],
    [[idOf(2)], idOf(2)],
  ]);
});
