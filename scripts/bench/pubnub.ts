import { PUBNUB_CADENCE } from '../../shared/transport/transport';
import { VirtualParty } from '../../tests/support/virtual-party';

const [GUESTS, CHOICES, FILM_MS, ROUND_MS] = [8, 40, 90 * 60_000, 9000];

/** The real host and phones at PubNub's cadence, on a virtual clock. One guest in five changes their mind. */
export async function benchPubNub(): Promise<string[]> {
  const party = new VirtualParty({ cadence: PUBNUB_CADENCE });
  const { world } = party;
  party.network = { drop: 0, repeat: 0, delayMs: 150 };
  const guests = await party.gather(GUESTS);
  for (let choice = 0; choice < CHOICES; choice++) {
    await party.offer({ timing: 'film', deadline: { remainingMs: ROUND_MS, running: true } });
    for (const guest of guests) {
      for (let taps = world.random() < 0.2 ? 2 : 1; taps > 0; taps--) {
        world.after(500 + world.random() * 6500, () => guest.vote(String(Math.floor(world.random() * 3))));
      }
    }
    await world.pass(ROUND_MS);
    party.show({});
    await world.pass(FILM_MS / CHOICES - ROUND_MS - 300);
  }
  const [up, down] = [party.received.length, party.sent.length];
  return [
    `90 minutes, ${GUESTS} guests, ${CHOICES} choices (${party.clicks.length} clicked)`,
    `Published: ${up + down} (${up} by phones, ${down} by the host)`,
    `Delivered: ${up + down * GUESTS}`,
  ];
}
