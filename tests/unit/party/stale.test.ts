import { describe, expect, test } from 'vitest';
import { hear } from '../../../shared/room/guests';
import { hasCompany } from '../../../shared/room/presence';
import { partyOf, roundOf, timed } from '../../support/virtual/virtual-party';

const MINUTE = 60_000;
const step = { key: 'step', label: 'Start', text: '' };

describe('what comes too late does nothing', () => {
  test.each(['close', 'pick'] as const)('a %s for the round before, or for none', async (type) => {
    const [party, a] = await partyOf(2);
    await party.offer();
    const stale = roundOf(party);
    await party.order({ type: 'pick', round: stale, pick: '0' });
    await party.order({ type, round: stale, pick: '1' });
    await party.offer();
    a.vote('2');
    await party.world.pass(100);
    await party.order({ type, round: stale, pick: '1' });
    expect([party.clicks.length, party.room.round?.key]).toEqual([1, 'key2']);
  });

  test.each([
    [-1, 1],
    [0, 0],
  ])('a ballot %i ms from the deadline, before the round has been closed', async (offset, counted) => {
    const [party] = await partyOf(1);
    const now = party.world.now() + 9000 - 700 + offset;
    await party.offer(timed(9000));
    const ballot = { v: 1, type: 'ballot', round: roundOf(party), n: 1, pick: '0', memo: '' } as const;
    hear(party.room, party.phones[0].id, ballot, { now, random: Math.random, effects: [] });
    expect(Object.keys(party.room.round?.ballots ?? {})).toHaveLength(counted);
  });

  test("an earlier party's act, or one that has been done", async () => {
    const [party] = await partyOf(1);
    const act = { type: 'playback', play: true } as const;
    for (const [id, n] of [
      ['earlier', 5],
      [party.room.party, 1],
      [party.room.party, 1],
    ] as const)
      party.host.receive(party.phones[0].id, {
        v: 1,
        type: 'act',
        party: id,
        n,
        act: { ...act, play: id !== 'earlier' },
      });
    await party.world.pass(10);
    expect(party.effects).toEqual([act]);
  });

  test('a step that is no longer on the screen', async () => {
    const [party, a] = await partyOf(1);
    for (const page of [null, {}, { step: { ...step, key: 'other' } }, { step }]) {
      party.show(page);
      a.act({ type: 'step', key: 'step' });
      await party.world.pass(200);
    }
    expect([party.effects, a.state.view?.step]).toEqual([[{ type: 'step', key: 'step' }], step]);
  });

  test('anything after the party has ended', async () => {
    const [party, a] = await partyOf(1);
    await party.play(['0']);
    await party.offer();
    await party.order({ type: 'end' });
    const stranger = party.join();
    await party.order({ type: 'settings', change: { hideCode: true } });
    await party.offer();
    await party.ask();
    await party.world.pass(4 * 60 * MINUTE);
    expect(a.state.view).toMatchObject({
      ended: true,
      round: null,
      last: { how: 'cancelled' },
      recap: { rounds: 1 },
    });
    expect([
      party.room.ended,
      party.room.settings.hideCode,
      stranger.state.receipt?.status,
      hasCompany(party.room),
    ]).toEqual(['host', false, 'unknown', false]);
  });
});
