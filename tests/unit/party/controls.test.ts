// What the host and the guests can do, and what they cannot.
import { describe, expect, test } from 'vitest';
import { parse } from '../../../shared/protocol/parts';
import { appointCohost } from '../../../shared/room/commands';
import { hasCompany } from '../../../shared/room/presence';
import { nextRoom } from '../../../shared/room/next-room';
import { newRoom } from '../../../shared/room/room';
import { StoredRoom } from '../../../shared/room/stored';
import { rosterOf } from '../../../shared/room/view';
import { type VirtualParty, partyOf, roundOf, timed } from '../../support/virtual/virtual-party';

const MINUTE = 60_000;

describe('the winner', () => {
  test('is clicked again after a restart, for as long as its choice is on show', async () => {
    const [party] = await partyOf(1);
    await party.play(['1']);
    party.restartHost();
    await party.world.pass(100);
    expect([party.clicks, party.room.round]).toEqual([
      Array(2).fill({ type: 'click', key: 'key1', pick: '1' }),
      null,
    ]);
    const { page } = party;
    party.show({});
    party.show(page);
    expect(party.room.round).toBeNull();
    await party.offer();
    expect(party.clicks).toHaveLength(3);
  });

  test.each([
    [0, 8300],
    [5, 7900],
  ])('of a choice with %i digits is clicked %i ms into nine seconds', async (digits, ms) => {
    const [party, a] = await partyOf(1);
    const openedAt = party.world.now();
    await party.offer({ ...timed(9000), digits });
    a.vote(digits ? '20541' : '0');
    await party.world.pass(9000);
    expect([...party.closings.values()].map(({ at }) => at - openedAt)).toEqual([ms]);
  });

  test('may be a code that the host picks, whether or not anyone entered it, but only a whole one', async () => {
    const [party, a] = await partyOf(2);
    const splits = [];
    for (const pick of ['12', '34']) {
      await party.offer({ digits: 2 });
      a.vote('12');
      await party.world.pass(100);
      for (const each of ['1', pick]) await party.order({ type: 'pick', round: roundOf(party), pick: each });
      splits.push(party.room.last?.result.split.map(({ label, votes }) => [label, votes]));
    }
    await party.play([], { ...timed(2000), digits: 2 });
    expect([...splits, party.room.last?.result.split]).toEqual([
      [['12', 1]],
      [
        ['12', 1],
        ['34', 0],
      ],
      [],
    ]);
  });

  test('is clicked but not recorded when the host is alone', async () => {
    const [party] = await partyOf(0);
    await party.offer();
    await party.order({ type: 'pick', round: roundOf(party), pick: '0' });
    expect([party.effects.map(({ type }) => type), party.room.rounds]).toEqual([['click'], 0]);
  });

  test("of a lone option scores nothing; the host's pick spends no override", async () => {
    const [party, a] = await partyOf(1, { overrides: 1, method: 'hot-seat' });
    await party.offer({ options: [{ label: 'On' }] });
    a.vote('0', true);
    await party.world.pass(3000);
    expect(Object.values(party.room.guests)).toMatchObject([{ voted: 0, won: 0, turn: 0, overridesUsed: 0 }]);
    await party.offer();
    a.vote('0', true);
    await party.world.pass(100);
    expect(a.state.ballot?.forced).toBe(true);
    await party.order({ type: 'pick', round: roundOf(party), pick: '0' });
    expect(Object.values(party.room.guests)).toMatchObject([{ voted: 1, won: 1, turn: 2, overridesUsed: 0 }]);
  });

  test('under majority costs no phone a new receipt', async () => {
    const [party] = await partyOf(3);
    await party.order({ type: 'settings', change: { method: 'majority', locked: true } });
    await party.play(['0', '1', null]);
    await party.lock(2);
    await party.play(['0', '1', null]);
    expect(party.room.edition).toBe(0);
  });
});

describe('closing a round with no ballots', () => {
  test('is refused where the story waits, and gives no winner anywhere else', async () => {
    const [party] = await partyOf(1);
    const outcomes = [];
    for (const open of [() => party.offer(), () => party.ask(), () => party.offer(timed(9000))]) {
      await open();
      const round = roundOf(party);
      await party.order({ type: 'close', round });
      outcomes.push(party.room.last?.result.round === round && party.room.last.result.how);
    }
    expect(outcomes).toEqual([false, 'none', 'none']);
  });
});

