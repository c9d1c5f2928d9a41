import { describe, expect, test } from 'vitest';
import { Phone, type PhonePorts } from '../../../shared/guest/phone';
import { PUBNUB_CADENCE, RELAY_CADENCE } from '../../../shared/transport/transport';
import { VirtualParty } from '../../support/virtual/virtual-party';

const ID = 'a'.repeat(12);

/** A phone with ports of the test's choosing. It hears only what the test hands it. */
const phoneOf = (party: VirtualParty, ports: Partial<PhonePorts>) =>
  new Phone({
    world: party.world,
    id: ID,
    secret: 'secret',
    name: () => 'Guest',
    cadence: () => RELAY_CADENCE,
    send: (message) => party.host.receive(ID, message),
    probe: () => undefined,
    changed: () => undefined,
    ...ports,
  });

describe.each([
  ['the relay', RELAY_CADENCE],
  ['PubNub', PUBNUB_CADENCE],
])('on %s', (_, cadence) => {
  async function inTimedRound() {
    const party = new VirtualParty({ cadence });
    const [guest] = await party.gather(1);
    await party.offer({ timing: 'film', deadline: { remainingMs: 9000, running: true } });
    return { party, guest };
  }

  test('a phone that misses every word of a result asks for it once the time is up', async () => {
    const { party, guest } = await inTimedRound();
    guest.vote('0');
    await party.world.pass(500);
    party.phones[0].cutOff = true;
    await party.world.pass(8000);
    expect([party.room.round, guest.state.view?.round?.question]).toEqual([null, 'Which?']);
    party.phones[0].cutOff = false;
    await party.world.pass(3000);
    expect(guest.state.view).toMatchObject({ round: null, last: { winner: '0' } });
  });

  test('a phone that hears the result asks for nothing', async () => {
    const { party } = await inTimedRound();
    const before = party.received.length;
    await party.world.pass(15_000);
    expect(party.received.slice(before)).toEqual([]);
  });
});

test('on PubNub a phone renews its poll between rounds, but not while hidden or after the party', async () => {
  const party = new VirtualParty({ cadence: PUBNUB_CADENCE });
  let probes = 0;
  const guest = phoneOf(party, { cadence: () => PUBNUB_CADENCE, renew: () => probes++ });
  async function probesWhenQuiet() {
    for (let step = 0; step < 50; step++) {
      await party.world.pass(100);
      for (const { message } of party.sent.splice(0)) guest.receive(message);
    }
    probes = 0;
    await party.world.pass(30_000);
    return probes;
  }
  expect(await probesWhenQuiet()).toBe(6);
  guest.sleep();
  expect(await probesWhenQuiet()).toBe(0);
  guest.wake();
  expect(await probesWhenQuiet()).toBe(6);
  await party.order({ type: 'end' });
  expect(await probesWhenQuiet()).toBe(0);
});
