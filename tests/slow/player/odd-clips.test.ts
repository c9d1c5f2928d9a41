// Films of clips whose footage is unusual, broken or replaced.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { seriousFindings } from '../../support/browser/axe';
import { FORK, card, clip, clipOn, firstRemainingMs, opened, started } from '../../support/browser/clips';
import { alerts, button, menu, onVideo, subtitlesOn, usePlayerSite } from '../../support/browser/player';
import { published, writeFiles } from '../../support/media/twine-film';
import { encodedVideo, filmWith, generatedVideo, srtOf, turned } from '../../support/media/video';

const site = usePlayerSite();
const STILL = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
const TONE = { language: 'eng', codec: 'aac', pitch: 440 };

test('a saved place outlasts a reload and a new take of its clip', async () => {
  const files = {
    'a.twee': ':: Start\n{remember key}\n[[Hall]]\n:: Hall\n[[Hall]]\n[[Open->Start]] {if key}',
  };
  const page = await started(site, { ...files, 'hall.mp4': clip(60) });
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
  const page = await opened(site, {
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
    // One element may show several clips in turn.
    for (const shot of document.querySelectorAll('.showing')) seen.set(shot.src ?? shot, shot.videoWidth ?? shot.localName);
  }).observe(document.querySelector('.stage'), { subtree: true, attributes: true })`);
  await button(page, 'Start').click();
  await expect.poll(() => subtitlesOn(page)).toEqual(['Fixe']);
  await onVideo(page, 'video.playbackRate = 3');
  await card(page, 'Fin');
  expect(await page.evaluate('[...seen.values()]')).toEqual([90, 64, 160, 'img', 'div']);
  await expect.poll(() => page.locator('.shot').count()).toBe(1);
});

test('footage that cannot be shown is named in the lobby and in its scene, which plays as a card', async () => {
  const page = await opened(site, {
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
  const page = await started(site, { 'a.twee': FORK, 'start.mp4': spoilt });
  await page.locator('video.showing').waitFor();
  expect(await firstRemainingMs(page)).toBeGreaterThan(9000);
  await expect.poll(() => alerts(page)).toContain('start.mp4');
  await button(page, 'Right').click();
  await card(page, 'Gone right');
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
