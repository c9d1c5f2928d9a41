// What phones are shown of the room.
import { describe, expect, test } from 'vitest';
import { jsonSize } from '../../../shared/bytes';
import { appointCohost } from '../../../shared/room/commands';
import { tally } from '../../../shared/room/decide';
import { addToPath, brief, closerOf, extremes } from '../../../shared/room/recap';
import { seat } from '../../../shared/room/seats';
import { liveOf, receiptOf, viewOf } from '../../../shared/room/view';
import { partyOf, timed } from '../../support/virtual/virtual-party';

const resultOf = (weights: number[], winner = '0', label = 'Way') => ({
  round: 'round',
  question: 'Which?',
  how: 'votes' as const,
  winner,
  split: weights.map((weight, index) => ({ pick: String(index), label, votes: weight, weight })),
});

test('a tally is heaviest first, then in the order of the options', () => {
  const votes = ['10', '2', '7', '1', '7'].map((pick) => ({ voter: '', pick, weight: 1, forced: 0 }));
  expect(tally(votes).map(({ pick }) => pick)).toEqual(['7', '1', '2', '10']);
});

test('a lottery can draw any ballot, and with none draws nothing', async () => {
  const [party] = await partyOf(3, { method: 'lottery' });
  const outcomes = new Set();
  for (let round = 0; round < 12; round++) {
    const result = await party.play(['0', '0', '1'], timed(2000));
    outcomes.add(`${result?.how} ${result?.winner}`);
  }
  expect(outcomes).toEqual(new Set(['lottery 0', 'lottery 1']));
  expect(await party.play([], timed(2000))).toMatchObject({ how: 'none' });
});

test('at most five codes and twelve people are listed, and a hundred guests for the co-host', async () => {
  const [party, ...guests] = await partyOf(13);
  const live = () => liveOf(party.room, party.world.now());
  expect(live()).toEqual({ present: 13 });
  const listed = [];
  for (const change of [{ digits: 1 }, { options: Array(7).fill({ label: 'Way' }) }]) {
    await party.offer(change);
    for (let index = 0; index < 7; index++) {
      guests[index].vote(String(index));
      await party.world.pass(10);
    }
    listed.push(live().tally?.length);
  }
  await party.order({ type: 'settings', change: { hiddenTally: true } });
  await party.offer();
  listed.push(live().people?.length);
  guests[0].vote('0');
  await party.world.pass(10);
  expect([...listed, live().people?.length]).toEqual([5, 7, undefined, 12]);

  const [first] = Object.values(party.room.guests);
  for (let index = 0; index < 100; index++)
    seat(party.room, { ...first, id: `more${index}`, name: `More ${index}` });
  appointCohost(party.room, first.id);
  expect(receiptOf(party.room, first.id).roster?.map(({ name }) => name)).toEqual(
    Array.from({ length: 100 }, (_, index) => `More ${index}`),
  );
});

test('Pause is offered only while a film plays, and a step only between rounds', async () => {
  const [party] = await partyOf(1);
  const step = { key: 'step', label: 'Start', text: '' };
  party.show({ state: 'lobby', title: 'Cake', step });
  expect(viewOf(party.room)).toMatchObject({ title: 'Cake', playback: null, step });
  party.show({ step });
  await party.ask();
  expect(viewOf(party.room)).toMatchObject({ playback: 'playing', step: null });
});

test('an end screen offers another step, and has its recap back when the choice that this opened is withdrawn', async () => {
  const [party, a] = await partyOf(1);
  await party.play(['0']);
  const [step, otherStep] = ['again', 'back'].map((key) => ({ key, label: key, text: '' }));
  party.show({ state: 'ended', step, otherStep });
  a.act({ type: 'step', key: 'back' });
  await party.world.pass(200);
  expect([party.effects.at(-1), a.state.view?.otherStep]).toEqual([{ type: 'step', key: 'back' }, otherStep]);
  const options = [{ label: 'A' }, { label: 'B' }];
  party.show({
    state: 'ended',
    otherStep,
    choice: { key: 'where', question: '', options, digits: 0, timing: 'waits' },
  });
  expect(viewOf(party.room)).toMatchObject({ recap: null, otherStep: undefined });
  party.show({ state: 'ended', step });
  expect(viewOf(party.room).recap?.rounds).toBe(1);
});

test('a countdown keeps its full length as it runs down, and starts afresh when a hold is lifted', async () => {
  const [party, a] = await partyOf(1, { extraSeconds: 60 });
  const choice = await party.offer(timed(9000));
  expect(a.state.live?.timer?.totalMs).toBe(60_000);
  party.show({ choice: { ...choice, playedOn: true } });
  expect(liveOf(party.room, party.world.now() + 9000).timer).toEqual({
    remainingMs: 0,
    totalMs: 8300,
    running: true,
  });
});

