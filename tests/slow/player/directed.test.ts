// Clips that are trimmed, looped and timed by marks.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { card, clip, clipOn, firstRemainingMs, opened, started } from '../../support/browser/clips';
import { button, onVideo, usePlayerSite } from '../../support/browser/player';
import { srtOf } from '../../support/media/video';

const site = usePlayerSite();
const fork = (marks: string) =>
  `:: Start\n${marks}\nWhich way?\n[[Left]]\n[[Right]] {default}\n:: Left\nGone left\n:: Right\nGone right`;

interface Noted {
  /** The clip's own time at each frame that was shown. */
  frames: number[];
  subtitles: string[];
  optionsAt?: number;
}

/** Starts a film whose page notes what it shows, because a test may look late. */
async function watched(marks: string, seconds: number): Promise<{ page: Page; noted(): Promise<Noted> }> {
  const page = await opened(site, {
    'a.twee': fork(marks),
    'start.mp4': clip(seconds),
    'start.srt': srtOf([0, 1.5, 'Before'], [2, 3, 'First'], [3, 4, 'Second'], [4.1, 9, 'After']),
  });
  await page.evaluate(`noted = { frames: [], subtitles: [] }; (function note() {
    const video = document.querySelector('video.showing');
    if (video && video.currentTime !== noted.frames.at(-1)) noted.frames.push(video.currentTime);
    const text = document.querySelector('.subtitles p')?.textContent;
    if (text && text !== noted.subtitles.at(-1)) noted.subtitles.push(text);
    if (document.querySelector('[data-vote-choice]')) noted.optionsAt ??= video?.currentTime;
    requestAnimationFrame(note);
  })()`);
  await button(page, 'Start').click();
  return { page, noted: () => page.evaluate<Noted>('noted') };
}

test('a trimmed clip plays its part with that part’s subtitles, and holds its last frame until the default is taken', async () => {
  const { page, noted } = await watched('<video src="start.mp4#t=2,4"> {time 3}', 9);
  await button(page, 'Left').waitFor();
  await expect.poll(() => clipOn(page)).toMatchObject({ paused: true, currentTime: expect.closeTo(3.95, 1) });
  await card(page, 'Gone right');
  const { frames, subtitles } = await noted();
  expect(Math.min(...frames)).toBeGreaterThanOrEqual(2);
  expect(subtitles).toEqual(['First', 'Second']);
});

test('a loop goes round within its trim under the vote, pauses with the film, and is cut by the answer', async () => {
  const { page, noted } = await watched('<video src="start.mp4#t=2,4" loop> {at 0.5} {time 60}', 9);
  await expect
    .poll(async () => (await noted()).subtitles.slice(0, 5), { timeout: 30_000 })
    .toEqual(['First', 'Second', 'First', 'Second', 'First']);
  await onVideo(page, 'video.pause()');
  await expect.poll(() => clipOn(page)).toMatchObject({ paused: true });
  await onVideo(page, 'video.play()');
  await expect.poll(() => clipOn(page)).toMatchObject({ paused: false });
  await button(page, 'Left').click();
  await card(page, 'Gone left');
  expect(Math.min(...(await noted()).frames)).toBeGreaterThanOrEqual(2);
});

test('a whole clip loops too', async () => {
  const { noted } = await watched('<video loop>', 1);
  const laps = async () => (await noted()).frames.filter((at, index, all) => at < all[index - 1]).length;
  await expect.poll(laps).toBeGreaterThanOrEqual(2);
});

test('options come at their time while the clip runs, an answer lets it play out, and Back returns to them', async () => {
  const page = await started(site, { 'a.twee': fork('{at 30} {time 20}'), 'start.mp4': clip(60) });
  await page.keyboard.press('n');
  expect(await firstRemainingMs(page)).toBeLessThanOrEqual(20_000);
  expect((await clipOn(page)).currentTime).toBeGreaterThanOrEqual(30);
  await button(page, 'Left').click();
  await page.locator('[data-vote-choice]').waitFor({ state: 'detached' });
  expect(await clipOn(page)).toMatchObject({ paused: false, ended: false });

  await page.keyboard.press('b');
  await button(page, 'Left').click();
  await onVideo(page, 'video.playbackRate = 16');
  await page.getByText('Endings found: 1 of 2').waitFor();
});
