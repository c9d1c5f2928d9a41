// A film that cannot go on says why, and is never taken for one that has ended.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/cleanup';
import { listenTo, pitchOn } from '../../support/browser/ears';
import {
  alerts,
  button,
  filmSeconds,
  onVideo,
  openWith,
  pick,
  upload,
  usePlayerSite,
} from '../../support/browser/player';
import { twoDoors } from '../../support/media/player-stories';
import { filmWith } from '../../support/media/video';
import { serveVideo } from '../../support/network/video-server';

const site = usePlayerSite();

/** Its bytes are spread evenly over its twenty seconds. An MP4 has its index first. */
const heavy = (name: string, codec = 'aac'): string =>
  filmWith(name, {
    picture:
      'libx264 -preset ultrafast -g 5 -pix_fmt yuv420p -b:v 1M -minrate 1M -maxrate 1M -bufsize 200k -x264-params nal-hrd=cbr',
    sounds: [{ codec, language: 'eng', pitch: 880 }],
    more: name.endsWith('mp4') ? ['-movflags', '+faststart'] : [],
  });

function changed(name: string, change: (bytes: Buffer) => Buffer): string {
  const path = join(scratchFolder(), name);
  writeFileSync(path, change(readFileSync(heavy(name))));
  return path;
}
const half = (name: string): string => changed(name, (bytes) => bytes.subarray(0, bytes.length / 2));

async function openAddress(address: string): Promise<Page> {
  const page = await site.open();
  await pick(page, [upload('story.json', twoDoors())]);
  await page.getByLabel('Video URL').fill(address);
  await page.keyboard.press('Enter');
  return page;
}

async function expectStopped(page: Page): Promise<void> {
  await page.getByRole('heading', { name: 'The film stopped' }).waitFor();
  expect(await alerts(page)).toContain('The video file is incomplete');
  expect(await page.locator('[data-vote-player]').getAttribute('data-vote-state')).toBe('playing');
  expect(await page.locator('[data-vote-step]').allInnerTexts()).toEqual(['Try again']);
}

test.each(['film.mkv', 'film.mp4'])(
  'half of %s is named, stops where it is missing, and keeps the place',
  async (name) => {
    const page = await openWith(await site.open(), half(name));
    await expect.poll(() => alerts(page)).toContain(`${name} is incomplete`);
    await button(page, 'Start').click();
    await button(page, 'Cellar').click();
    await expectStopped(page);

    await page.reload();
    await openWith(page, heavy(name));
    await button(page, 'Resume').click();
    await expect.poll(() => filmSeconds(page)).toBeGreaterThan(15);
    expect(await alerts(page)).toBe('');
  },
);

test('a file that runs out in the middle of a segment takes no choice for the room', async () => {
  const page = await openWith(await site.open(), half('film.mkv'));
  await button(page, 'Start').click();
  await button(page, 'Cellar').waitFor();
  await onVideo(page, 'video.currentTime = 8.5');
  await expectStopped(page);
  expect(await button(page, 'Back one choice').count()).toBe(0);
});

test('a download that has its full size, and is not yet filled in, is named', async () => {
  const holed = changed('film.mkv', (bytes) => bytes.fill(0, bytes.length >> 1, (bytes.length >> 2) * 3));
  const page = await openWith(await site.open(), holed);
  await expect.poll(() => alerts(page)).toContain('film.mkv is incomplete');
});

test('half a file on a server that the page may not read is named', async () => {
  const page = await openAddress((await serveVideo(half('film.mkv'))).address);
  await expect.poll(() => alerts(page)).toContain('film.mkv is incomplete');
});

test('a server without byte ranges is named, and the film is not offered', async () => {
  const page = await openAddress((await serveVideo(heavy('film.mp4'), { ranges: false })).address);
  await expect.poll(() => alerts(page)).toContain('The server of film.mp4 does not allow jumping');
  expect(await page.locator('[data-vote-step]').count()).toBe(0);
});

test('E-AC-3 plays from a server that lets the page read it', async () => {
  const page = await openAddress((await serveVideo(heavy('film.mkv', 'eac3'), { cors: true })).address);
  await listenTo(page);
  await button(page, 'Start').click();
  await expect.poll(() => pitchOn(page)).toBe(880);
});

test('a server that stops answering is named, and another try goes on from the same place', async () => {
  const { address, manners } = await serveVideo(heavy('film.mp4'), { hangsFrom: 0.6 });
  const page = await openAddress(address);
  await button(page, 'Start').click();
  await button(page, 'Cellar').click();
  await expect.poll(() => alerts(page)).toContain('its server is slow or does not answer');
  manners.hangsFrom = 1;
  await button(page, 'Try again').click();
  await expect.poll(() => filmSeconds(page)).toBeGreaterThan(15.2);
  expect([await alerts(page), await button(page, 'Back one choice').isEnabled()]).toEqual(['', true]);
});