describe('the recap', () => {
  test('shows at the end of the film or when asked for, never over a countdown, and makes way for a vote', async () => {
    const [party, a] = await partyOf(2);
    const shown = () => viewOf(party.room).recap !== null;
    const show = async (wanted = true) => (await party.order({ type: 'recap', shown: wanted }), shown());
    expect(await show()).toBe(false);
    await party.play(['0', '0']);
    expect([shown(), await show(), (party.show({}), shown()), await show(false)]).toEqual([
      false,
      true,
      true,
      false,
    ]);
    expect([(party.show({ state: 'ended' }), shown()), (party.show({ state: 'lobby' }), shown())]).toEqual([
      true,
      false,
    ]);
    expect([(party.show(null), party.show({ state: 'ended' }), shown())]).toEqual([false]);
    await party.offer(timed(9000));
    expect(await show()).toBe(false);
    await party.offer();
    expect(await show()).toBe(true);
    a.vote('0');
    await party.world.pass(100);
    expect(shown()).toBe(false);
  });

  test('keeps the latest 80 rounds, and leaves removed guests out', async () => {
    const [party] = await partyOf(2);
    await party.play(['0', '0']);
    await party.order({ type: 'remove', guest: party.phones[0].id, removed: true });
    for (let round = 0; round < 85; round++)
      addToPath(party.room, { ...resultOf([1, 0]), question: String(round) });
    const { recap } = viewOf({ ...party.room, recapShown: true });
    expect([recap?.rounds, recap?.path.length, recap?.path[0].question, recap?.most.length]).toEqual([
      86,
      80,
      '5',
      1,
    ]);
  });

  test('calls closest the smallest gap as a share of all the weight; the earlier of equals; and no walkover', () => {
    const closest = (...rounds: number[][]) =>
      rounds
        .map((weights) => resultOf(weights))
        .reduce(closerOf, null)
        ?.split.map(({ weight }) => weight);
    expect(closest([2, 1], [1, 8, 10], [9, 1])).toEqual([1, 8, 10]);
    expect(closest([2, 1], [4, 2])).toEqual([2, 1]);
    expect(closest([5, 4], [1, 1, 9], [1, 5, 5])).toEqual([1, 5, 5]);
    expect(closest([3, 0], [0, 0], [1])).toBeUndefined();
  });

  test('ranks by share of rounds won, among those who voted in a third of them, three names at most', () => {
    const names = (...records: number[][]) => {
      const { most, least } = extremes(
        records.map(([won, voted], colour) => ({ name: String(colour), colour, won, voted })),
      );
      return [most, least].map((list) => list.map(({ name }) => name).join(''));
    };
    expect(names([6, 9], [2, 2], [3, 3], [0, 2], [4, 9])).toEqual(['2', '4']);
    expect(names([1, 2], [1, 2], [1, 2], [1, 2])).toEqual(['012', '']);
    expect(names([0, 0])).toEqual(['', '']);
  });

  test('cuts a result to its winner and its heaviest shares, in their order', () => {
    expect(brief(resultOf([1, 5, 0, 3, 2], '2'), 3).split.map(({ pick }) => pick)).toEqual(['1', '2', '3']);
  });
});

test('a view that is too big gives up the least important things first', async () => {
  const [party] = await partyOf(0);
  const wordy = resultOf(Array(24).fill(1), '0', '漢'.repeat(60));
  async function fitted(label: number, picture: number, rounds: number) {
    const image = `https://a.example/${'x'.repeat(picture)}`;
    await party.offer({
      question: '漢'.repeat(2 * label),
      options: Array(24).fill({ label: '漢'.repeat(label), image }),
    });
    const path = Array.from({ length: rounds }, (_, index) => ({
      ...resultOf([1, 1]),
      question: `${index}`.padEnd(80, '漢'),
    }));
    const last = { key: null, result: wordy, ballots: {} };
    const view = viewOf({ ...party.room, recapShown: true, rounds, path, closest: wordy, last });
    const { recap, round } = view;
    expect(jsonSize(view)).toBeLessThanOrEqual(19_000);
    const kept = recap?.path.map(({ question }) => parseInt(question)) ?? [];
    return [
      kept.length,
      kept.at(-1),
      recap?.closest?.split.length,
      view.last?.split.length,
      Boolean(round?.options[0].image),
      round?.options[0].label.length,
    ];
  }
  expect(await fitted(1, 0, 5)).toEqual([5, 4, 24, 24, true, 1]);
  expect(await fitted(1, 0, 80)).toEqual([expect.closeTo(14, -0.7), 79, 24, 24, true, 1]);
  expect(await fitted(1, 350, 5)).toEqual([0, undefined, 8, 24, true, 1]);
  expect(await fitted(1, 520, 5)).toEqual([0, undefined, 8, 8, true, 1]);
  expect(await fitted(150, 520, 5)).toEqual([0, undefined, 8, 8, false, 150]);
  expect(await fitted(200, 520, 5)).toEqual([0, undefined, 8, 8, false, 100]);
});
