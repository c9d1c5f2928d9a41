import { beforeEach, describe, expect, test } from 'vitest';
import type { Phone } from '../../../shared/guest/phone';
import { ask } from '../../../shared/room/commands';
import { VirtualParty, timed } from '../../support/virtual/virtual-party';

let party: VirtualParty;
let a: Phone, b: Phone, c: Phone;
const pass = (ms: number) => party.world.pass(ms);

beforeEach(async () => {
  party = new VirtualParty();
  [a, b, c] = await party.gather(3);
});

describe('counting', () => {
  test('most votes wins, and is clicked once', async () => {
    expect(await party.play(['1', '2', '1'])).toMatchObject({ how: 'votes', winner: '1' });
    expect(party.clicks).toEqual([{ type: 'click', key: 'key1', pick: '1' }]);
    expect(c.state.view?.last?.split.map(({ votes }) => votes)).toEqual([0, 2, 1]);
  });

  test('a ballot is "sending" until acknowledged, and can be changed', async () => {
    await party.offer();
    a.vote('0');
    expect(a.state.ballot?.state).toBe('sending');
    await pass(200);
    a.vote('2');
    await pass(200);
    expect(a.state.ballot).toMatchObject({ pick: '2', state: 'counted' });
    expect(b.state.live?.tally).toEqual([['2', 1]]);
  });

  test('a tie is drawn among the tied only, and said to be one', async () => {
    const winners = new Set();
    for (let round = 0; round < 20; round++) {
      const result = await party.play(['0', '2', null]);
      expect(result?.how).toBe('tie');
      winners.add(result?.winner);
    }
    expect(winners).toEqual(new Set(['0', '2']));
  });

  test('a code is counted whole, and an unfinished one is no ballot', async () => {
    await party.gather(3);
    // Digit by digit, 1 would lead the first place.
    const result = await party.play(['110', '120', '130', '245', '245', '24'], { digits: 3 });
    expect(result?.winner).toBe('245');
    expect(result?.split.reduce((sum, { votes }) => sum + votes, 0)).toBe(5);
  });

  test('options with one label stay distinct', async () => {
    const result = await party.play(['1', '1', '0'], { options: [{ label: 'Yes' }, { label: 'Yes' }] });
    expect(result?.split.map(({ votes }) => votes)).toEqual([1, 2]);
  });

  test('picks that name no option change nothing', async () => {
    await party.offer();
    a.vote('3');
    b.vote('01');
    await pass(1000);
    expect(party.room.round?.ballots).toEqual({});
  });

  test('a ballot that arrives after the close is shown as late', async () => {
    await party.offer(timed(3000));
    a.vote('0');
    party.phones[1].cutOff = true;
    b.vote('1');
    await pass(3000);
    party.phones[1].cutOff = false;
    await pass(3000);
    expect(b.state.ballot?.state).toBe('late');
    expect(party.room.last?.result.split.map(({ votes }) => votes)).toEqual([1, 0, 0]);
  });

  test('a second tab is the same voter, and sees its ballot', async () => {
    await party.offer();
    a.vote('0');
    await pass(200);
    const tab = party.join('Other', party.phones[0].id);
    await pass(200);
    expect(tab.state.ballot).toMatchObject({ pick: '0', state: 'counted' });
    a.vote('1');
    tab.vote('2');
    await pass(1000);
    expect(b.state.live?.tally).toEqual([['2', 1]]);
    expect(a.state.ballot).toEqual(tab.state.ballot);
  });
});

describe('a timed round', () => {
  test('closes before the deadline, and not early when all have voted', async () => {
    await party.offer(timed(9000));
    for (const guest of [a, b, c]) guest.vote('1');
    await pass(7900);
    expect(party.clicks).toHaveLength(0);
    await pass(200);
    expect(party.clicks).toHaveLength(1);
  });

  test('clicks nothing without ballots, and does not open again', async () => {
    expect(await party.play([], timed(9000))).toMatchObject({ how: 'none', winner: null });
    party.show(party.page);
    await pass(300);
    expect([party.clicks, party.room.round]).toEqual([[], null]);
  });

  test('freezes while the video is paused', async () => {
    const choice = await party.offer(timed(9000));
    party.show({ choice: { ...choice, ...timed(5000, false) } });
    await pass(60_000);
    expect(a.state.live?.timer).toEqual({ remainingMs: 4300, totalMs: 8300, running: false });
  });

  test('is cancelled on every phone when its options vanish', async () => {
    await party.offer(timed(9000));
    a.vote('0');
    await pass(200);
    party.show({});
    await pass(10_000);
    expect([a, b, c].map((guest) => guest.state.view?.last?.how)).toEqual([
      'cancelled',
      'cancelled',
      'cancelled',
    ]);
    expect(party.clicks).toEqual([]);
  });

  test('with extra time holds the video until all have voted or the time is up', async () => {
    await party.order({ type: 'settings', change: { extraSeconds: 30 } });
    await party.offer(timed(9000));
    a.vote('0');
    await pass(29_000);
    expect(party.room.round?.holdsVideo).toBe(true);
    await pass(1000);
    expect(party.clicks).toHaveLength(1);

    await party.offer(timed(9000));
    for (const guest of [a, b, c]) guest.vote('1');
    await pass(2200);
    expect(party.clicks).toHaveLength(2);
  });
});

describe('where the player waits', () => {
  test('the round stays open until a first ballot starts 20 seconds', async () => {
    await party.offer();
    await pass(600_000);
    a.vote('2');
    await pass(19_900);
    expect(party.room.round).not.toBeNull();
    await pass(200);
    expect(party.clicks).toMatchObject([{ pick: '2' }]);
  });

  test('it closes two seconds after everyone present has voted; nobody waits for a guest who has left', async () => {
    await party.offer();
    c.act({ type: 'leave', forGood: true });
    a.vote('0');
    b.vote('0');
    await pass(1900);
    expect(party.clicks).toHaveLength(0);
    await pass(200);
    expect(party.clicks).toHaveLength(1);
  });

  test('a page that reloads to the same choice keeps its ballots', async () => {
    await party.offer();
    a.vote('1');
    await pass(200);
    party.show(null);
    await pass(500);
    expect(b.state.view?.last?.how).toBe('cancelled');
    await party.offer();
    expect([a.state.ballot?.state, b.state.live?.tally]).toEqual(['counted', [['1', 1]]]);
  });

  test("the host's question interrupts, clicks nothing, and hands the round back", async () => {
    await party.offer();
    a.vote('1');
    await pass(200);
    party.host.apply((room, context) => ask(room, 'Snacks?', ['Yes', 'No'], context));
    await pass(200);
    for (const guest of [a, b, c]) guest.vote('0');
    await pass(2500);
    expect(b.state.view).toMatchObject({
      last: { question: 'Snacks?', winner: '0' },
      round: { question: 'Which?' },
    });
    expect(a.state.ballot).toMatchObject({ pick: '1', state: 'counted' });
    expect(party.clicks).toEqual([]);
  });

  test("a timed choice closes the host's question", async () => {
    party.host.apply((room, context) => ask(room, 'Snacks?', ['Yes', 'No'], context));
    await party.offer(timed(9000));
    expect(a.state.view).toMatchObject({ last: { question: 'Snacks?' }, round: { pace: 'timed' } });
  });
});
