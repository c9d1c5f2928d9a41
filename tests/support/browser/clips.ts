// Opens and watches films made of a Twine story and clips.
import type { Page } from 'playwright-core';
import { button, drop, type PlayerSite } from './player';
import { writeFiles, type Files } from '../media/twine-film';
import { until } from '../until';
import { blankVideo } from '../media/video';

export const clip = (seconds: number) => ({ copyOf: blankVideo('clip.mp4', seconds, 10) });
export const FORK = ':: Start\nWhich way?\n[[Left]]\n[[Right]]\n:: Left\nGone left\n:: Right\nGone right';

export async function opened(site: PlayerSite, files: Files): Promise<Page> {
  const page = await site.open();
  await drop(page, writeFiles(files));
  return page;
}

export async function started(site: PlayerSite, files: Files): Promise<Page> {
  const page = await opened(site, files);
  await page.evaluate(`new MutationObserver(() => {
    window.firstRemaining ??= document.querySelector('[data-vote-choice]')?.dataset.voteRemaining;
  }).observe(document.body, { subtree: true, childList: true })`);
  await button(page, 'Start').click();
  return page;
}

export const clipOn = (page: Page) =>
  page
    .locator('video.showing')
    .evaluate(({ currentTime, ended, paused, volume, muted }: HTMLVideoElement) => ({
      currentTime,
      ended,
      paused,
      volume,
      muted,
    }));

/** The time to vote that the first choice had as it appeared. The page notes it, because a test may look late. */
export const firstRemainingMs = async (page: Page) =>
  Number(await until(() => page.evaluate('window.firstRemaining')));

export const card = (page: Page, text: string) => page.locator('.card', { hasText: text }).waitFor();
