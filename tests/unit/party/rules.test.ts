import { describe, expect, test } from 'vitest';
import { IDLE_MS } from '../../../shared/room/advance';
import { appointCohost } from '../../../shared/room/commands';
import { nextRoom } from '../../../shared/room/next-room';
import { rosterOf } from '../../../shared/room/view';
import { partyOf } from '../../support/virtual/virtual-party';

describe('ways to decide', () => {
  test('fair share: weight grows with each loss and resets on a win', async () => {
    const [party, , , , loner] = await partyOf(4, { method: 'fair-share' });
    const weights = [];
    for (let round = 0; round < 2; round++) {
      await party.play(['0', '0', '0', '1']);
      weights.push(loner.state.receipt?.me?.weight);
    }
    expect(await party.play(['0', '0', null, '1'])).toMatchObject({
      winner: '1',
      split: [{ weight: 2 }, { votes: 1, weight: 3 }, {}],
    });
    expect([...weights, loner.state.receipt?.me?.weight]).toEqual([2, 3, 1]);
  });

  test("hot seat: turns go round, an absent guest's passes, and advice decides for a silent one", async () => {
    const [party, , second] = await partyOf(3, { method: 'hot-seat' });
    expect(await party.play(['2', '0', '0'])).toMatchObject({ how: 'hot-seat', by: 'Guest 0', winner: '2' });
    second.act({ type: 'leave', forGood: true });
    expect(await party.play(['0', null, '1'])).toMatchObject({ by: 'Guest 2', winner: '1' });
    second.act({ type: 'return' });
    await party.world.pass(500);
    expect(await party.play(['0', null, '0'])).toMatchObject({ how: 'votes', winner: '0' });
  });

  test('overrides: the last played stands, each is spent, and they are off by default', async () => {
    const [party, a, b, c] = await partyOf(3);
    async function round(forcers: (typeof a)[]) {
      await party.offer();
      c.vote('0');
      for (const guest of forcers) {
        guest.vote(guest === a ? '1' : '2', true);
        await party.world.pass(100);
      }
      await party.world.pass(25_000);
      return party.room.last?.result;
    }
    expect((await round([a]))?.how).toBe('tie');
    await party.order({ type: 'settings', change: { overrides: 1 } });
    expect(await round([b, a])).toMatchObject({ how: 'override', by: 'Guest 0', winner: '1' });
    expect((await round([a, b]))?.how).toBe('tie');
  });

  test('a round keeps the rule it was first voted under', async () => {
    const [party, a] = await partyOf(2);
    await party.offer();
    await party.order({ type: 'settings', change: { method: 'lottery' } });
    a.vote('0');
    await party.world.pass(100);
    await party.order({ type: 'settings', change: { method: 'hot-seat' } });
    expect(a.state.view?.round?.method).toBe('lottery');
  });

  test('a hidden tally leaves no trace of the picks in what phones are sent', async () => {
    const sentFor = async (picks: string[]) => {
      const [party, ...guests] = await partyOf(3, { hiddenTally: true });
      await party.offer();
      picks.forEach((pick, index) => guests[index].vote(pick));
      await party.world.pass(5000);
      expect(guests[0].state).toMatchObject({ ballot: { pick: picks[0] }, live: { voted: 2 } });
      return JSON.stringify(party.sent, (key, value) =>
        key === 'memo' ? undefined : key === 'counted' && value ? Object.keys(value) : value,
      );
    };
    expect(await sentFor(['0', '0'])).toBe(await sentFor(['1', '2']));
  });
});

