import { test } from 'vitest';
import { startFaultyParty, survive } from '../../support/browser/faults';

test('a phone that freezes for a whole minute, and so counts as away, loses nothing', async () => {
  await survive(await startFaultyParty(), 'a phone freezes', 60_000);
});
