// A locked phone has not left.
import { describe, expect, test } from 'vitest';
import { hasCompany } from '../../../shared/room/presence';
import { rosterOf } from '../../../shared/room/view';
import { type VirtualParty, partyOf, timed } from '../../support/virtual/virtual-party';

const whoLeft = (party: VirtualParty) =>
  rosterOf(party.room).flatMap(({ left }, index) => (left ? [index] : []));

describe.each([
  ['say so', false],
  ['just go quiet', true],
])('phones that lock and %s', (_, silently) => {
  test('are waited for, by name, for the whole of a held round', async () => {
    const [party, a, b] = await partyOf(5, { extraSeconds: 120, hiddenTally: true });
    for (const index of [1, 2, 3, 4]) await party.lock(index, silently);
    await party.world.pass(5 * 60_000);
    await party.offer(timed(9000));
    a.vote('0');
    await party.world.pass(100_000);
    expect(a.state.live).toMatchObject({ present: 5, voted: 1 });
    expect(a.state.live?.people).toEqual(
      [1, 2, 3, 4].map((n) => ({ name: `Guest ${n}`, colour: n, asleep: true })),
    );
    await party.unlock(1);
    expect(a.state.live?.people?.[0]).toEqual({ name: 'Guest 1', colour: 1 });
    b.vote('0');
    await party.world.pass(19_000);
    expect(party.clicks).toEqual([]);
    await party.world.pass(1000);
    expect(party.room.last?.result.split[0].votes).toBe(2);
  });

  test('keep the hot seat, and get it in their turn', async () => {
    const [party, ...guests] = await partyOf(5, { method: 'hot-seat', extraSeconds: 120 });
    const deciders = [];
    for (let round = 0; round < 10; round++) {
      for (const index of [1, 2, 3, 4]) await party.lock(index, silently);
      await party.world.pass(3 * 60_000);
      await party.offer(timed(9000));
      for (const [index, guest] of guests.entries()) {
        await party.unlock(index);
        guest.vote('1');
        await party.world.pass(5000);
      }
      deciders.push(party.room.last?.result.by?.at(-1));
    }
    expect(deciders.join('')).toBe('0123401234');
  });

  test('can all be locked for a long break, and nothing changes', async () => {
    const [party] = await partyOf(3, { method: 'hot-seat', extraSeconds: 60 });
    await party.play(['0', '0', '1']);
    for (const index of [0, 1, 2]) await party.lock(index, silently);
    await party.world.pass(45 * 60_000);
    party.restartHost();
    await party.offer(timed(9000));
    expect([hasCompany(party.room), whoLeft(party)]).toEqual([true, []]);
    expect(party.room.round).toMatchObject({ pace: 'held', holdsVideo: true, hotSeat: party.phones[1].id });
  });
});

describe('a guest has left', () => {
  test('on saying so, until they tap; neither a heartbeat nor waking the phone brings them back', async () => {
    const [party, a, b] = await partyOf(2);
    b.act({ type: 'leave', forGood: true });
    await party.lock(1);
    await party.unlock(1);
    await party.world.pass(60_000);
    expect([a.state.live?.present, b.state.receipt?.me?.left]).toEqual([1, true]);
    expect(rosterOf(party.room)[1]).toMatchObject({ state: 'away', left: true });
    b.act({ type: 'return' });
    await party.world.pass(300);
    expect([a.state.live?.present, b.state.receipt?.me?.left]).toEqual([2, false]);
  });

  test('after sitting out two rounds running, is told so, and is back with a ballot', async () => {
    const [party, a, b] = await partyOf(2);
    for (const picks of [['0'], ['0', '0'], ['0']]) await party.play(picks);
    expect(whoLeft(party)).toEqual([]);
    await party.offer(timed(3000));
    await party.world.pass(3000);
    expect([whoLeft(party), b.state.receipt?.me?.left]).toEqual([[1], true]);

    await party.lock(1);
    await party.offer();
    a.vote('0');
    await party.world.pass(2200);
    expect(party.room.round).toBeNull();
    await party.unlock(1);
    await party.offer();
    b.vote('1');
    await party.world.pass(300);
    expect([whoLeft(party), b.state.ballot?.state, a.state.live?.present]).toEqual([[], 'counted', 2]);
  });

  test('and is no company: the film is not held for an empty room', async () => {
    const [party, a] = await partyOf(1, { extraSeconds: 30 });
    a.act({ type: 'leave', forGood: true });
    await party.world.pass(100);
    await party.offer(timed(9000));
    expect([hasCompany(party.room), party.room.round?.pace]).toEqual([false, 'timed']);
  });

  test('but the ballot that they cast stands', async () => {
    const [party, a, b] = await partyOf(2);
    await party.offer();
    b.vote('2');
    b.act({ type: 'leave', forGood: true });
    await party.world.pass(300);
    party.host.receive(
      party.phones[1].id,
      party.received.findLast(({ message }) => message.type === 'ballot')?.message as never,
    );
    await party.world.pass(25_000);
    expect([a.state.view?.last?.winner, whoLeft(party)]).toEqual(['2', [1]]);
  });
});

describe('nobody sits out', () => {
  test("the host's questions, lone options or cancelled rounds", async () => {
    const [party, a] = await partyOf(2);
    for (let time = 0; time < 2; time++) {
      await party.play(['0'], { options: [{ label: 'On' }] });
      await party.offer();
      party.show({});
      await party.ask();
      a.vote('0');
      await party.world.pass(25_000);
    }
    expect(whoLeft(party)).toEqual([]);
  });

  test('a round that the host picks, even if their phone is asleep', async () => {
    const [party] = await partyOf(2);
    await party.lock(1);
    for (let time = 0; time < 2; time++) {
      await party.offer();
      await party.order({ type: 'pick', round: party.room.round?.id ?? '', pick: '0' });
    }
    expect(whoLeft(party)).toEqual([]);
  });

  test('a round in which their tap came too late', async () => {
    const [party, , b] = await partyOf(2);
    await party.play(['0']);
    await party.offer(timed(2000));
    await party.world.pass(999);
    b.vote('1');
    await party.world.pass(3000);
    expect([b.state.ballot?.state, whoLeft(party)]).toEqual(['late', []]);
  });

  test('by reacting: that does not make up for a round', async () => {
    const [party, , b] = await partyOf(2);
    await party.play(['0']);
    b.act({ type: 'react', emoji: '👏' });
    await party.play(['0']);
    expect(whoLeft(party)).toEqual([1]);
  });
});
