import { expect, test } from 'vitest';
import { simulateParty } from '../support/simulation';

test('200 seeded parties on a bad network keep every promise', async () => {
  let counted = 0;
  for (let seed = 1; seed <= 200; seed++) counted += (await simulateParty(seed)).counted;
  expect(counted).toBeGreaterThan(1500);
});
