// A counted ballot decides its choice, whatever happens to the video, the tab or the clock.
import { describe, expect, test } from 'vitest';
import { IDLE_MS, advance } from '../../../shared/room/advance';
import { resumeInBrowser, resumeInWorker } from '../../../shared/room/resume';
import { remainingMs } from '../../../shared/room/round/timer';
import { partyOf, timed } from '../../support/virtual/virtual-party';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;

/** Two of three guests are counted for the second option. */
async function votedOn(change = {}, settings = {}) {
  const [party, a, b, c] = await partyOf(3, settings);
  const choice = await party.offer(change);
  for (const guest of [a, b]) guest.vote('1');
  await party.world.pass(300);
  const tally = () => c.state.live?.tally;
  return { party, choice, a, c, tally };
}

describe('Play pressed on a held film', () => {
  test.each([
    ['for extra time', 'film', { extraSeconds: 120 }],
    ['whose options would run out', 'runs-on', { countdownSeconds: 120 }],
  ] as const)("%s closes the round before the film's own deadline", async (_, timing, settings) => {
    const { party, choice, c } = await votedOn({ ...timed(9000), timing }, settings);
    await party.world.pass(30_000);
    expect([party.room.round?.holdsVideo, c.state.view?.playback]).toEqual([true, null]);
    party.show({ choice: { ...choice, playedOn: true } });
    await party.world.pass(200);
    party.show({ choice: { ...choice, deadline: { remainingMs: 8800, running: true } } });
    await party.world.pass(8000);
    expect([party.clicks, c.state.view?.round?.pace, c.state.view?.playback]).toEqual([
      [],
      'timed',
      'playing',
    ]);
    await party.world.pass(200);
    expect(party.clicks).toEqual([{ type: 'click', key: choice.key, pick: '1' }]);
  });

  test('is not for guests to do', async () => {
    const { party, c } = await votedOn(timed(9000), { extraSeconds: 120 });
    c.act({ type: 'playback', play: true });
    await party.world.pass(300);
    expect(party.effects).toEqual([]);
  });
});

describe('the ballots of a suspended round', () => {
  test('survive a reload after a long pause', async () => {
    const { party, tally, a } = await votedOn(timed(5000, false));
    await party.world.pass(HOUR);
    party.show(null);
    await party.world.pass(9 * MINUTE);
    party.show({ state: 'lobby' });
    await party.offer(timed(9000));
    expect([tally(), a.state.ballot?.state, a.state.view?.last]).toEqual([[['1', 2]], 'counted', null]);
  });

  test('expire ten minutes after the page first went', async () => {
    const { party, tally } = await votedOn();
    for (let time = 0; time < 2; time++) {
      party.show(null);
      await party.world.pass(5 * MINUTE);
    }
    await party.offer();
    expect(tally()).toEqual([]);
  });

  test.each([
    { question: 'Another?' },
    { options: [{ label: 'A' }, { label: 'C' }, { label: 'B' }] },
    { digits: 1, options: ['A', 'B', 'C'].map((label) => ({ label })) },
  ])('go to no other choice (%j), and are gone after it', async (other) => {
    const { party, tally } = await votedOn();
    party.show(null);
    await party.offer(other);
    expect(tally()).toEqual([]);
    await party.offer();
    expect(tally()).toEqual([]);
  });

  test('come back when the film is wound back to their choice, but not for its twin', async () => {
    const { party, choice, tally } = await votedOn(timed(9000));
    party.show({});
    await party.world.pass(20 * MINUTE);
    await party.offer(choice);
    expect(tally()).toEqual([['1', 2]]);
    party.show({});
    await party.offer(timed(9000));
    expect(tally()).toEqual([]);
  });

  test("outlast a long question of the host's, and a reload during it", async () => {
    const { party, tally } = await votedOn();
    await party.ask();
    await party.world.pass(20 * MINUTE);
    party.show(null);
    await party.offer();
    expect(party.room.round?.question).toBe('Snacks?');
    await party.order({ type: 'close', round: party.room.round?.id ?? '' });
    expect([party.room.round?.question, tally()]).toEqual(['Which?', [['1', 2]]]);
  });

  test('keep their rules and start a new countdown, without those of a removed guest', async () => {
    const { party, tally, c } = await votedOn({}, { method: 'lottery' });
    await party.world.pass(15_000);
    party.show(null);
    await party.order({ type: 'settings', change: { method: 'majority' } });
    await party.order({ type: 'remove', guest: party.phones[0].id, removed: true });
    await party.offer();
    expect([tally(), c.state.view?.round?.method, c.state.live?.timer?.totalMs]).toEqual([
      [['1', 1]],
      'lottery',
      20_000,
    ]);
  });
});

