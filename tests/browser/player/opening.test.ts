import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import {
  alerts,
  button,
  drop,
  pick,
  skipToChoice,
  upload,
  usePlayerSite,
} from '../../support/browser/player';
import { SAMPLE, segmentMap } from '../../support/media/player-stories';
import { encodedVideo } from '../../support/media/video';

const site = usePlayerSite();
const inFolder = (...names: string[]): string[] => names.map((name) => join(site.folder, name));
const missing = (page: Page): Promise<string[]> => page.locator('li:has-text("Missing") b').allTextContents();

test('files come in any order; the page says what is missing or broken, and uploads nothing', async () => {
  const page = await site.open();
  const requests: string[] = [];
  page.on('request', (request) => request.url().startsWith('http') && requests.push(request.url()));
  expect(await page.locator('[data-vote-player]').getAttribute('data-vote-state')).toBe('lobby');
  expect(await missing(page)).toEqual([]);

  await pick(page, [upload('half.json', '{"momentsBySegment": {'), upload('words.sup', 'PG')]);
  await expect
    .poll(() => alerts(page))
    .toMatch(/half\.json: It is not valid JSON.*words\.sup: \.sup subtitles/s);
  const script = Buffer.from(`\ufeffstory=${JSON.stringify(SAMPLE.moments)};\r\n`, 'utf16le');
  await pick(page, [upload('anything.txt', script)]);
  await pick(page, inFolder('film.mp4'));
  await expect.poll(() => missing(page)).toEqual(['Segment map']);

  await pick(page, [upload('other.json', segmentMap('hall'))]);
  await expect.poll(() => alerts(page)).toMatch(/anything\.txt: .*"rich", which does not exist/);
  expect(await page.locator('[data-vote-step]').count()).toBe(0);
  await pick(page, inFolder('map.json'));
  await button(page, 'Start').waitFor();
  expect(await page.locator('[data-vote-player]').getAttribute('data-vote-player')).toBe('The Cellar');
  expect([await alerts(page), requests]).toEqual(['', []]);
});

test('a folder can be dropped or picked, with its pictures', async () => {
  const page = await site.open();
  await page.locator('input[webkitdirectory]').setInputFiles(site.folder);
  await button(page, 'Start').waitFor();

  await page.reload();
  await drop(page, site.folder);
  await button(page, 'Start').click();
  await button(page, 'Lift').click();
  await skipToChoice(page);
  await button(page, 'Lamp').locator('img').waitFor();
  expect(await button(page, 'Rope').locator('img').isVisible()).toBe(false);
  expect(await button(page, 'Rope').innerText()).toBe('Rope');
});

test('a video URL on another site works', async () => {
  const page = await site.open();
  await pick(page, inFolder('map.json', 'moments.json'));
  await page.getByLabel('Video URL').fill(site.url('/play/demo/demo.mp4').replace('127.0.0.1', 'localhost'));
  await page.keyboard.press('Enter');
  await button(page, 'Start').waitFor();
  expect(await alerts(page)).toBe('');
  await button(page, 'Start').click();
  await button(page, 'Lift').waitFor();
});

test('a wrong folder address says what to do, and the demo is on offer', async () => {
  const page = await site.open('?folder=wrong');
  await expect.poll(() => alerts(page)).toContain('The folder could not be opened');
  await page.getByRole('link', { name: 'Watch the demo' }).click();
  await button(page, 'Start').click();
  await page.locator('.subtitles p').waitFor();
  await skipToChoice(page);
  expect(await page.locator('[data-vote-option]').count()).toBeGreaterThan(1);
});

test('a short video and short subtitles are warned of', async () => {
  const page = await site.open();
  const video = upload('cut.mp4', readFileSync(encodedVideo('fine.mp4', 'libx264', 'aac')));
  const subtitles = upload('cut.srt', '1\n00:00:00,000 --> 00:00:02,000\nHello');
  await pick(page, [video, subtitles, upload('a', SAMPLE.map), upload('b', SAMPLE.moments)]);
  await expect
    .poll(() => alerts(page))
    .toMatch(/shorter than the story: it lasts 0:02.*1:20.*cut\.srt end at 0:02/s);
  expect(await alerts(page)).not.toContain('ffmpeg');
});
