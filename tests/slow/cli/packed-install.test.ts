// The package as npm packs it, installed outside the checkout.
import { join } from 'node:path';
import { test } from 'vitest';
import { scratchFolder } from '../../support/cleanup';
import { expectWorkingInstall, npm } from '../../support/command/installed';

test('the packed command runs the demo party, with no dependencies and nothing written inside it', async () => {
  const folder = scratchFolder();
  const name = npm('.', 'pack', '--silent', '--pack-destination', folder).trim();
  await expectWorkingInstall(join(folder, name), '--offline');
});
