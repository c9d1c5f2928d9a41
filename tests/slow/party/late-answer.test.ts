// Longer runs in which a film stands for the room's answer. See tests/slow/party/busy-host.test.ts for the rest.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { afterwards } from '../../support/cleanup';
import { openPlayer, playDoors, playsOnFrom, runOutUnattended } from '../../support/browser/late-answer';
import { type TestParty, startParty } from '../../support/browser/party';
import { counted, enterCode, vote } from '../../support/browser/phones';
import { onVideo, pick, upload } from '../../support/browser/player';
import { setUpOnce } from '../../support/shared-fixture';

let party: TestParty;
let phone: Page;
setUpOnce(async () => {
  party = await startParty({ guests: 1 });
  [phone] = party.phones;
});

test('a film of clips waits for every digit of a late code', async () => {
  const screen = await openPlayer(party);
  const story =
    ':: Start\nWhat opens the safe?\n[[Rich]] {code 451}\n[[Start]]\n\n:: Rich\nRich.\n[[Rich]]\n[[Start]]';
  await pick(screen, [upload('safe.twee', story)]);
  await phone.getByRole('button', { name: 'Start' }).click();
  await phone.getByRole('heading', { name: 'What opens the safe?' }).waitFor();
  await onVideo(screen, 'video.pause()');
  await enterCode(phone, '451');
  await counted(phone);
  const resume = await runOutUnattended(party, screen, '{ video.currentTime += 12; video.play(); }');
  await resume();
  await screen.locator('.card', { hasText: 'Rich.' }).waitFor();
  await expect.poll(() => onVideo(screen, 'video.paused')).toBe(false);
});

test('a held film plays on when the winner cuts at once to the scene that was lying ready', async () => {
  const hold = await party.setting('Pause the film');
  await hold.selectOption('120 s');
  afterwards(() => hold.selectOption('Off'));
  const screen = await playDoors(party);
  await vote(phone, 'Garden');
  await playsOnFrom(screen, 100);
});
