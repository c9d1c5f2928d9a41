import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { MAX_GUESTS } from '../../../shared/limits';
import { DEFAULT_SETTINGS, type Settings } from '../../../shared/protocol/parts';
import type { Act, Command } from '../../../shared/protocol/up';
import { advance } from '../../../shared/room/advance';
import { appointCohost, ask, command } from '../../../shared/room/commands';
import { hear } from '../../../shared/room/guests';
import { nextRoom } from '../../../shared/room/next-room';
import { type Room, everyoneAt, newRoom } from '../../../shared/room/room';
import { brokenInvariants } from '../../../shared/room/round/invariants';
import { StoredRoom } from '../../../shared/room/stored';
import { receiptOf } from '../../../shared/room/view';
import { PUBNUB_CADENCE, RELAY_CADENCE } from '../../../shared/transport/transport';
import { MEMO, idOf, loneHost } from '../../support/virtual/lone-ends';
import { partyOf } from '../../support/virtual/virtual-party';

const AWAY_MS = 40_000;
const GOODBYE = { type: 'leave', forGood: true } as const;

const range = (from: number, to: number) => Array.from({ length: to - from }, (_, index) => from + index);

/** A room without a host. */
function hall(size: number, settings: Partial<Settings> = {}, nameOf = (index: number) => `Name ${index}`) {
  const context = { now: 0, random: () => 0, effects: [] };
  let n = 0;
  const end = {
    room: newRoom({ ...DEFAULT_SETTINGS, ...settings }, 0, context.random) as Room,
    context,
    hello: (index: number, name = nameOf(index)) =>
      hear(end.room, idOf(index), { v: 1, type: 'hello', nonce: 'n', name, rev: 0 }, context),
    act: (index: number, act: Act, number = ++n) =>
      hear(end.room, idOf(index), { v: 1, type: 'act', party: end.room.party, n: number, act }, context),
    vote(index: number) {
      const ballot = { round: end.room.round?.id ?? '', n: ++n, pick: '0', memo: MEMO };
      return hear(end.room, idOf(index), { v: 1, type: 'ballot', ...ballot }, context);
    },
    order: (order: Command) => command(end.room, order, context),
    ask: () => ask(end.room, 'Snacks?', ['Yes', 'No'], context),
    receipt: (index: number) => receiptOf(end.room, idOf(index)),
    pass(ms: number) {
      context.now += ms;
      advance(end.room, AWAY_MS, context);
    },
    restart() {
      end.room = { ...v.parse(StoredRoom, JSON.parse(JSON.stringify(end.room))), page: null };
      end.pass(0);
    },
  };
  for (const index of range(0, size)) end.hello(index);
  return end;
}

describe('the work for one message', () => {
  /** How many guests and ballots `work` reads or lists, and how many names it compares. */
  function costOf({ room }: ReturnType<typeof hall>, work: () => void): number {
    let reads = 0;
    for (const guest of Object.values(room.guests))
      for (const [key, initial] of Object.entries(guest)) {
        let value = initial;
        Object.defineProperty(guest, key, { get: () => (reads++, value), set: (next) => (value = next) });
      }
    const listings = (['keys', 'values', 'entries'] as const).map((name) => vi.spyOn(Object, name));
    const comparisons = vi.spyOn(String.prototype, 'normalize');
    work();
    const listed = listings.flatMap(({ mock }) => mock.results.flatMap(({ value }) => value));
    const cost = reads + listed.length + comparisons.mock.calls.length;
    vi.restoreAllMocks();
    return cost;
  }

  test.each<[string, Partial<Settings>, (index: number) => string]>([
    ['names of their own', {}, (index) => `Name ${index}`],
    ['one name', {}, () => 'Sam'],
    ['names that look alike', {}, (index) => ['Sam', 'SAM', 'Ѕаm', 'Sarn'][index % 4]],
    ['stock names that have run out', { approveFirst: true }, (index) => `Name ${index}`],
  ])('is the same for 40 guests and for 1,600, with %s', (_, settings, nameOf) => {
    const [small, big] = [40, 1600].map((size) => {
      const end = hall(size, settings, nameOf);
      end.ask();
      for (const index of range(1, size)) end.vote(index);
      const costs = [
        () => end.hello(size),
        () => end.hello(20),
        () => end.vote(0),
        () => end.act(21, { type: 'rename', name: nameOf(size + 1) }),
        () => end.act(22, GOODBYE),
        () => end.receipt(size + 1),
      ].map((work) => costOf(end, work));
      expect(new Set(everyoneAt(end.room).map(({ name }) => name.toLowerCase())).size).toBe(size + 1);
      return costs;
    });
    expect(big).toEqual(small);
  });

  test('stays small when a newcomer takes the seat of a guest who has gone', () => {
    const end = hall(MAX_GUESTS);
    end.act(MAX_GUESTS - 1, GOODBYE);
    expect(costOf(end, () => end.hello(MAX_GUESTS))).toBeLessThan(30);
  });
});