test('a choice that nobody voted on opens again when the film is wound back to it', async () => {
  const [party] = await partyOf(1);
  const choice = await party.offer(timed(2000));
  await party.world.pass(2000);
  party.show({});
  await party.offer(choice);
  expect(party.room.round?.key).toBe(choice.key);
});

describe('a saved room', () => {
  /** Five seconds into a countdown of twenty. The worker's clock is `behind` the wall's. */
  async function saved(behind: number) {
    const { party } = await votedOn();
    await party.world.pass(4700);
    const clock = party.world.now();
    const later = (ms: number) => ({ clock: clock + behind + ms, wall: clock + behind + ms });
    return { party, room: structuredClone(party.room), at: { clock, wall: clock + behind }, later };
  }

  test.each([
    ['at once', 0, 0, 15],
    ['three seconds later', 0, 3000, 12],
    ['after the laptop slept for four hours', 4 * HOUR, 1000, 14],
    ['after the clock was put back an hour', -HOUR, 1000, 14],
    ['across a sleep', 0, 4 * HOUR, 15],
    ['across the clock being put back', 0, -HOUR, 15],
  ])('goes on in a new worker %s', async (_, behind, passed, secondsLeft) => {
    const { room, at, later } = await saved(behind);
    const now = later(passed);
    const resumed = resumeInWorker(room, at, now);
    const nextMs = advance(resumed, 46_000, { now: now.clock, random: Math.random, effects: [] });
    expect([resumed.ended, Math.round(nextMs / 1000)]).toEqual([null, secondsLeft]);
    expect(Object.values(resumed.guests).map(({ away }) => away)).toEqual([false, false, false]);
  });

  test('keeps the two seconds after the last ballot, and the pause between reactions', async () => {
    const { party, c } = await votedOn();
    c.vote('0');
    c.act({ type: 'react', emoji: '👏' });
    await party.world.pass(500);
    const clock = party.world.now();
    const room = resumeInWorker(party.room, { clock, wall: 1 }, { clock: clock - HOUR / 10, wall: 1 });
    expect(room.round && remainingMs(room.round, clock - HOUR / 10)).toBeCloseTo(1500, -2);
    expect(clock - HOUR / 10 - room.guests[party.phones[2].id].reactedAt).toBeCloseTo(500, -2);
  });

  test('has its round suspended when the browser was closed, with its guests asleep but still in the room', async () => {
    const { room, at, later } = await saved(4 * HOUR);
    const resumed = resumeInBrowser({ ...room, recapShown: true }, at, later(MINUTE));
    expect(resumed).toMatchObject({ ended: null, round: null, recapShown: false });
    expect([resumed.shelved?.id, resumed.shelved?.pageLostAt]).toEqual([room.round?.id, later(0).clock]);
    expect(resumed.stamp).toBeGreaterThan(room.stamp + 1000);
    expect(Object.values(resumed.guests).map(({ away }) => away)).toEqual([true, true, true]);
  });

  test('keeps a suspended round for what is left of its ten minutes', async () => {
    const { party } = await votedOn();
    party.show(null);
    const clock = party.world.now();
    const room = resumeInWorker(party.room, { clock, wall: 1 }, { clock: clock + HOUR, wall: 1 });
    expect(room.shelved?.pageLostAt).toBe(clock + HOUR);
  });

  test.each([
    [IDLE_MS - MINUTE, null],
    [IDLE_MS, 'idle'],
    [-24 * HOUR, null],
  ])('is, %i ms after the browser was closed, ended: %s', async (passed, ended) => {
    const { room, at, later } = await saved(0);
    expect(resumeInBrowser(room, at, later(passed)).ended).toBe(ended);
  });
});
