// The host's tab is reloaded or closed, in each shell.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { forkPage, hostTag, serveAuthor, startPageHost } from '../support/browser/page-host';
import { startParty } from '../support/browser/party';
import { tallyOn, vote } from '../support/browser/phones';
import { chosenOn } from '../support/browser/stage';

/** No timeout ever brings these words, so they show that the screen itself has told the phone. */
const GONE = 'The screen was closed or is reloading';

async function reloadThenClose(screen: Page, [a, b]: Page[]) {
  await vote(a, 'Right');
  await screen.reload();
  await screen.locator('.tally').waitFor();
  await expect.poll(() => tallyOn(b)).toEqual([0, 1]);
  await b.getByText(GONE).waitFor({ state: 'detached' });
  await screen.close();
  for (const phone of [a, b]) await phone.getByText(GONE).first().waitFor();
  expect(await a.getByRole('timer').count()).toBe(0);
}

test('a page that hosts goes on after a reload, and tells its phones when it is closed', async () => {
  const party = await startPageHost();
  const screen = await party.open(await serveAuthor({ '/': forkPage(hostTag(party.site, 'data-start')) }));
  await reloadThenClose(screen, await party.join(screen));
});

test('so does the extension', async () => {
  const party = await startParty();
  await reloadThenClose(await party.show('stage.html?offer'), party.phones);
});

test('in the extension, past parties are current, and only a newly opened player follows an ended party', async () => {
  const party = await startParty({ guests: 1 });
  const { popup, host, phones } = party;
  const stage = await party.show('stage.html?offer');
  await vote(phones[0], 'Left');
  await expect.poll(() => chosenOn(stage)).toEqual([0]);
  await host.options.getByText('Rounds: 1').waitFor();
  for (let press = 0; press < 2; press++) await popup.getByRole('button', { name: 'End the party' }).click();
  await stage.locator('.fork').waitFor();
  await stage.reload();
  await stage.locator('.fork').waitFor();
  await popup.getByText('No party').waitFor();
  await party.show('stage.html');
  await popup.getByRole('button', { name: 'End the party' }).waitFor();
});
