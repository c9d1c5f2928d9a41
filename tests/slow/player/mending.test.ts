// Each form of command that the lobby prints is pasted into a shell, and what it makes is played.
import { exec } from 'node:child_process';
import { copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/cleanup';
import { listenTo, pitchOn } from '../../support/browser/ears';
import {
  alerts,
  button,
  openWith,
  pick,
  subtitlesOn,
  upload,
  usePlayerSite,
} from '../../support/browser/player';
import { choiceAt } from '../../support/media/player-stories';
import { serveVideo } from '../../support/network/video-server';
import { filmWith, srtOf, type FilmRecipe } from '../../support/media/video';

const site = usePlayerSite();
/** It has a choice, so that the lobby has nothing to warn of once the video plays. */
const STORY = {
  initialSegment: 'a',
  segments: { a: { startTimeMs: 0 }, b: { startTimeMs: 9000 } },
  momentsBySegment: {
    a: [
      choiceAt(
        4000,
        ['a', 'b'].map((segmentId) => ({ text: segmentId, segmentId })),
      ),
    ],
  },
};
const tone = (codec: string) => [{ codec, language: 'eng', pitch: 880 }];
const words = (codec: string) => [{ codec, language: 'eng', text: srtOf([0, 10, 'Hello']) }];

/** Runs the command on show, and plays the folder that it ran in. */
async function mendAndPlay(page: Page, cwd: string): Promise<void> {
  const command = await page.locator('code').innerText();
  await promisify(exec)(command, { cwd });
  await page.locator('input[webkitdirectory]').setInputFiles(cwd);
  await expect
    .poll(() => page.getByRole('list', { name: 'Files', includeHidden: true }).textContent())
    .toContain('-mended.');
  await button(page, 'Start').waitFor();
  expect([await alerts(page), readdirSync(cwd).filter((name) => name.includes('-mended.')).length]).toEqual([
    '',
    1,
  ]);
  await listenTo(page);
  await button(page, 'Start').click();
  await expect.poll(() => pitchOn(page)).toBe(880);
  expect(
    await page.locator('[data-vote-video]').evaluate((video: HTMLVideoElement) => video.videoWidth),
  ).toBeGreaterThan(0);
}

test.each<[string, string, FilmRecipe]>([
  ['my film.mkv', 'the sound (MP2)', { sounds: tone('mp2'), subtitles: words('ass') }],
  ['It\'s $5! `a` "b".mp4', 'the sound (ALAC)', { sounds: tone('alac'), subtitles: words('mov_text') }],
  ['-odd: size.mov', 'the picture (ProRes) of', { picture: 'prores -s 160x91', sounds: tone('pcm_s16le') }],
  [
    '100%.mkv',
    'the picture (MPEG-2) or the sound (MP2)',
    { picture: 'mpeg2video', sounds: tone('mp2'), subtitles: words('srt') },
  ],
  ['vp8.mkv', 'the sound (MP2)', { picture: 'libvpx', sounds: tone('mp2') }],
  ['film.ts', 'cannot open film.ts', { sounds: tone('aac') }],
])('%s is mended by the command shown', async (name, fault, recipe) => {
  const cwd = scratchFolder();
  copyFileSync(filmWith(`film.${name.split('.').at(-1)}`, { seconds: 10, ...recipe }), join(cwd, name));
  const page = await openWith(await site.open(), join(cwd, name), STORY);
  await expect.poll(() => alerts(page)).toContain(fault);
  await mendAndPlay(page, cwd);
  if (recipe.subtitles) await expect.poll(() => subtitlesOn(page)).toEqual(['Hello']);
});

test('a video by address, which the page may not read, is mended from that address', async () => {
  const { address } = await serveVideo(filmWith('film.mkv', { sounds: tone('eac3') }));
  const page = await site.open();
  await pick(page, [upload('story.json', STORY)]);
  await page.getByLabel('Video URL').fill(`${address}?a=1&b=2`);
  await page.keyboard.press('Enter');
  await expect.poll(() => alerts(page)).toContain('finds no sound in film.mkv');
  await mendAndPlay(page, scratchFolder());
});
