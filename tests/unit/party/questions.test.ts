import { describe, expect, test } from 'vitest';
import { canAsk } from '../../../shared/room/commands';
import { partyOf, roundOf, timed } from '../../support/virtual/virtual-party';

describe("the host's question", () => {
  test('cannot interrupt a countdown, or another question', async () => {
    const [party] = await partyOf(1);
    await party.offer(timed(9000));
    await party.ask();
    expect([canAsk(party.room), party.room.round?.question]).toEqual([false, 'Which?']);
    party.show({});
    await party.ask(' One?\n', [' a ', 'b']);
    await party.ask('Two?');
    expect(party.room.round).toMatchObject({
      question: 'One?',
      options: [{ label: 'a' }, { label: 'b' }],
      holdsVideo: false,
    });
  });

  test.each([
    ['wall', 'Which?', false],
    ['waits', 'Snacks?', false],
    ['runs-on', 'Snacks?', true],
  ] as const)('meets a choice that is timed by %s', async (timing, question, holdsVideo) => {
    const [party] = await partyOf(1);
    await party.ask();
    await party.offer({ timing });
    expect(party.room.round).toMatchObject({ question, holdsVideo });
  });

  test('keeps a video held, unless it is played on, and is not closed by a choice that is decided', async () => {
    const [party] = await partyOf(1);
    const choice = await party.offer({ timing: 'runs-on' });
    await party.ask();
    expect(party.room.round?.holdsVideo).toBe(true);
    party.show({ choice: { ...choice, playedOn: true } });
    expect(party.room.round?.holdsVideo).toBe(false);
    await party.play(['0'], timed(2000));
    await party.ask();
    party.show(party.page);
    party.show({});
    expect(party.room.round?.question).toBe('Snacks?');
  });

  test('leaves a suspended round suspended', async () => {
    const [party, a] = await partyOf(2);
    await party.offer();
    a.vote('1');
    await party.world.pass(100);
    party.show(null);
    await party.ask();
    await party.order({ type: 'close', round: roundOf(party) });
    await party.offer();
    expect(a.state.live?.tally).toEqual([['1', 1]]);
  });
});