describe('a full room', () => {
  const statuses = (end: ReturnType<typeof hall>, indexes: number[]) =>
    new Set(indexes.map((index) => end.hello(index) ?? end.receipt(index).status));

  test('seats one newcomer for each guest who has pressed Leave, after a restart too', () => {
    const end = hall(MAX_GUESTS);
    expect(end.hello(5000)).toBe('full');
    for (const index of range(0, 1500)) end.act(index, GOODBYE);
    expect(statuses(end, range(5000, 5700))).toEqual(new Set(['in']));
    end.restart();
    expect(statuses(end, range(5700, 6500))).toEqual(new Set(['in']));
    expect(end.hello(6500)).toBe('full');
    expect(Object.keys(end.room.guests)).toHaveLength(MAX_GUESTS);
  });

  test('gives away the seat of a phone that is silent for ten minutes, or that sleeps through two rounds', () => {
    const end = hall(MAX_GUESTS);
    end.pass(10 * 60_000 - 1);
    expect(end.hello(5000)).toBe('full');
    end.room.guests[idOf(7)].satOut = 2;
    end.pass(0);
    expect([end.hello(5000), end.hello(5001)]).toEqual([undefined, 'full']);
    for (const index of range(8, MAX_GUESTS)) end.hello(index);
    end.pass(1);
    end.hello(0);
    expect(statuses(end, range(5001, 5007))).toEqual(new Set(['in']));
    expect([end.hello(5007), end.receipt(0).status]).toEqual(['full', 'in']);
  });

  test('keeps the name and standing of an unseated guest, who comes back once there is a seat', () => {
    const end = hall(MAX_GUESTS);
    Object.assign(end.room.guests[idOf(3)], { won: 4, voted: 5, losses: 2 });
    end.act(3, { type: 'return' }, 1);
    end.act(3, GOODBYE, 2);
    end.hello(5000, 'Name 3');
    expect(end.receipt(5000).me?.name).toBe('Name 3 2');
    expect(end.act(3, { type: 'return' }, 3)).toBe('full');
    expect(end.receipt(3)).toEqual({ id: idOf(3), status: 'full', edition: 0 });

    end.order({ type: 'settings', change: { locked: true } });
    end.act(4, GOODBYE);
    // Neither a hello, a sleeping phone nor a replay takes a seat.
    end.hello(3);
    end.act(3, { type: 'return' }, 1);
    end.act(3, { type: 'leave' }, 3);
    expect(end.receipt(3).me).toMatchObject({ left: true, saidGoodbye: true, acted: 3 });
    expect(end.room.guests[idOf(3)]).toBeUndefined();
    end.act(3, { type: 'return' }, 4);
    expect(end.room.guests[idOf(3)]).toMatchObject({
      name: 'Name 3',
      colour: 3,
      won: 4,
      losses: 2,
      satOut: 0,
    });
    expect(end.hello(5001)).toBe('locked');
  });

  test('never unseats the co-host, a guest whose ballot is in the round, or one who was removed', () => {
    const end = hall(MAX_GUESTS);
    appointCohost(end.room, idOf(0));
    end.ask();
    end.vote(1);
    for (const index of [0, 1, 2]) end.act(index, GOODBYE);
    end.order({ type: 'remove', guest: idOf(2), removed: true });
    end.pass(0);
    expect([end.hello(5000), end.hello(5001), end.hello(2)]).toEqual([undefined, 'full', 'removed']);
    expect(end.order({ type: 'remove', guest: idOf(2), removed: false })).toBe('full');
    expect(brokenInvariants(end.room)).toEqual([]);
    end.pass(30_000);
    end.pass(0);
    end.order({ type: 'remove', guest: idOf(2), removed: false });
    expect([end.receipt(2).status, end.receipt(1).status]).toEqual(['in', 'full']);
  });

  test('remembers no more than twice its seats, however many come and go, or through new codes', () => {
    const end = hall(0);
    for (const index of range(0, 3 * MAX_GUESTS)) {
      end.hello(index);
      end.act(index, GOODBYE);
    }
    expect(everyoneAt(end.room)).toHaveLength(2 * MAX_GUESTS);
    expect(new Set(everyoneAt(end.room).map(({ colour }) => colour)).size).toBe(2 * MAX_GUESTS);
    end.hello(9000, 'Name 0');
    expect(end.receipt(9000).me?.name).toBe('Name 0');
    end.order({ type: 'new-code' });
    end.room = nextRoom(end.room, 0, end.context.random);
    expect(everyoneAt(end.room)).toHaveLength(MAX_GUESTS);
  });

  test('tells a phone that it is full, and lets it in by itself when somebody leaves', async () => {
    const [party, first] = await partyOf(1);
    const hello = { v: 1, type: 'hello', nonce: 'n', name: 'Sam', rev: 0 } as const;
    party.host.apply((room, context) =>
      range(1, MAX_GUESTS).map((n) => hear(room, `x${idOf(n).slice(1)}`, hello, context)),
    );
    const late = party.join();
    await party.world.pass(3000);
    expect(late.state.receipt?.status).toBe('full');
    first.act(GOODBYE);
    await party.world.pass(30_000);
    expect([late.state.receipt?.status, first.state.receipt?.status]).toEqual(['in', 'full']);
  });
});

