// What the room shows of each guest's pick, under each rule.
import { expect, test } from 'vitest';
import { liveOf, viewOf } from '../../../shared/room/view';
import { partyOf } from '../../support/virtual/virtual-party';

test.each([false, true])(
  'a round shows the tally or the names, never both (hidden: %s)',
  async (hiddenTally) => {
    const [party, a] = await partyOf(3, { hiddenTally });
    await party.offer();
    a.vote('1');
    await party.world.pass(300);
    const { tally, people, voted } = liveOf(party.room, party.world.now());
    expect([voted, tally, people?.length]).toEqual(
      hiddenTally ? [1, undefined, 2] : [1, [['1', 1]], undefined],
    );
  },
);

test('under a hidden tally fair share still decides, but no points and no standings are shown', async () => {
  const [party] = await partyOf(3, { hiddenTally: true, method: 'fair-share' });
  await party.play(['0', '0', '1']);
  const result = await party.play(['0', null, '1']);
  expect(result).toMatchObject({ winner: '1', how: 'votes', inPoints: undefined });
  expect(result?.split.slice(0, 2)).toMatchObject([{ weight: 1 }, { weight: 1 }]);
  await party.order({ type: 'end' });
  expect(viewOf(party.room).recap).toMatchObject({ rounds: 2, most: [], least: [] });
});

test('the standings count only the rounds whose tally was live', async () => {
  const [party] = await partyOf(3);
  await party.play(['0', '0', '1']);
  await party.order({ type: 'settings', change: { hiddenTally: true } });
  await party.play(['1', '0', '0']);
  await party.order({ type: 'end' });
  expect(viewOf(party.room).recap?.least).toMatchObject([{ name: 'Guest 2', won: 0, voted: 1 }]);
});