describe('a change of rules', () => {
  test.each([true, false])(
    'leaves a tally that is hidden (%s) as it is once somebody has voted',
    async (hiddenTally) => {
      const [party, a, b] = await partyOf(2, { hiddenTally: !hiddenTally });
      await party.offer();
      await party.order({ type: 'settings', change: { hiddenTally, method: undefined } });
      a.vote('0');
      await party.world.pass(100);
      await party.order({ type: 'settings', change: { hiddenTally: !hiddenTally } });
      expect([b.state.live?.tally, b.state.view?.settings.method]).toEqual([
        hiddenTally ? undefined : [['0', 1]],
        'majority',
      ]);
    },
  );

  test('away from the hot seat empties it', async () => {
    const [party, a] = await partyOf(1, { method: 'hot-seat' });
    await party.offer();
    expect(a.state.view?.hotSeat).toEqual({ id: party.phones[0].id, name: 'Guest 0' });
    await party.order({ type: 'settings', change: { method: 'majority' } });
    expect(a.state.view?.hotSeat).toBeNull();
  });
});

test('the hot seat stays with a guest who has voted, and passes from one who leaves without', async () => {
  const [party, a, b, c] = await partyOf(3, { method: 'hot-seat' });
  await party.offer();
  const seats = [];
  for (const act of [
    () => a.act({ type: 'leave', forGood: true }),
    () => a.act({ type: 'return' }),
    () => b.vote('1'),
    () => b.act({ type: 'leave', forGood: true }),
  ]) {
    act();
    await party.world.pass(200);
    seats.push(c.state.view?.hotSeat?.name);
  }
  expect(seats).toEqual(Array(4).fill('Guest 1'));
});

describe('removing a guest', () => {
  const remove = (party: VirtualParty, guest: string, removed = true) =>
    party.order({ type: 'remove', guest, removed });

  test('stops a countdown that only their ballot had started, but no other', async () => {
    const [party, a, b] = await partyOf(3);
    const [first, second] = party.phones.map(({ id }) => id);
    await party.offer();
    for (const guest of [a, b]) guest.vote('0');
    await party.world.pass(100);
    await remove(party, first, false);
    await remove(party, 'nobody000000');
    expect(a.state.live?.voted).toBe(2);
    await remove(party, first);
    expect(party.room.round?.timer).not.toBeNull();
    await remove(party, second);
    expect([party.room.round?.timer, a.state.receipt?.me]).toEqual([null, undefined]);
    await party.offer(timed(9000));
    await remove(party, second);
    expect(party.room.round?.timer).not.toBeNull();
  });

  test('takes the controls from them alone; they can be given only to a guest in the room', async () => {
    const [party] = await partyOf(2);
    const [first, second] = party.phones.map(({ id }) => id);
    appointCohost(party.room, first);
    await remove(party, second);
    const holders = [party.room.cohost];
    await remove(party, first);
    holders.push(party.room.cohost);
    for (const id of [second, 'nobody000000', null])
      holders.push((appointCohost(party.room, id), party.room.cohost));
    expect([holders, rosterOf(party.room)[0].state]).toEqual([[first, null, null, null, null], 'removed']);
  });

  test('and letting them back in has the room wait for them again', async () => {
    const [party, a] = await partyOf(1);
    a.act({ type: 'leave', forGood: true });
    for (const removed of [true, false]) await remove(party, party.phones[0].id, removed);
    expect(hasCompany(party.room)).toBe(true);
  });
});

test('a phone that loses the controls is told', async () => {
  const [party, a] = await partyOf(1);
  const rosters = [];
  for (const id of [party.phones[0].id, null]) {
    party.host.apply((room) => appointCohost(room, id));
    await party.world.pass(500);
    rosters.push(a.state.receipt?.roster?.length);
  }
  expect(rosters).toEqual([1, undefined]);
});

test('a round follows its choice as the page fills it in, but loses no option', async () => {
  const [party, a] = await partyOf(1);
  const choice = await party.offer();
  const shown = [];
  for (const labels of ['XYZ', 'X', 'XYZW']) {
    party.show({ choice: { ...choice, question: labels, options: [...labels].map((label) => ({ label })) } });
    await party.world.pass(200);
    shown.push([
      a.state.view?.round?.question,
      a.state.view?.round?.options.map(({ label }) => label).join(''),
    ]);
  }
  expect(shown).toEqual([
    ['XYZ', 'XYZ'],
    ['X', 'XYZ'],
    ['XYZW', 'XYZW'],
  ]);
});