describe('a guest who pressed Leave and lost their seat', () => {
  function unseated(cadence = RELAY_CADENCE) {
    const end = loneHost(cadence, true);
    for (const index of range(0, MAX_GUESTS)) end.hello(index);
    end.act(0, GOODBYE);
    end.hello(5000);
    return end;
  }

  test('is not told "counted" for the ballot that seats them until the whole room is saved', async () => {
    const end = unseated();
    end.act(1, GOODBYE);
    end.offer();
    end.ballot(7, '0');
    await end.world.pass(1000);
    end.ballot(8, '0');
    await end.world.pass(10);
    const saves = end.saves.length;
    end.ballot(0, '0');
    const sent = await end.sentWithin(1000);
    const toldAt = end.sent.find(({ counted }) => counted?.[idOf(0)])?.at;
    expect(sent.some(({ counted }) => counted?.[idOf(0)])).toBe(true);
    expect(toldAt).toBeGreaterThanOrEqual(end.saves[saves].at);
  });

  test('hears on PubNub that a seat is free again', async () => {
    const end = unseated(PUBNUB_CADENCE);
    expect(end.act(0, { type: 'return' }, 2)).toBe('full');
    end.act(1, GOODBYE);
    await end.world.pass(10_000);
    end.host.receive(idOf(0), { v: 1, type: 'here' });
    const receipts = (await end.sentWithin(2000)).flatMap(({ receipts = [] }) => receipts);
    expect(receipts).toMatchObject([{ id: idOf(0), status: 'in' }]);
  });
});
