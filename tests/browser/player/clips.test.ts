// Films made of a Twine story and clips.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { seriousFindings } from '../../support/axe';
import {
  alerts,
  button,
  drop,
  menu,
  onVideo,
  pick,
  subtitlesOn,
  upload,
  usePlayerSite,
} from '../../support/player';
import { published, writeFiles, type Files } from '../../support/twine-film';
import { blankVideo, encodedVideo, filmWith, generatedVideo, srtOf, turned } from '../../support/video';

const site = usePlayerSite();
const clip = (seconds: number) => ({ copyOf: blankVideo('clip.mp4', seconds, 10) });
const STILL = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
const TONE = { language: 'eng', codec: 'aac', pitch: 440 };
const FORK = ':: Start\nWhich way?\n[[Left]]\n[[Right]]\n:: Left\nGone left\n:: Right\nGone right';

async function opened(files: Files): Promise<Page> {
  const page = await site.open();
  await drop(page, writeFiles(files));
  return page;
}

async function started(files: Files): Promise<Page> {
  const page = await opened(files);
  await button(page, 'Start').click();
  return page;
}

const clipOn = (page: Page) =>
  page
    .locator('video.showing')
    .evaluate(({ currentTime, ended, paused, volume, muted }: HTMLVideoElement) => ({
      currentTime,
      ended,
      paused,
      volume,
      muted,
    }));
const card = (page: Page, text: string) => page.locator('.card', { hasText: text }).waitFor();

test('options appear over the clip, its last frame holds, and then the first is taken', async () => {
  const page = await started({ 'a.twee': FORK, 'start.mp4': clip(6) });
  const remaining = await page
    .locator('[data-vote-question="Which way?"]')
    .getAttribute('data-vote-remaining');
  expect(Number(remaining)).toBeGreaterThan(10_000);
  expect((await clipOn(page)).currentTime).toBeGreaterThan(1.9);
  await onVideo(page, 'video.playbackRate = 2');
  await expect.poll(() => clipOn(page)).toMatchObject({ ended: true });
  expect(await button(page, 'Right').isEnabled()).toBe(true);
  await card(page, 'Gone left');
  await page.getByText('You got here in 1 choice').waitFor();
});

test('an answer waits for the clip’s end; Back, Skip, pause and volume work on it', async () => {
  const page = await started({ 'a.twee': FORK, 'start.mp4': clip(60), 'right.mp4': clip(59) });
  await page.keyboard.press('n');
  await button(page, 'Right').waitFor();
  await onVideo(page, 'video.pause()');
  await button(page, 'Right').click();
  await page.keyboard.press('ArrowDown');
  await expect.poll(() => clipOn(page)).toMatchObject({ paused: true, ended: false, volume: 0.9 });
  expect((await clipOn(page)).currentTime).toBeGreaterThan(55);

  await onVideo(page, '{ video.playbackRate = 4; video.play(); }');
  await expect.poll(async () => (await clipOn(page)).currentTime).toBeLessThan(50);
  expect(await clipOn(page)).toMatchObject({ paused: false, volume: 0.9 });
  // As a media key does.
  await page.locator('video.showing').evaluate((video: HTMLVideoElement) => video.pause());
  await page.getByText('Paused').waitFor();
  await page.keyboard.press('b');
  await button(page, 'Left').click();
  await onVideo(page, 'video.playbackRate = 4');
  await card(page, 'Gone left');
});

test('a saved place outlasts a reload and a new take of its clip', async () => {
  const files = {
    'a.twee': ':: Start\n{remember key}\n[[Hall]]\n:: Hall\n[[Hall]]\n[[Open->Start]] {if key}',
  };
  const page = await started({ ...files, 'hall.mp4': clip(60) });
  await page.keyboard.press('n');
  await button(page, 'Open').waitFor();
  await page.reload();
  await page
    .locator('input[webkitdirectory]')
    .setInputFiles(writeFiles({ ...files, 'Hall.mov': clip(6), 'Start.mp4': clip(60) }));
  await button(page, 'Resume').click();
  await button(page, 'Open').waitFor();
  expect((await clipOn(page)).currentTime).toBeLessThan(6.1);
});

