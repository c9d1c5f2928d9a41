// What a party costs on PubNub, and how soon a dead long poll is made good. All times are on a virtual clock.
import { describe, expect, test } from 'vitest';
import { FILM, pubNubParty, settledPubNubParty, watchFilm } from '../../support/virtual/pubnub-party';

const MINUTE = 60_000;
/** Moments all through the 15 s between two of the host's idle probes, and across one of the host's heartbeats. */
const MOMENTS = [0, 700, 5000, 9000, 10_000, 12_000, 14_900, 26_000, 47_000, 49_000];

describe('requests', () => {
  test('an idle minute with two phones makes at most 45, delivers nothing again, and never starts afresh', async () => {
    const { countsWithin, host, phones } = await settledPubNubParty(2);
    for (let minute = 0; minute < 10; minute++) {
      const { requests, deliveredAgain } = await countsWithin(MINUTE);
      expect(requests).toBeLessThanOrEqual(45);
      expect(deliveredAgain).toBe(0);
    }
    expect([host, ...phones].map(({ states }) => states)).toEqual(Array(3).fill(['online']));
  });

  test.each([0, 4])(
    'a film in which %i phones lock makes at most 15,000, and loses no ballot',
    async (locking) => {
      const { requests, ballots } = await watchFilm(locking);
      expect(requests).toBeLessThanOrEqual(15_000);
      expect(ballots).toBe(FILM.guests * FILM.choices);
    },
  );

  test('a guest who never stops touching the page costs one probe in 1.5 s', async () => {
    const { world, service, phones } = await settledPubNubParty(1);
    const before = service.counts.handshakes;
    for (let touch = 0; touch < 160; touch++) await world.pass(50).then(() => phones[0].touched());
    expect(service.counts.handshakes - before).toBe(5);
  });

  test('an ended party only renews its long polls, and still answers a hello an hour later', async () => {
    const { world, host, join, countsWithin, msUntil } = await settledPubNubParty(0);
    host.end();
    await world.pass(5000);
    expect(await countsWithin(60 * MINUTE)).toEqual({ requests: 12, published: 0, deliveredAgain: 0 });
    const phone = join();
    expect(await msUntil(() => phone.state.view?.ended)).toBeLessThan(1000);
  });
});

test('a guest who has waited ten minutes for a host, and whose poll has died, is in soon after it starts', async () => {
  const { world, service, join, startHost, msUntil } = pubNubParty();
  const phone = join();
  await world.pass(10 * MINUTE);
  await msUntil(() => service.killPolls('-down'));
  startHost();
  expect(await msUntil(() => phone.state.view)).toBeLessThan(6000);
});

describe('the tally for a stream', () => {
  test('backs off to about one request a minute with no party, and shows one as soon as it starts', async () => {
    const { join, startHost, countsWithin, msUntil } = pubNubParty();
    const tally = join(true);
    expect((await countsWithin(10 * MINUTE)).requests).toBeLessThan(50);
    expect((await countsWithin(60 * MINUTE)).requests).toBeLessThan(75);
    startHost();
    expect(await msUntil(() => tally.state.view)).toBeLessThan(1000);
  });

  test('backs off too when its host vanishes in the middle of a round', async () => {
    const { world, join, host, countsWithin } = await settledPubNubParty(0);
    const tally = join(true);
    host.offer(MINUTE);
    await world.pass(2000);
    host.close();
    await world.pass(15 * MINUTE);
    expect(tally.state).toMatchObject({ view: { round: {} }, hostSilent: true });
    expect((await countsWithin(60 * MINUTE)).requests).toBeLessThan(75);
  });
});

describe.each(MOMENTS)('a long poll that dies %i ms into a lull', (moment) => {
  async function withDeadPoll(ending: '-down' | '-up') {
    const party = await settledPubNubParty(1);
    await party.world.pass(moment);
    await party.msUntil(() => party.service.killPolls(ending));
    party.host.offer(ending === '-up' ? 4000 : MINUTE);
    return { ...party, phone: party.phones[0] };
  }

  test('keeps a round from a phone for under 3 s once it is touched', async () => {
    const { phone, msUntil } = await withDeadPoll('-down');
    phone.touched();
    expect(await msUntil(() => phone.state.view?.round)).toBeLessThan(3000);
  });

  test('keeps a round from an untouched phone for under 5.5 s', async () => {
    const { phone, msUntil } = await withDeadPoll('-down');
    expect(await msUntil(() => phone.state.view?.round)).toBeLessThan(5500);
    expect(phone.states).toEqual(['online']);
  });

  test("costs the host's shortest round no ballot", async () => {
    const { world, host, phone, msUntil } = await withDeadPoll('-up');
    await msUntil(() => phone.state.view?.round);
    phone.vote('1');
    await world.pass(4000);
    expect(host.room.last?.result.winner).toBe('1');
  });
});

test("the host's poll may die as late as two seconds before the close, and cost no ballot", async () => {
  const { world, service, host, phones } = await settledPubNubParty(2);
  host.offer();
  await world.pass(6000);
  phones[0].vote('1');
  await world.pass(300);
  expect(service.killPolls('-up')).toBe(1);
  phones[1].vote('1');
  await world.pass(3000);
  expect(host.room.last?.result.split[1].votes).toBe(2);
});
