// Films with a tone for each language, and what is heard of them.
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { listenTo, pitchOn } from './ears';
import { filmWith } from '../media/video';

/** A story that plays its video to the end, so that no segment is over before a slow machine has heard it. */
export const ONE_SCENE = { initialSegment: 'a', segments: { a: { startTimeMs: 0 } }, momentsBySegment: {} };

export const FRENCH = { language: 'fre', pitch: 440 };
export const ENGLISH = { language: 'eng', pitch: 880 };
export const surround = (name = 'film.mkv', codec = 'eac3'): string =>
  filmWith(name, {
    seconds: 60,
    sounds: [
      { ...FRENCH, codec, layout: '5.1', disposition: 'default' },
      { ...ENGLISH, codec, layout: '5.1' },
    ],
  });
export const hears = (page: Page, pitch: number) => expect.poll(() => pitchOn(page)).toBe(pitch);

export async function start(page: Page): Promise<void> {
  await listenTo(page);
  await page.locator('[data-vote-step]').click();
}
