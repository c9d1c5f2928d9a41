// Parties with hundreds of guests or rounds: too slow for tests/unit/party, which is run against every planted fault.
import { expect, test } from 'vitest';
import { jsonSize } from '../../shared/bytes';
import { groupOf } from '../../shared/transport/channels';
import { PUBNUB_CADENCE, RELAY_CADENCE } from '../../shared/transport/transport';
import { VirtualParty, partyOf, timed } from '../support/virtual/virtual-party';

test.each([
  ['the relay', RELAY_CADENCE, 3],
  ['PubNub', PUBNUB_CADENCE, 30],
])(
  'on %s, a worker that is stopped again and again loses no ballot that a phone showed as counted',
  async (_, cadence, gapMs) => {
    const [party, ...guests] = await partyOf(200, { cadence });
    await party.offer(timed(9000));
    for (const [index, guest] of guests.entries()) {
      guest.vote('1');
      await party.world.pass(gapMs);
      if (index % 9 < 8) continue;
      party.restartHost();
      const shown = party.phones
        .filter((phone) => phone.guest.state.ballot?.state === 'counted')
        .map(({ id }) => id);
      expect(Object.keys(party.room.round?.ballots ?? {})).toEqual(expect.arrayContaining(shown));
    }
    await party.world.pass(9000);
    expect(party.room.last?.result.split[1].votes).toBe(200);
  },
);

test("on PubNub, a phone's traffic in a round does not grow with the room, though guests sit out and leave", async () => {
  async function bytesWith(count: number) {
    const party = new VirtualParty({ cadence: PUBNUB_CADENCE });
    const guests = await party.gather(count);
    let [sent, received] = [0, 0];
    for (let round = 0; round < 2; round++) {
      [sent, received] = [party.sent.length, party.received.length];
      await party.offer(timed(9000));
      for (const guest of guests.slice(3))
        party.world.after(party.world.random() * 5000, () => guest.vote('0'));
      await party.world.pass(13_000);
    }
    expect([party.received.length - received, party.room.last?.result.split[0].votes]).toEqual([
      count - 3,
      count - 3,
    ]);
    expect(guests.slice(0, 4).map(({ state }) => state.receipt?.me?.left)).toEqual([true, true, true, false]);
    const heard = party.sent
      .slice(sent)
      .filter(({ to }) => !to || groupOf(to[0]) === groupOf(party.phones[3].id));
    return jsonSize(heard.map(({ message }) => message));
  }
  expect(await bytesWith(300)).toBeLessThan(1.2 * (await bytesWith(20)));
});

test.each([
  ['majority', 0],
  ['lottery', 0.4],
  ['fair-share', 0.5],
  ['hot-seat', 0.4],
] as const)('by %s, a steady two of five win %d of the choices', async (method, share) => {
  const [party, ...guests] = await partyOf(5, { method });
  // Enough draws that the margin of 0.1 is four standard deviations.
  const rounds = method === 'lottery' ? 400 : 100;
  for (let round = 0; round < rounds; round++)
    await party.play(guests.map((_, index) => (index < 2 ? '1' : '0')));
  const won = party.clicks.filter(({ pick }) => pick === '1').length / rounds;
  expect(won).toBeCloseTo(share, method === 'lottery' ? 0.7 : 5);
});
