// The host's computer is too busy to have the room's answer entered before the film's deadline.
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
import { setUpOnce } from '../../support/shared-fixture';
import { chosenOn, isPaused, offer } from '../../support/browser/stage';

let party: TestParty;
let phone: Page;
setUpOnce(async () => {
  party = await startParty({ guests: 1 });
  [phone] = party.phones;
});

test.each([
  { where: 'in the middle of the file', hall: MID_FILE, ballot: 'Cellar', seconds: 200 },
  { where: 'in the middle of the file', hall: MID_FILE, ballot: undefined, seconds: 100 },
  { where: 'at the end of the file', hall: FILE_END, ballot: 'Cellar', seconds: 200 },
  { where: 'at the end of the file', hall: FILE_END, ballot: undefined, seconds: 100 },
])('our player, past a deadline $where, waits for the answer $ballot', async ({ hall, ballot, seconds }) => {
  const screen = await playDoors(party, hall);
  if (ballot) await vote(phone, ballot);
  const resume = await runOutUnattended(party, screen, `video.currentTime = ${hall.endTimeMs / 1000 + 0.5}`);
  await resume();
  await playsOnFrom(screen, seconds);
});

test('a ballot that arrives in time, while the worker is stalled until after the deadline, is counted', async () => {
  const stage = await party.show('stage.html');
  await expect.poll(() => isPaused(stage)).toBe(false);
  await offer(stage, { remaining: 6000 });
  const option = phone.getByRole('button', { name: 'Right' });
  await option.waitFor();
  const resume = await party.host.stallWorker();
  await option.click();
  await expect.poll(() => isPaused(stage)).toBe(true);
  await resume();
  await expect.poll(() => chosenOn(stage)).toEqual([1]);
});

test('a page that does not ask before it times out is paused, and plays on with the answer', async () => {
  const stage = await party.show('stage.html');
  await expect.poll(() => isPaused(stage)).toBe(false);
  await offer(stage, { remaining: 240_000 });
  await vote(phone, 'Right');
  const resume = await party.host.stallWorker();
  await stage.evaluate('film.currentTime += 240');
  await expect.poll(() => isPaused(stage)).toBe(true);
  await resume();
  await expect.poll(() => chosenOn(stage)).toEqual([1]);
  expect(await isPaused(stage)).toBe(false);
});
