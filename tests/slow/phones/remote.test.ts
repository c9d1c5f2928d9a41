// The phone's longer runs: waiting for a host who is not there, and checking every screen for access.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { seriousFindings } from '../../support/browser/axe';
import { afterwards } from '../../support/cleanup';
import { type TestParty, startParty } from '../../support/browser/party';
import { type PhoneOptions, counted } from '../../support/browser/phones';
import { setUpOnce } from '../../support/shared-fixture';
import { offer } from '../../support/browser/stage';

let party: TestParty;
let phone: Page;
setUpOnce(async () => {
  party = await startParty({ guests: 1 });
  [phone] = party.phones;
});

async function visit(path: string, options?: PhoneOptions) {
  const page = await party.crowd.open(new URL(path, party.link).href, options);
  afterwards(() => page.close());
  return page;
}

test('a code that nobody hosts says so, and a broken link falls back to the code field', async () => {
  const page = await visit('/remote/0000-0000-0000');
  await page.getByText('Nobody is hosting 0000-0000-0000').waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await page.goto(new URL('/remote/1234-56', party.link).href);
  expect(await page.getByLabel('Party code').inputValue()).toBe('1234-56');
  await page.reload();
  expect(await page.getByLabel('Party code').inputValue()).toBe('1234-56');
  await page.goto(new URL('/no/such/page', party.link).href);
  expect(await page.getByLabel('Party code').inputValue()).toBe('');
  expect(page.url()).toBe(new URL('/', party.link).href);
});

test('a link may end in a slash or spell its code with spaces, and Back and Forward need no network', async () => {
  const page = await visit(`/Remote/${party.code.replace(/\d{4}/g, '$&%20')}/?from=chat`);
  await page.locator('button.name').waitFor();
  await page.goto(new URL('/remote/0000-0000-0000', party.link).href);
  await page.evaluate('window.sameDocument = true');
  await page.getByRole('link').click();
  await page.getByRole('link', { name: 'Back to party' }).click();
  await page.locator('button.name').waitFor();
  await page.goBack();
  await page.getByLabel('Party code').waitFor();
  await page.goForward();
  await page.locator('button.name').waitFor();
  expect([page.url(), await page.evaluate('window.sameDocument')]).toEqual([party.link, true]);
});

test('a round can be played by keyboard, is announced, and no screen has a serious axe finding', async () => {
  const stage = await party.show('stage.html');
  const { popup, host } = party;
  const clean = async (...pages: Page[]) => {
    for (const page of pages) expect(await seriousFindings(page)).toEqual([]);
  };
  await stage.evaluate(`player.dataset.voteState = 'lobby'`);
  await stage.getByText('Scan to vote').waitFor();
  await clean(stage, phone);
  await stage.evaluate(`player.dataset.voteState = 'playing'`);
  await offer(stage, { remaining: 200_000 });
  const announced = () => phone.locator('[aria-live=assertive]').textContent();
  await expect.poll(announced).toBe('Which way?\nLeft, Right');
  await phone.locator('button.name').focus();
  for (const key of ['Tab', 'Tab', 'Enter']) await phone.keyboard.press(key);
  await counted(phone);
  await popup.evaluate(`document.querySelectorAll('details').forEach((each) => (each.open = true))`);
  await clean(phone, stage, popup);
  await party.closeRound();
  await expect.poll(announced).toBe('The room chose Right');
  await clean(phone);

  await popup.getByRole('button', { name: 'Show the recap' }).click();
  await stage.locator('.recap').waitFor();
  await host.options.reload();
  await host.options.getByRole('button', { name: 'Recap' }).click();
  await clean(phone, stage, host.options, await host.open(`${host.origin}/privacy.html`));
  await popup.getByRole('button', { name: 'Give controls' }).first().click();
  await phone.getByRole('button', { name: 'Host controls' }).click();
  await clean(phone);
});
