import { expect, test } from 'vitest';
import { simulateParty } from '../simulation/simulation';

test('50 seeded parties on a bad network keep every promise', async () => {
  const parties = [];
  for (let seed = 1; seed <= 50; seed++) parties.push(await simulateParty(seed));
  const total = (name: string) => parties.reduce((sum, party) => sum + party[name], 0);
  expect(total('counted')).toBeGreaterThan(400);
  expect(total('audience')).toBeGreaterThan(100);
  expect(total('journalled')).toBe(2);
});

test('a deadline that is nearer than the clock can tell still closes its round', async () => {
  expect((await simulateParty(5050)).rounds).toBeGreaterThan(2);
});