describe('the host', () => {
  test('closes a round now, or picks its winner', async () => {
    const [party, a] = await partyOf(2);
    await party.offer();
    a.vote('0');
    await party.world.pass(100);
    await party.order({ type: 'close', round: party.room.round?.id ?? '' });
    await party.offer();
    await party.order({ type: 'pick', round: party.room.round?.id ?? '', pick: '2' });
    expect(party.clicks.map(({ pick }) => pick)).toEqual(['0', '2']);
    expect(a.state.view?.last?.how).toBe('host');
  });

  test('removes a guest with their ballot, and lets them back in', async () => {
    const [party, a, b] = await partyOf(2);
    await party.offer();
    a.vote('0');
    await party.world.pass(100);
    await party.order({ type: 'remove', guest: party.phones[0].id, removed: true });
    a.vote('1');
    await party.world.pass(500);
    expect([a.state.receipt?.status, b.state.live?.tally]).toEqual(['removed', []]);
    await party.order({ type: 'remove', guest: party.phones[0].id, removed: false });
    expect(a.state.receipt?.status).toBe('in');
  });

  test('locks out new devices but not returning ones', async () => {
    const [party] = await partyOf(1);
    await party.order({ type: 'settings', change: { locked: true } });
    const [returning, stranger] = [party.join('Back', party.phones[0].id), party.join()];
    await party.world.pass(500);
    expect([returning.state.receipt?.status, stranger.state.receipt?.status]).toEqual(['in', 'locked']);
    await party.order({ type: 'settings', change: { locked: false } });
    expect(stranger.state.receipt?.status).toBe('in');
  });

  test('gives the controls to one phone, and no other can use them', async () => {
    const [party, a, b] = await partyOf(2, { guestsPause: false });
    party.host.apply((room) => appointCohost(room, party.phones[0].id));
    b.act({ type: 'command', command: { type: 'end' } });
    b.act({ type: 'playback', play: true });
    a.act({ type: 'command', command: { type: 'settings', change: { hideCode: true } } });
    a.act({ type: 'playback', play: false });
    await party.world.pass(1000);
    expect(party.room).toMatchObject({ ended: null, settings: { hideCode: true } });
    expect(party.effects).toEqual([{ type: 'playback', play: false }]);
    expect([a.state.receipt?.roster?.length, b.state.receipt?.roster]).toEqual([2, undefined]);
  });

  test('a new code keeps the path but no guest; a new party keeps only the settings', async () => {
    const [party] = await partyOf(1, { method: 'lottery', locked: false });
    await party.play(['0']);
    const next = (ended: 'new-code' | 'host') => nextRoom({ ...party.room, ended }, 0, Math.random);
    expect(next('new-code')).toMatchObject({ party: party.room.party, rounds: 1 });
    expect(next('new-code').guests).toEqual({});
    expect(next('host')).toMatchObject({
      rounds: 0,
      settings: { method: 'lottery' },
      stamp: party.room.stamp,
    });
  });
});

describe('guests', () => {
  test('cannot share a name, and keep theirs if the new one is blank', async () => {
    const [party, a, b] = await partyOf(2);
    a.act({ type: 'rename', name: ' guest 1' });
    b.act({ type: 'rename', name: '\u202e ' });
    await party.world.pass(500);
    expect(rosterOf(party.room).map(({ name }) => name)).toEqual(['guest 1 2', 'Guest 1']);
  });

  test('show as away when they go quiet, and come back', async () => {
    const [party, , b] = await partyOf(2);
    party.phones[0].cutOff = true;
    await party.world.pass(50_000);
    expect(rosterOf(party.room).map(({ state }) => state)).toEqual(['away', 'here']);
    party.phones[0].cutOff = false;
    await party.world.pass(13_000);
    expect(b.state.live?.present).toBe(2);
  });

  test('reactions are rate-limited, and can be turned off', async () => {
    const [party, a] = await partyOf(1);
    const spam = async () => {
      for (let tap = 0; tap < 20; tap++) {
        a.act({ type: 'react', emoji: '👏' });
        await party.world.pass(100);
      }
    };
    await spam();
    expect(party.effects).toHaveLength(3);
    await party.order({ type: 'settings', change: { reactions: false } });
    await spam();
    expect(party.effects).toHaveLength(3);
  });
});

test('the recap names the closest call and who got their way', async () => {
  const [party, a] = await partyOf(4);
  await party.play(['0', '0', '0', '1'], { question: 'Easy' });
  await party.play(['0', '0', '1', '2'], { question: 'Close' });
  party.show({ state: 'ended' });
  await party.world.pass(300);
  expect(a.state.view?.recap).toMatchObject({
    rounds: 2,
    path: [{ question: 'Easy' }, { question: 'Close' }],
    closest: { question: 'Close' },
    most: [{ name: 'Guest 0', won: 2 }, { name: 'Guest 1' }],
    least: [{ name: 'Guest 3', won: 0, voted: 2 }],
  });
});

test('a room idle for hours closes itself, and its phones fall silent', async () => {
  const [party, a] = await partyOf(1);
  await party.world.pass(IDLE_MS - 10_000);
  expect(party.room.ended).toBeNull();
  await party.world.pass(40_000);
  expect([party.room.ended, a.state.view?.ended]).toEqual(['idle', true]);
  const heard = party.received.length;
  await party.world.pass(600_000);
  expect(party.received).toHaveLength(heard);
});
