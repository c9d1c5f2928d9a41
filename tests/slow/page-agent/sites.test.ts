// Embedded players, and the host's question on a tab that has no player.
import { expect, test } from 'vitest';
import { type TestParty, startParty } from '../../support/browser/party';
import { labelsOn, vote } from '../../support/browser/phones';
import { setUpOnce } from '../../support/shared-fixture';
import { chosenOn } from '../../support/browser/stage';

let party: TestParty;
setUpOnce(async () => (party = await startParty({ guests: 1 })));

const labels = () => labelsOn(party.phones[0]);

test("an embedded player's own origin is explained, and is all that is asked for", async () => {
  const page = await party.show('embed.html', 'blog.test');
  const origin = `http://player.test:${party.fixturePort}`;
  await party.host.agreeTo(`${origin}/*`);
  const popup = await party.host.pressButton(page);
  await popup.getByText(`Part of this page comes from ${origin}`).waitFor();
  await popup.getByRole('button', { name: `Use on ${origin}` }).click();
  await vote(party.phones[0], 'Right');
  await expect.poll(() => chosenOn(page.frames()[1])).toEqual(['Right']);
  await page.frames()[1].getByText('The room chose').waitFor({ state: 'attached' });
});

test("the host's question shows on any tab, which is not read", async () => {
  const page = await party.show('harlowe.html', 'news.test');
  const popup = await party.host.pressButton(page);
  await popup.getByText('Ask the room').click();
  await popup.getByLabel('Question').fill('Another ending?');
  await popup.getByRole('button', { name: 'Add an option' }).click();
  await popup.getByLabel('Option 3').fill('Pizza first');
  await popup.getByRole('button', { name: 'Ask', exact: true }).click();
  await page.getByRole('heading', { name: 'Another ending?' }).waitFor();
  await vote(party.phones[0], 'Pizza first');
  for (const each of [page, party.phones[0]])
    await each.getByText('The room chose Pizza first').first().waitFor();
  expect([await labels(), await chosenOn(page)]).toEqual([[], []]);
});

test("after a question on another tab, the player's tab gets its overlay back", async () => {
  const stage = await party.show('stage.html');
  const code = stage.getByRole('img', { name: 'QR code' });
  await stage.evaluate('film.pause()');
  const page = await party.show('harlowe.html', 'news.test');
  for (const end of [() => vote(party.phones[0], 'Yes'), () => page.close()]) {
    await code.waitFor();
    const popup = await party.host.pressButton(page);
    await popup.getByText('Ask the room').click();
    await popup.getByLabel('Question').fill('Snacks?');
    await popup.getByRole('button', { name: 'Ask', exact: true }).click();
    await code.waitFor({ state: 'detached' });
    await end();
  }
  await stage.getByRole('heading', { name: 'Snacks?' }).waitFor();
  await party.closeRound();
});