test('names are told apart by number, whatever their case, and nobody is nameless', async () => {
  const [party] = await partyOf(0);
  const guests = [];
  for (const name of ['Fox', 'fox', 'FOX', ' ']) {
    guests.push(party.join(name));
    await party.world.pass(100);
  }
  guests[0].act({ type: 'rename', name: 'FoX' });
  await party.world.pass(100);
  expect(rosterOf(party.room).map(({ name }) => name)).toEqual(['FoX', 'fox 2', 'FOX 3', 'Guest']);
});

test('a reaction carries its name', async () => {
  const [party, a] = await partyOf(1);
  a.act({ type: 'react', emoji: '👏' });
  await party.world.pass(100);
  expect(party.effects).toEqual([{ type: 'react', emoji: '👏', name: 'Guest 0' }]);
});

describe('a party ends by itself', () => {
  test.each([
    ['with neither a page nor guests', 0, false, 15],
    ['with a page', 0, true, 180],
    ['with a guest', 1, false, 180],
  ])('%s', async (_, guests, page, minutes) => {
    const [party] = await partyOf(guests);
    if (page) party.show({});
    if (guests) party.phones[0].guest.stop();
    await party.world.pass((minutes - 1) * MINUTE);
    expect(party.room.ended).toBeNull();
    await party.world.pass(MINUTE);
    expect(party.room.ended).toBe('idle');
  });

  test('later for a pause, but not for a page that only repeats itself', async () => {
    const [party] = await partyOf(0);
    for (const playback of ['playing', 'paused', 'paused'] as const) {
      expect(party.room.ended).toBeNull();
      party.show({ playback });
      await party.world.pass(100 * MINUTE);
    }
    expect(party.room.ended).toBe('idle');
  });
});

test('the next party starts unlocked and blank, and does not reopen the last choice', async () => {
  const [party] = await partyOf(1);
  await party.play(['0']);
  await party.order({ type: 'settings', change: { locked: true } });
  const next = nextRoom({ ...party.room, ended: 'host' }, 5, () => 0);
  expect(next).toMatchObject({
    settings: { locked: false },
    settledKey: 'key1',
    title: '',
    path: [],
    recapShown: false,
  });
  expect(next.party).toBe(newRoom(next.settings, 5, () => 0).party);
});

test('only a hello admits a guest', async () => {
  const [party] = await partyOf(0);
  party.host.receive('stranger0000', {
    v: 1,
    type: 'act',
    party: party.room.party,
    n: 1,
    act: { type: 'return' },
  });
  expect(party.room.guests).toEqual({});
});

test.each(['waits', 'wall'] as const)('a choice that is timed by %s is never held', async (timing) => {
  const [party, a] = await partyOf(1, { extraSeconds: 30 });
  await party.offer({ timing });
  expect([party.room.round?.holdsVideo, a.state.view?.round]).toMatchObject([
    false,
    { pace: 'waits', asked: false },
  ]);
});

test('a hot seat with nobody in the room stays empty', async () => {
  const [party] = await partyOf(0, { method: 'hot-seat' });
  await party.offer();
  expect(party.room.round?.hotSeat).toBeNull();
});

test('a ballot that arrived in time is shown as counted, although its receipt comes after the close', async () => {
  const [party, a] = await partyOf(1);
  await party.play(['2']);
  const reloaded = party.join('Again', party.phones[0].id);
  await party.world.pass(200);
  expect([a, reloaded].map(({ state }) => state.ballot)).toMatchObject(
    Array(2).fill({ pick: '2', forced: false, state: 'counted' }),
  );
});

test('a room that has ended, or is mid-round, is stored whole', async () => {
  const [party, a] = await partyOf(2);
  await party.offer();
  a.vote('0');
  await party.world.pass(100);
  for (const ended of [null, 'host', 'idle', 'new-code']) {
    const stored = JSON.parse(JSON.stringify({ ...party.room, ended }));
    expect(parse(StoredRoom, stored)).toMatchObject({ ended, round: stored.round, guests: stored.guests });
  }
});
