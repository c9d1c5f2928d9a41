// The host's side of an evening: the page, the overlay, the popup and the options.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { type TestParty, startParty } from '../support/browser/party';
import { labelsOn, rename, vote } from '../support/browser/phones';
import { setUpOnce } from '../support/shared-fixture';
import { chosenOn, offer } from '../support/browser/stage';

test('the page is its own until a phone joins; then only the vote chooses, and only in the first tab', async () => {
  const party = await startParty({ guests: 0 });
  const badge = () => party.popup.evaluate('chrome.action.getBadgeText({})');
  expect(await badge()).toBe('');
  const stage = await party.show('stage.html?offer');
  await stage.getByRole('img', { name: 'QR code' }).waitFor();
  await expect.poll(badge).toBe('LIVE');
  await stage.getByRole('button', { name: 'Left' }).click();
  expect(await chosenOn(stage)).toEqual([0]);

  const phone = await party.crowd.join(party.link);
  await offer(stage, { remaining: 200_000 });
  const second = await party.show('stage.html');
  await offer(second, { labels: ['Up', 'Down'] });
  await vote(phone, 'Right');
  await stage.getByRole('button', { name: 'Left' }).click();
  await stage.getByRole('button', { name: 'Left' }).press('Enter');
  await stage.getByText('Vote on your phones').waitFor();
  await second.getByRole('button', { name: 'Down' }).click();
  expect([await chosenOn(stage), await chosenOn(second), await labelsOn(phone)]).toEqual([
    [0],
    [1],
    ['Left', 'Right'],
  ]);

  await stage.bringToFront();
  await stage.evaluate('player.requestFullscreen()');
  await stage.locator(':fullscreen > show-of-hands:popover-open').getByText('1 of 1 voted').waitFor();
  await stage.evaluate('withdraw(), document.exitFullscreen()');
  await phone.getByRole('heading', { name: 'The round was cancelled' }).waitFor();

  await offer(second, { labels: ['Up', 'Down'] });
  await (await party.host.popup(second)).getByRole('button', { name: 'Move the party to this tab' }).click();
  await expect.poll(() => labelsOn(phone)).toEqual(['Up', 'Down']);
  await stage.locator('show-of-hands').waitFor({ state: 'detached' });
});

describe('with two guests', () => {
  let party: TestParty;
  setUpOnce(async () => (party = await startParty()));

  test('markup in labels, questions and names stays text everywhere', async () => {
    const [a, b] = party.phones;
    const markup = '<img src=x id=pwn>';
    const stage = await party.show('stage.html');
    await rename(a, '<b id=pwn>A</b>');
    await offer(stage, {
      question: markup,
      labels: [markup, '=1+1'],
      images: ['javascript:alert(1)', 'file:///x.png'],
    });
    await vote(a, markup);
    await vote(b, '=1+1');
    expect(await a.locator('.option img').count()).toBe(0);
    await a.getByRole('heading', { name: 'A tie! Drawn at random' }).waitFor();
    await party.popup.getByRole('button', { name: 'Show the recap' }).click();
    for (const page of [b, stage]) await page.locator('.fork', { hasText: markup }).waitFor();
    for (const page of [a, b, stage, party.popup]) expect(await page.locator('#pwn').count()).toBe(0);
    await party.popup.getByRole('button', { name: 'Hide the recap' }).click();
    await rename(a, 'Otter');
  });

  test('parties are kept, exported and deleted', async () => {
    const { options } = party.host;
    const stage = await party.show('stage.html');
    await offer(stage, { question: 'Sums?', labels: ['=2+2', 'No'] });
    await party.popup.getByRole('button', { name: 'Pick: =2+2' }).click();
    await party.phones[0].getByRole('heading', { name: 'The host picked =2+2' }).waitFor();
    await options.reload();
    const exported = async (name: string) => {
      const [download] = await Promise.all([
        options.waitForEvent('download'),
        options.getByRole('button', { name }).click(),
      ]);
      return readFileSync(await download.path(), 'utf8');
    };
    expect(JSON.parse(await exported('Export JSON')).rounds.at(-1)).toMatchObject({
      question: 'Sums?',
      how: 'host',
    });
    expect(await exported('Export CSV')).toContain(`"Sums?","'=2+2",0,0,"yes","host"`);
    for (let press = 0; press < 2; press++)
      await options.getByRole('button', { name: 'Delete', exact: true }).click();
    await options.getByText('None yet').waitFor();
  });
});
