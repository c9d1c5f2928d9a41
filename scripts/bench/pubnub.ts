import { PUBNUB_CADENCE } from '../../shared/transport/transport';
import { VirtualParty } from '../../tests/support/virtual-party';

const [GUESTS, CHOICES, FILM_MS, ROUND_MS] = [8, 40, 90 * 60_000, 9000];
/** A phone that locks is picked up within this time of the options' appearing. */
const PICK_UP_MS = 2000;
/** It is locked again within this time of their going. */
const PUT_DOWN_MS = 30_000;

/** The real host and phones at PubNub's cadence, on a virtual clock. One guest in five changes their mind. */
async function film(locking: number): Promise<string> {
  const party = new VirtualParty({ cadence: PUBNUB_CADENCE });
  const { world } = party;
  party.network = { drop: 0, repeat: 0, delayMs: 150 };
  const guests = await party.gather(GUESTS);
  for (let choice = 0; choice < CHOICES; choice++) {
    await party.offer({ timing: 'film', deadline: { remainingMs: ROUND_MS, running: true } });
    for (const [index, guest] of guests.entries()) {
      const pickUpMs = index < locking ? world.random() * PICK_UP_MS : 0;
      if (index < locking) {
        world.after(pickUpMs, () => guest.wake());
        world.after(ROUND_MS + world.random() * PUT_DOWN_MS, () => guest.sleep());
      }
      for (let taps = world.random() < 0.2 ? 2 : 1; taps > 0; taps--) {
        const tapMs = pickUpMs + 500 + world.random() * (6500 - pickUpMs);
        world.after(tapMs, () => guest.vote(String(Math.floor(world.random() * 3))));
      }
    }
    await world.pass(ROUND_MS);
    party.show({});
    await world.pass(FILM_MS / CHOICES - ROUND_MS - 300);
  }
  const [up, down] = [party.received.length, party.sent.length];
  return `${locking} phones lock between choices (${party.clicks.length} clicked): ${up + down} published (${up} by phones), ${up + down * GUESTS} delivered`;
}

export async function benchPubNub(): Promise<string[]> {
  return [`90 minutes, ${GUESTS} guests, ${CHOICES} choices`, await film(0), await film(GUESTS / 2)];
}