test('turned, unmeasured and very short clips, a still and a card follow each other, with subtitles', async () => {
  const unmeasured = generatedVideo(
    'live.webm',
    '-f lavfi -i color=s=64x48:r=10:d=1 -c:v libvpx -live 1'.split(' '),
  );
  const page = await opened({
    'tale.html': published({ One: '[[Two]]', Two: '[[It]]', It: '[[Four]]', Four: '[[Five]]', Five: 'Fin' }),
    'one.mov': turned(clip(1).copyOf),
    'two.webm': { copyOf: unmeasured },
    'it.mp4': clip(0.1),
    'four.svg': STILL,
    'four.en.srt': srtOf([0, 9, 'Still']),
    'four.fr.srt': srtOf([0, 9, 'Fixe']),
    'it.srt': srtOf([0, 9, 'Brief']),
  });
  await expect.poll(() => menu(page, 'Subtitles')).toEqual(['Off', 'Subtitles', '*English', 'French']);
  await page.getByLabel('Subtitles', { exact: true }).selectOption('French');
  await page.evaluate(`seen = new Map(); new MutationObserver(() => {
    for (const shot of document.querySelectorAll('.showing')) seen.set(shot, shot.videoWidth ?? shot.localName);
  }).observe(document.querySelector('.stage'), { subtree: true, attributes: true })`);
  await button(page, 'Start').click();
  await expect.poll(() => subtitlesOn(page)).toEqual(['Fixe']);
  await onVideo(page, 'video.playbackRate = 3');
  await card(page, 'Fin');
  expect(await page.evaluate('[...seen.values()]')).toEqual([90, 64, 160, 'img', 'div']);
  await expect.poll(() => page.locator('.shot').count()).toBe(1);
});

test('footage that cannot be shown is named in the lobby and in its scene, which plays as a card', async () => {
  const page = await opened({
    'a.twee': `${FORK}\n(set: $pin to 451)`,
    'start.mov': { copyOf: encodedVideo('old.mov', 'mpeg4', 'aac') },
    'left.mp4': 'not a video',
    'right.heic': 'not a picture',
  });
  await expect.poll(() => alerts(page)).toContain('either: left.mp4, right.heic');
  expect(await alerts(page)).toMatch(
    /picture \(MPEG-4 Part 2\) of start.mov.*start-mended.mp4.*"Right" has \(set:\)/s,
  );
  expect(await seriousFindings(page)).toEqual([]);
  await button(page, 'Start').click();
  await card(page, 'Which way?');
  await button(page, 'Left').click();
  await card(page, 'Gone left');
  await expect.poll(() => alerts(page)).toContain('cannot open left.mp4');
});

test.each([
  ['was only half copied', (bytes: Buffer, at: number) => bytes.subarray(0, at)],
  ['is damaged', (bytes: Buffer, at: number) => bytes.fill(0xff, at)],
])('a clip that %s is named where it breaks off, and its options still come', async (_, spoil) => {
  const recipe = '-f lavfi -i testsrc=s=160x90:r=10:d=60 -pix_fmt yuv420p -movflags faststart';
  const bytes = readFileSync(generatedVideo('whole.mp4', recipe.split(' ')));
  const firstFrameAt = bytes.indexOf('mdat');
  const spoilt = spoil(bytes, firstFrameAt + Math.round((bytes.length - firstFrameAt) / 12));
  const page = await started({ 'a.twee': FORK, 'start.mp4': spoilt });
  await page.locator('video.showing').waitFor();
  const remaining = await page.locator('[data-vote-choice]').getAttribute('data-vote-remaining');
  expect(Number(remaining)).toBeGreaterThan(9000);
  await expect.poll(() => alerts(page)).toContain('start.mp4');
  await button(page, 'Right').click();
  await card(page, 'Gone right');
});

test('the map plays on from a passage', async () => {
  const page = await started({ 'a.twee': FORK, 'left.mp4': clip(0.1), 'right.mp4': clip(0.1) });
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

test('a served story gives way to one in Netflix’s format; alone, and started by no hand, it offers sound', async () => {
  writeFiles(
    { 'a.twee': FORK, 'start.mp4': { copyOf: filmWith('tone.mp4', { sounds: [TONE] }) } },
    site.folder,
  );
  const beside = await site.open(site.folderQuery());
  await button(beside, 'Start').waitFor();
  expect(await beside.locator('.stage video[src*="film.mp4"]').count()).toBe(2);

  for (const name of ['map.json', 'moments.json']) rmSync(join(site.folder, name));
  let offered: Promise<unknown> | undefined;
  // The script runs before any test call, each of which would count as a gesture.
  const page = await site.open(site.folderQuery(), {}, async (blank) => {
    await blank.addInitScript(`setInterval(() => {
      document.querySelector('[data-vote-step]')?.click();
      const clip = document.querySelector('video.showing');
      if (clip?.muted && clip.currentTime > 0.1) console.log('muted');
    }, 50)`);
    offered = blank.waitForEvent('console', (line) => line.text() === 'muted');
  });
  await offered;
  await button(page, 'Turn sound on').click();
  expect(await clipOn(page)).toMatchObject({ muted: false, paused: false });
});
