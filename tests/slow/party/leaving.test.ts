// The host's tab is reloaded or closed, in each shell.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { forkPage, hostTag, serveAuthor, startPageHost } from '../../support/browser/page-host';
import { startParty } from '../../support/browser/party';
import { tallyOn, vote } from '../../support/browser/phones';
import { chosenOn } from '../../support/browser/stage';

/** No timeout ever brings the words in `told`, so they show that the host itself has told the phone. */
async function reloadThenClose(screen: Page, [a, b]: Page[], told: string) {
  await vote(a, 'Right');
  await screen.reload();
  await screen.locator('.tally').waitFor();
  await expect.poll(() => tallyOn(b)).toEqual([0, 1]);
  await b.getByText(told).first().waitFor({ state: 'detached' });
  await screen.close();
  for (const phone of [a, b]) await phone.getByText(told).first().waitFor();
  expect((await a.getByRole('timer').allInnerTexts()).join()).not.toMatch(/\d/);
}

test('a page that hosts goes on after a reload, and tells its phones when it is closed', async () => {
  const party = await startPageHost();
  const screen = await party.open(await serveAuthor({ '/': forkPage(hostTag(party.site, 'data-start')) }));
  await reloadThenClose(screen, await party.join(screen), 'The screen was closed or is reloading');
});

test('a link to the story’s next page is not taken for a closed tab', async () => {
  const party = await startPageHost();
  const page = forkPage(hostTag(party.site, 'data-start'));
  const screen = await party.open(await serveAuthor({ '/': page, '/next': page.replace('Left', 'Onward') }));
  const [phone] = await party.join(screen, 1);
  await phone.evaluate(`new MutationObserver(() => (window.wasWarned ||= /was closed/.test(document.body.textContent)))
    .observe(document.body, { subtree: true, childList: true, characterData: true })`);
  await screen.evaluate(`location.assign('next')`);
  await vote(phone, 'Onward');
  expect(await phone.evaluate('wasWarned')).toBe(false);
});

test('the extension goes on after a reload, and puts the round on hold when its tab is closed', async () => {
  const party = await startParty();
  await reloadThenClose(await party.show('stage.html?offer'), party.phones, 'The round is on hold');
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
