// A round counts against a guest only if it ran its time and it was theirs to vote in.
import { describe, expect, test } from 'vitest';
import { timed } from '../../support/virtual/virtual-party';
import { type WholeParty, wholePartyOf } from '../../support/virtual/whole-party';

const whoLeft = (party: WholeParty) =>
  party.controls.roster.flatMap(({ left }, index) => (left ? [index] : []));

async function letRunOut(party: WholeParty, times = 1) {
  for (let time = 0; time < times; time++) {
    await party.offer(timed(9000));
    await party.world.pass(9000);
  }
}

describe('the hot seat', () => {
  test('comes to each of five guests who vote only in their own turn', async () => {
    const [party, ...guests] = await wholePartyOf(5, { method: 'hot-seat' });
    const deciders = [];
    for (let round = 0; round < 10; round++) {
      await party.offer();
      guests.find(({ state }) => state.view?.hotSeat?.id === state.receipt?.id)?.vote('1');
      await party.world.pass(21_000);
      deciders.push(party.room.last?.result.by?.at(-1));
    }
    expect([deciders.join(''), whoLeft(party)]).toEqual(['0123401234', []]);
  });

  test('is sat out only by whoever has it', async () => {
    const [party] = await wholePartyOf(2, { method: 'hot-seat' });
    await letRunOut(party, 3);
    expect(whoLeft(party)).toEqual([0]);
  });

  test('that is passed on during the countdown is not held against its new guest', async () => {
    const [party, first] = await wholePartyOf(2, { method: 'hot-seat' });
    await party.offer(timed(9000));
    await party.world.pass(7000);
    first.act({ type: 'leave', forGood: true });
    await party.world.pass(2000);
    await letRunOut(party);
    expect(whoLeft(party)).toEqual([0]);
  });
});

describe('nobody sits out', () => {
  test.each([0, 8000])('a round that the host closes after %i ms', async (ms) => {
    const [party, quick] = await wholePartyOf(3);
    await party.lock(2);
    for (let time = 0; time < 2; time++) {
      await party.offer();
      quick.vote('0');
      await party.world.pass(100 + ms);
      await party.closeRound();
    }
    expect([party.clicks.length, whoLeft(party)]).toEqual([2, []]);
  });

  test.each([0, 600, 2500])(
    'a choice first seen %i ms before its deadline, which costs no turn either',
    async (ms) => {
      const [party, first] = await wholePartyOf(2, { method: 'hot-seat' });
      for (let time = 0; time < 5; time++) {
        await party.offer(timed(ms));
        await party.world.pass(3000);
      }
      await party.offer();
      expect([whoLeft(party), party.room.path, await party.history()]).toEqual([[], [], []]);
      expect(first.state.view?.hotSeat?.name).toBe('Guest 0');
    },
  );

  test('a choice that a seek skips most of', async () => {
    const [party] = await wholePartyOf(1);
    for (let time = 0; time < 2; time++) {
      const choice = await party.offer(timed(9000));
      await party.world.pass(2500);
      party.show({ choice: { ...choice, ...timed(100) } });
      await party.world.pass(1000);
    }
    expect(whoLeft(party)).toEqual([]);
  });

  test('a countdown that began before they joined or came back', async () => {
    const [party, , returning] = await wholePartyOf(2);
    returning.act({ type: 'leave', forGood: true });
    await party.offer(timed(9000));
    await party.world.pass(7000);
    party.join();
    returning.act({ type: 'return' });
    await party.world.pass(2000);
    await letRunOut(party);
    expect(whoLeft(party)).toEqual([0]);
    await letRunOut(party);
    expect(whoLeft(party)).toEqual([0, 1, 2]);
  });
});

describe('after everyone has sat out twice', () => {
  test('those whose phones are awake still get the countdown, and are named', async () => {
    const [party, first] = await wholePartyOf(3, { hiddenTally: true });
    await letRunOut(party, 2);
    await party.lock(2);
    expect(whoLeft(party)).toEqual([0, 1, 2]);
    await party.offer();
    first.vote('0');
    await party.world.pass(19_000);
    expect(party.clicks).toEqual([]);
    expect(first.state.live).toMatchObject({ present: 2, voted: 1, people: [{ name: 'Guest 1' }] });
    await party.world.pass(1100);
    expect(party.clicks).toHaveLength(1);
  });

  test('the film is still paused for a phone that is awake, but not for one that sleeps', async () => {
    const [party] = await wholePartyOf(1);
    await letRunOut(party, 2);
    await party.order({ type: 'settings', change: { extraSeconds: 30 } });
    await party.offer(timed(9000));
    expect(party.orders.at(-1)).toMatchObject({ hold: true, guard: false });
    await party.lock(0);
    await party.offer(timed(9000));
    expect(party.orders.at(-1)?.hold).toBe(false);
  });
});
