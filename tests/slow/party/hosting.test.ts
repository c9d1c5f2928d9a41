// The host's side in rarer cases: a page without a video, full storage, a bad address, a new code and the end.
import { describe, expect, test } from 'vitest';
import { linkOn } from '../../support/browser/host';
import { type TestParty, startParty } from '../../support/browser/party';
import { vote } from '../../support/browser/phones';
import { setUpOnce } from '../../support/shared-fixture';
import { chosenOn, offer } from '../../support/browser/stage';
import { until } from '../../support/until';

describe('with two guests', () => {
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
    // The worker may save something between the measuring and the filling.
    await until(() =>
      party.popup.evaluate(async () => {
        const { local } = chrome.storage;
        const filler = 'x'.repeat(local.QUOTA_BYTES - (await local.getBytesInUse()) - 20);
        return local.set({ filler }).then(
          () => true,
          () => false,
        );
      }),
    );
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
});

test('a new code shuts out the old one; ending the party shows the recap and frees the page', async () => {
  const party = await startParty({ guests: 1 });
  const { popup } = party;
  const twice = async (name: string) => {
    for (let press = 0; press < 2; press++) await popup.getByRole('button', { name }).click();
  };
  await popup.getByRole('button', { name: 'Copy link' }).click();
  await popup
    .getByRole('status')
    .getByText(/Copied|Copy this by hand/)
    .waitFor();
  const stage = await party.show('stage.html?offer');
  await vote(party.phones[0], 'Left');
  await expect.poll(() => chosenOn(stage)).toEqual([0]);
  await party.setting('Lock the room');
  await twice('Get a new code');
  await party.phones[0].getByText('Scan the QR code on the screen again').waitFor();
  await expect.poll(() => linkOn(popup)).not.toBe(party.link);

  const phone = await party.crowd.join(await linkOn(popup));
  await offer(stage);
  await vote(phone, 'Right');
  await expect.poll(() => chosenOn(stage)).toEqual([0, 1]);
  await twice('End the party');
  for (const page of [phone, stage]) await expect.poll(() => page.locator('.fork').count()).toBe(2);
  await offer(stage);
  await stage.getByRole('button', { name: 'Left' }).click();
  expect(await chosenOn(stage)).toEqual([0, 1, 0]);

  await popup.getByRole('button', { name: 'Start a party' }).click();
  await phone.getByRole('heading', { name: 'You’re in' }).waitFor();
});
