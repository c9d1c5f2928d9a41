// Rules that the manual states, each at its edge.
import { describe, expect, test } from 'vitest';
import { MAX_GUESTS } from '../../../shared/limits';
import { command } from '../../../shared/room/commands';
import { hear, statusOf } from '../../../shared/room/guests';
import { nextRoom } from '../../../shared/room/next-room';
import { viewOf } from '../../../shared/room/view';
import { partyOf } from '../../support/virtual/virtual-party';

const labelled = (count: number) => Array.from({ length: count }, (_, index) => ({ label: `Way ${index}` }));
const hello = (name: string) => ({ v: 1, type: 'hello', nonce: 'n', name, rev: 0 }) as const;
const context = () => ({ now: 0, random: Math.random, effects: [] });

describe("the host's own question", () => {
  test.each(['hot-seat', 'lottery', 'fair-share'] as const)(
    'is a plain majority under %s, and is kept apart',
    async (method) => {
      const [party, ...guests] = await partyOf(5, { method, overrides: 1 });
      await party.play(['1', '0', '0', '0', '0']);
      await party.world.pass(1000);
      const standing = () => {
        const { guests: all, path, rounds, closest } = party.room;
        return structuredClone([
          Object.values(all).map((guest) => ({ ...guest, heardAt: 0 })),
          path,
          rounds,
          closest,
        ]);
      };
      const before = standing();
      await party.ask();
      await party.order({ type: 'settings', change: { method, overrides: 2 } });
      expect(guests[0].state.view).toMatchObject({
        hotSeat: null,
        round: { asked: true, method: 'majority', overrides: 0 },
      });
      guests.forEach((guest, index) => guest.vote(index === 1 ? '1' : '0', index === 1));
      await party.world.pass(3000);
      expect(party.effects.at(-1)).toMatchObject({
        type: 'polled',
        result: { how: 'votes', winner: '0', split: [{ weight: 4 }, { weight: 1 }] },
      });
      expect(standing()).toEqual(before);
    },
  );
});

describe('an override', () => {
  type Tap = [pick: string, forced: boolean];
  async function duel(taps: Tap[]) {
    const [party, a, b] = await partyOf(3, { overrides: 1 });
    await party.offer();
    for (const [guest, tap] of [[a, ['0', true]], [b, ['1', true]], ...taps.map((each) => [a, each])] as [
      typeof a,
      Tap,
    ][]) {
      guest.vote(...tap);
      await party.world.pass(200);
    }
    const shown = a.state.live?.forcedBy;
    await party.world.pass(25_000);
    return [shown, party.room.last?.result.winner, a.state.receipt?.me?.overridesUsed];
  }

  test.each<[string, Tap[]]>([
    ['tapped again', [['0', true]]],
    ['moved to another option', [['2', true]]],
    [
      'taken back and played again',
      [
        ['0', false],
        ['2', false],
        ['0', true],
      ],
    ],
  ])('does not get the last word by being %s', async (_, taps) =>
    expect(await duel(taps)).toEqual(['Guest 1', '1', 1]),
  );

  test('that is taken back is not spent', async () =>
    expect(await duel([['0', false]])).toEqual(['Guest 1', '1', 0]));
});

describe('fair share', () => {
  test('starts level, also the second time, and is not reset by being chosen again', async () => {
    const [party, , , loner] = await partyOf(3);
    const weights = [];
    for (const method of ['majority', 'fair-share', 'fair-share', 'lottery', 'fair-share'] as const) {
      await party.order({ type: 'settings', change: { method } });
      weights.push(loner.state.receipt?.me?.weight);
      await party.offer();
      loner.vote('1');
      await party.world.pass(100);
      await party.order({ type: 'pick', round: party.room.round?.id ?? '', pick: '0' });
    }
    expect(weights).toEqual([1, 1, 2, 3, 1]);
  });

  test('that is chosen during a round does not count that round', async () => {
    const [party, a, b, loner] = await partyOf(3);
    await party.offer();
    for (const guest of [a, b, loner]) guest.vote(guest === loner ? '1' : '0');
    await party.world.pass(100);
    await party.order({ type: 'settings', change: { method: 'fair-share' } });
    await party.world.pass(30_000);
    expect(loner.state.receipt?.me?.weight).toBe(1);
  });

  test('keeps the weights of an open round through a change of mind', async () => {
    const [party, a, , loner] = await partyOf(3, { method: 'fair-share' });
    await party.play(['0', '0', '1']);
    await party.offer();
    loner.vote('1');
    await party.world.pass(100);
    for (const method of ['majority', 'fair-share'] as const)
      await party.order({ type: 'settings', change: { method } });
    expect(a.state.live?.tally).toEqual([['1', 2]]);
  });
});

describe('a result', () => {
  test.each([8, 24])('shows all of %i options', async (count) => {
    const [party, a] = await partyOf(1);
    await party.play(['7'], { options: labelled(count) });
    expect(a.state.view?.last?.split.map(({ label }) => ({ label }))).toEqual(labelled(count));
    expect(party.room.path[0].split).toHaveLength(8);
  });

  test('keeps every option that somebody chose in the recap', async () => {
    const [party] = await partyOf(10);
    const picks = Array.from({ length: 10 }, (_, index) => String(index + 10));
    await party.play(picks, { options: labelled(24) });
    expect(party.room.path[0].split.map(({ pick }) => pick)).toEqual(picks);
  });
});

test('a full room has space again when a guest is removed', async () => {
  const [{ room }] = await partyOf(0);
  const id = (n: number) => String(n).padStart(12, 'g');
  hear(room, id(0), hello('First'), context());
  for (let n = 1; n < MAX_GUESTS - 1; n++) hear(room, id(n), hello('Next'), context());
  for (const n of [MAX_GUESTS - 1, MAX_GUESTS]) hear(room, id(n), hello('Late'), context());
  expect([statusOf(room, id(MAX_GUESTS - 1)), statusOf(room, id(MAX_GUESTS))]).toEqual(['in', 'full']);
  command(room, { type: 'remove', guest: id(0), removed: true }, context());
  hear(room, id(MAX_GUESTS), hello('Last'), context());
  expect(statusOf(room, id(MAX_GUESTS))).toBe('in');
});

test('a new code tells phones to scan again, and gives their standing back when they do', async () => {
  const [party, a] = await partyOf(3, { method: 'fair-share' });
  await party.play(['0', '0', '1']);
  await party.order({ type: 'new-code' });
  expect(a.state.view).toMatchObject({ ended: true, newCode: true, recap: null });

  const room = nextRoom({ ...nextRoom(party.room, 0, Math.random), ended: 'new-code' }, 0, Math.random);
  hear(room, party.phones[2].id, hello('Back'), context());
  hear(room, 'newcomer0000', hello('New'), context());
  expect(Object.values(room.guests)).toMatchObject([
    { name: 'Back', colour: 2, voted: 1, won: 0, losses: 1 },
    { name: 'New', colour: 3, voted: 0 },
  ]);
  expect(viewOf({ ...room, recapShown: true }).recap?.most.map(({ name }) => name)).toEqual([
    'Guest 0',
    'Guest 1',
  ]);
  expect(viewOf({ ...room, ended: 'host' }).newCode).toBeUndefined();
});
