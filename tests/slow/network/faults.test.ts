// Things that go wrong in the middle of a round. How fast each is mended is measured by `npm run bench -- recovery`.
import { test } from 'vitest';
import { FAULTS, type FaultyParty, startFaultyParty, survive } from '../../support/browser/faults';
import { setUpOnce } from '../../support/shared-fixture';

let party: FaultyParty;
setUpOnce(async () => (party = await startFaultyParty()));

test.each(Object.keys(FAULTS))('when %s, no counted ballot is lost and the winner is clicked once', (name) =>
  survive(party, name),
);
