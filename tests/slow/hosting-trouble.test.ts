// What can be wrong on the host's side: a page without a video, full storage, a bad address.
import { expect, test } from 'vitest';
import { type TestParty, startParty } from '../support/party';
import { vote } from '../support/phones';
import { setUpOnce } from '../support/shared-fixture';
import { chosenOn, offer } from '../support/stage';

let party: TestParty;
setUpOnce(async () => (party = await startParty()));

test('a page with a deadline and no video is not held, so its ballots are used in time', async () => {
  const stage = await party.show('stage.html');
  await stage.evaluate('film.remove()');
  const pause = await party.setting('Pause the film');
  await pause.selectOption('120 s');
  await offer(stage, { remaining: 8000 });
  await vote(party.phones[0], 'Right');
  await expect.poll(() => chosenOn(stage), { timeout: 30_000 }).toEqual([1]);
  await pause.selectOption('Off');
});

test('full storage does not stop the party', async () => {
  const stage = await party.show('stage.html');
  await party.popup.evaluate(`(async () => {
      const { local } = chrome.storage;
      await local.set({ filler: 'x'.repeat(local.QUOTA_BYTES - (await local.getBytesInUse()) - 20) });
    })()`);
  await offer(stage, { question: 'A question long enough not to fit?' });
  for (const phone of party.phones) await vote(phone, 'Right');
  await expect.poll(() => chosenOn(stage)).toEqual([1]);
  await party.popup.getByText('Storage is full').waitFor();
});

test('the options page tests the connection, and keeps the address when given a bad one', async () => {
  const { options } = party.host;
  for (const [address, verdict] of [
    [party.site, 'It works. Votes travel over the site’s own relay'],
    [`http://localhost:${party.fixturePort}`, 'Show of Hands'],
    ['ftp://nope', 'That is not a web address'],
  ]) {
    await options.getByLabel('Site address').fill(address);
    await options.getByRole('button', { name: 'Test connection' }).click();
    await options.getByRole('status').getByText(verdict).waitFor();
  }
  await options.getByRole('button', { name: 'Save' }).click();
  await options.reload();
  await expect.poll(() => options.getByLabel('Site address').inputValue()).toBe(party.site);
});
