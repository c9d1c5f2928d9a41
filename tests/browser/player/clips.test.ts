// Films made of a Twine story and clips.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FORK, card, clip, clipOn, firstRemainingMs, started } from '../../support/browser/clips';
import { alerts, button, onVideo, pick, upload, usePlayerSite } from '../../support/browser/player';
import { published, writeFiles } from '../../support/media/twine-film';

const site = usePlayerSite();

test('options appear when the clip ends, its last frame holds, and then the first is taken', async () => {
  const page = await started(site, { 'a.twee': FORK, 'start.mp4': clip(2) });
  await page.locator('[data-vote-question="Which way?"]').waitFor();
  expect(await firstRemainingMs(page)).toBeGreaterThan(10_000);
  expect((await clipOn(page)).currentTime).toBeGreaterThan(1.85);
  await onVideo(page, 'video.playbackRate = 2');
  await expect.poll(() => clipOn(page)).toMatchObject({ ended: true });
  expect(await button(page, 'Right').isEnabled()).toBe(true);
  await card(page, 'Gone left');
  await page.getByText('You got here in 1 choice').waitFor();
});

test('Skip, pause, volume and Back work on clips', async () => {
  const page = await started(site, { 'a.twee': FORK, 'start.mp4': clip(60), 'right.mp4': clip(59) });
  await page.keyboard.press('n');
  await button(page, 'Right').waitFor();
  await page.keyboard.press('ArrowDown');
  await expect.poll(async () => (await clipOn(page)).currentTime).toBeGreaterThan(59);

  await button(page, 'Right').click();
  await expect.poll(async () => (await clipOn(page)).currentTime).toBeLessThan(50);
  await expect.poll(() => clipOn(page)).toMatchObject({ paused: false, volume: 0.9 });
  // As a media key does.
  await page.locator('video.showing').evaluate((video: HTMLVideoElement) => video.pause());
  await page.getByText('Paused').waitFor();
  await page.keyboard.press('b');
  await button(page, 'Left').click();
  await onVideo(page, 'video.playbackRate = 4');
  await card(page, 'Gone left');
});

test('the map plays on from a passage', async () => {
  const page = await started(site, { 'a.twee': FORK, 'left.mp4': clip(0.1), 'right.mp4': clip(0.1) });
  await button(page, 'Left').click();
  await page.locator('.viewport .card', { hasText: 'Which way?' }).click();
  await button(page, 'Right').click();
  await page.getByText('Endings found: 2 of 2').waitFor();
});

test('a published page becomes a film when its first clip arrives, and a broken link is named', async () => {
  const page = await site.open();
  await pick(page, [upload('tale.html', Buffer.from(published({ Hall: '' })))]);
  await expect.poll(() => alerts(page)).toContain('add a video named “Hall”');
  await pick(page, [join(writeFiles({ 'HALL.mp4': clip(1) }), 'HALL.mp4')]);
  await button(page, 'Start').waitFor();
  await pick(page, [upload('tale.twee', Buffer.from(':: Hall\n[[Attic]]'))]);
  await expect.poll(() => alerts(page)).toContain('Passage "Hall" links to "Attic"');
  expect(await button(page, 'Start').count()).toBe(0);
});
