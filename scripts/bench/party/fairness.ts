import { METHODS, type Method } from '../../../shared/protocol/parts';
import { VirtualParty, timed } from '../../../tests/support/virtual/virtual-party';
import { ROUND_MS } from './round';

const [FILMS, CHOICES, GUESTS] = [100, 40, 5];
const BETWEEN_MS = 120_000;
/** Of the phones, between two choices; and of those, how many are still locked when the round closes. */
const [LOCKED, FORGOTTEN] = [0.5, 0.1];

/** One film with the real host and phones. Returns how many choices went to the minority, which always dissents. */
async function film(method: Method, minority: number, seed: number): Promise<number> {
  const party = new VirtualParty({ seed, method });
  const { world } = party;
  const guests = await party.gather(GUESTS);
  const locked = new Set<number>();
  for (let choice = 0; choice < CHOICES; choice++) {
    for (const index of guests.keys()) {
      if (locked.has(index) || world.random() >= LOCKED) continue;
      locked.add(index);
      await party.lock(index, world.random() < 0.5);
    }
    await world.pass(BETWEEN_MS);
    await party.offer(timed(ROUND_MS));
    for (const [index, guest] of guests.entries()) {
      if (locked.has(index) && world.random() < FORGOTTEN) continue;
      if (locked.delete(index)) await party.unlock(index);
      // Who dissents changes from film to film, so that the order of joining favours neither camp.
      guest.vote((index + seed) % GUESTS < minority ? '1' : '0');
    }
    await world.pass(ROUND_MS);
    party.show({});
  }
  return party.clicks.filter(({ pick }) => pick === '1').length;
}

/** The share of choices that the smaller of two camps wins. */
async function minorityShare(method: Method, minority: number): Promise<number> {
  let wins = 0;
  for (let seed = 1; seed <= FILMS; seed++) wins += await film(method, minority, seed);
  return wins / (FILMS * CHOICES);
}

export async function benchFairness(): Promise<string[]> {
  const lines = [];
  for (const method of METHODS) {
    const percent = async (minority: number): Promise<string> =>
      `${(100 * (await minorityShare(method, minority))).toFixed(1)}%`;
    lines.push(`${method}: 2 of 5 guests win ${await percent(2)}; 1 of 5 wins ${await percent(1)}`);
  }
  return lines;
}
