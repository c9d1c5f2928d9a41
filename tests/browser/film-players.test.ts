// Players with a video, on fixture pages that reproduce each one's traps.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { type TestParty, startParty } from '../support/browser/party';
import { counted, enterCode, labelsOn, option, vote } from '../support/browser/phones';
import { setUpOnce } from '../support/shared-fixture';
import { chosenOn, isPaused } from '../support/browser/stage';

let party: TestParty;
let phone: Page;
setUpOnce(async () => {
  party = await startParty({ guests: 1 });
  [phone] = party.phones;
});

const secondsLeft = async () => Number(/\d+/.exec(await phone.getByRole('timer').innerText())?.[0]);

/** Moves the video on until two seconds of voting are left, and lets the deadline come. */
async function runOut(page: Page) {
  await expect.poll(secondsLeft).toBeGreaterThan(30);
  await page.evaluate(`document.querySelector('video').currentTime += ${(await secondsLeft()) - 3}`);
}

test("Netflix's markup: text and pictures once visible, then the phone number", async () => {
  const page = await party.show('netflix.html');
  await page.evaluate(
    `scene(['<b>Yes</b>', '<div class="choiceImage" aria-label="A cone" style="background-image: url(cone.svg); height: 9px"></div>'])`,
  );
  await phone.getByRole('button', { name: 'Pause' }).waitFor();
  expect(await labelsOn(phone)).toEqual([]);
  await page.evaluate('reveal(60000)');
  await option(phone, 'A cone').locator('img').waitFor();
  await vote(phone, 'A cone');
  await runOut(page);
  await expect.poll(() => chosenOn(page)).toEqual([1]);
  await page.getByText('Yes', { exact: true }).last().click();
  expect(await chosenOn(page)).toEqual([1]);

  await page.evaluate(`scene([...'1234567890']).then(() => reveal(50000))`);
  await enterCode(phone, '20041');
  await counted(phone);
  await party.closeRound();
  await expect.poll(() => chosenOn(page)).toEqual([1, 1, 9, 9, 3, 0]);
});

test('the community player: a deadline from its bar, a javascript: link, pictures that are gone, the keypad', async () => {
  const page = await party.show('community.html');
  await page.evaluate(`links(['>[Toast]', '>Eggs'], 60)`);
  await phone.getByRole('heading', { name: 'Breakfast?' }).waitFor();
  expect(await labelsOn(phone)).toEqual(['Toast', 'Eggs']);
  await expect.poll(secondsLeft).toBeGreaterThan(30);
  expect(await secondsLeft()).toBeLessThanOrEqual(60);
  await vote(phone, 'Eggs');
  await runOut(page);
  await expect.poll(() => chosenOn(page)).toEqual([1]);

  const picture = (name: string) =>
    `style="display: block; height: 9px; background-image: url(http://gone.test:1/${name})">`;
  await page.evaluate(`links(${JSON.stringify([picture('bear_2x.webp'), picture('7f3.webp')])}, 60)`);
  await expect.poll(() => labelsOn(phone)).toEqual(['Picture 1 (bear)', 'Picture 2']);
  expect(await phone.locator('.option img:visible').count()).toBe(0);

  await page.evaluate('keypad(60)');
  await enterCode(phone, '20541');
  await counted(phone);
  await party.closeRound();
  await expect.poll(() => chosenOn(page)).toEqual([1, '20541']);
  await phone.getByRole('heading', { name: 'The room chose 20541' }).waitFor();
});

test('YouTube: only shown video and playlist cards, with the video held', async () => {
  const page = await party.show('youtube.html');
  await expect.poll(() => isPaused(page)).toBe(false);
  await page.evaluate('endScreen()');
  await expect.poll(() => labelsOn(phone)).toEqual(['Open the door', 'Run away']);
  await expect.poll(() => isPaused(page)).toBe(true);
  await vote(phone, 'Run away');
  await expect.poll(() => chosenOn(page)).toEqual(['Run away']);
  await expect.poll(() => isPaused(page)).toBe(false);
});

test('H5P Crossroads: opened from a phone, held, chosen and continued', async () => {
  const page = await party.show('h5p-crossroads.html');
  await phone.locator('.step').click();
  await expect.poll(() => labelsOn(phone)).toEqual(['Left', 'Right']);
  await expect.poll(() => isPaused(page)).toBe(true);
  await vote(phone, 'Right');
  await phone.getByRole('button', { name: 'Carry on' }).click();
  await expect.poll(() => chosenOn(page)).toEqual([1, 'on']);
});

test("Jellyfin: the vote beats the plugin's own timer, although the video is paused", async () => {
  const page = await party.show('jellyfin.html');
  await page.evaluate('ask(8)');
  await vote(phone, 'Right');
  await expect.poll(() => chosenOn(page)).toEqual([1]);
});
