// A film on our player that reaches its deadline while the worker cannot run.
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { afterwards } from '../cleanup';
import type { TestParty } from './party';
import { option } from './phones';
import { filmSeconds, onVideo, openWith } from './player';
import { choiceAt } from '../media/player-stories';
import { blankVideo } from '../media/video';

export const MID_FILE = { startTimeMs: 300_000, endTimeMs: 400_000 };
export const FILE_END = { startTimeMs: 500_000, endTimeMs: 600_000 };

export async function openPlayer(party: TestParty): Promise<Page> {
  const screen = await party.host.open(`${party.site}/play/`);
  afterwards(() => screen.close());
  // The last test's saved place.
  await screen.evaluate('localStorage.clear()');
  return screen;
}

/** Ten minutes, with a choice that is open to the end of `hall`. The garden, at 100 s, is its default. */
export async function playDoors(party: TestParty, hall = MID_FILE): Promise<Page> {
  const [phone] = party.phones;
  const doors = ['Garden', 'Cellar'].map((text) => ({ text, segmentId: text }));
  const screen = await openWith(await openPlayer(party), blankVideo('film.mp4', 600), {
    initialSegment: 'hall',
    segments: {
      hall,
      Garden: { startTimeMs: 100_000, endTimeMs: 200_000 },
      Cellar: { startTimeMs: 200_000, endTimeMs: 300_000 },
    },
    momentsBySegment: {
      hall: [choiceAt(hall.startTimeMs + 600, doors, { uiHideMS: hall.endTimeMs, config: {} })],
    },
  });
  await phone.getByRole('button', { name: 'Start' }).click();
  await option(phone, 'Garden').waitFor();
  return screen;
}

export async function playsOnFrom(screen: Page, seconds: number) {
  await expect
    .poll(() => filmSeconds(screen))
    .toSatisfy((now: number) => now > seconds + 0.3 && now < seconds + 99);
  expect(await screen.evaluate(`document.querySelector('video:not([data-vote-video])').paused`)).toBe(true);
}

/** Sends the film to its deadline while the worker cannot run, and waits for the film to stand. */
export async function runOutUnattended(party: TestParty, screen: Page, move: string) {
  const resume = await party.host.stallWorker();
  await onVideo(screen, move);
  await expect.poll(() => onVideo(screen, 'video.paused')).toBe(true);
  return resume;
}
