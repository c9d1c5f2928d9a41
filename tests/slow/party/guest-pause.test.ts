// A guest pauses while the film waits for the room's answer. The answer is entered, and the film stays paused.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import {
  FILE_END,
  MID_FILE,
  playDoors,
  playsOnFrom,
  runOutUnattended,
} from '../../support/browser/late-answer';
import { type TestParty, startParty } from '../../support/browser/party';
import { vote } from '../../support/browser/phones';
import { filmSeconds, onVideo } from '../../support/browser/player';
import { setUpOnce } from '../../support/shared-fixture';
import { chosenOn, isPaused, offer } from '../../support/browser/stage';

let party: TestParty;
let phone: Page;
setUpOnce(async () => {
  party = await startParty({ guests: 1 });
  [phone] = party.phones;
});

const button = (name: string) => phone.getByRole('button', { name, exact: true });

/** The phone offers Play only once the page has said so, and the round goes only once it has been answered. */
async function roundIsOverAndPaused() {
  await phone.locator('.option').first().waitFor({ state: 'detached' });
  await button('Play').waitFor();
}

test.each([
  ['in the middle of the file', MID_FILE],
  ['at the end of the file', FILE_END],
])('our player, with a deadline %s', async (_, hall) => {
  const screen = await playDoors(party, hall);
  await vote(phone, 'Cellar');
  const resume = await runOutUnattended(party, screen, `video.currentTime = ${hall.endTimeMs / 1000 + 0.5}`);
  await button('Pause').click();
  await resume();
  await expect.poll(() => filmSeconds(screen)).toSatisfy((now: number) => now >= 200 && now < 299);
  await roundIsOverAndPaused();
  expect(await onVideo(screen, 'video.paused')).toBe(true);
  await button('Play').click();
  await playsOnFrom(screen, 200);
});

test.each([
  ['leaves its video alone', ''],
  ['plays its video at each answer', `addEventListener('click', () => film.play())`],
])('another player, which %s', async (_, script) => {
  const stage = await party.show('stage.html');
  await stage.evaluate(script);
  await expect.poll(() => isPaused(stage)).toBe(false);
  await offer(stage, { remaining: 240_000 });
  await vote(phone, 'Right');
  const resume = await party.host.stallWorker();
  await stage.evaluate('film.currentTime += 240');
  await expect.poll(() => isPaused(stage)).toBe(true);
  await button('Pause').click();
  await resume();
  await expect.poll(() => chosenOn(stage)).toEqual([1]);
  await roundIsOverAndPaused();
  expect(await isPaused(stage)).toBe(true);
  await button('Play').click();
  await expect.poll(() => isPaused(stage)).toBe(false);
});
