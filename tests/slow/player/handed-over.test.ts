// Films as people hand them over, where only a browser shows whether they play.
import { exec } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { FORK, card, clipOn } from '../../support/browser/clips';
import { listenTo, pitchOn } from '../../support/browser/ears';
import { phoneClip, record, shoot } from '../../support/media/footage';
import {
  alerts,
  button,
  drop,
  pick,
  skipToChoice,
  upload,
  usePlayerSite,
} from '../../support/browser/player';
import { bytesOf, choiceAt, segmentMap } from '../../support/media/player-stories';
import { writeFiles } from '../../support/media/twine-film';
import { blankVideo } from '../../support/media/video';
import { zipOf } from '../../support/media/zip';

const site = usePlayerSite();

async function lobbyOf(path: string) {
  const page = await site.open();
  await drop(page, path);
  await button(page, 'Start').waitFor();
  return page;
}

test('a dropped ZIP plays its clips, with their sound', async () => {
  const take = readFileSync(shoot(join(writeFiles({}), 'a.mp4'), { seconds: 4, pitch: 880 }));
  const archive = zipOf({
    'Film\\story.twee': FORK.replace('Which', '<video src="clips/take.mp4">No video</video>Which'),
    'Film\\Clips\\TAKE.MP4': take,
  });
  const page = await lobbyOf(join(writeFiles({ 'My film.ZIP': archive }), 'My film.ZIP'));
  await listenTo(page);
  await button(page, 'Start').click();
  await expect.poll(() => pitchOn(page)).toBe(880);
  await button(page, 'Right').click();
  await card(page, 'Gone right');
});

test('a pack’s option shows one state of its sprite', async () => {
  const stripes = ['lime', 'red', 'blue'].map(
    (fill, at) => `<rect y="${at * 20}" width="40" height="20" fill="${fill}"/>`,
  );
  const image = { url: 'https://art.test/x/door.svg', styles: { backgroundSize: '100% 300%' } };
  const options = [
    { id: 'b', text: 'Door', background: { visualStates: { default: { image } } } },
    { id: 'c', text: 'Wall' },
  ];
  const pack = zipOf({
    'a-segments.json': bytesOf(segmentMap('a b c')),
    'a-info.json': bytesOf({ momentsBySegment: { a: [choiceAt(5000, options)] } }),
    'art/door.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="60">${stripes.join('')}</svg>`,
  });
  const page = await site.open();
  await pick(page, [upload('A.intpak', pack), upload('A.mp4', readFileSync(blankVideo('film.mp4', 80, 5)))]);
  await button(page, 'Start').click();
  await skipToChoice(page);
  const shown = await button(page, 'Door')
    .locator('img')
    .evaluate(async (picture: HTMLImageElement) => {
      await picture.decode();
      const context = document.createElement('canvas').getContext('2d');
      context?.drawImage(picture, 0, 0);
      return [
        picture.naturalWidth,
        picture.naturalHeight,
        ...(context?.getImageData(20, 18, 1, 1).data ?? []),
      ];
    });
  expect(shown).toEqual([40, 20, 0, 255, 0, 255]);
});

test('a still is heard out, and music plays on through later scenes and pauses with the film', async () => {
  const folder = writeFiles({
    'story.twee':
      ':: Start\nListen\n[[Hall]]\n:: Hall\n<audio src="theme.mp3" autoplay loop></audio>[[On]] [[Start]]\n:: On\nFurther\n[[Hall]] [[Start]]',
  });
  record(join(folder, 'Start.mp3'), 440, 4);
  record(join(folder, 'theme.mp3'), 880, 2);
  const page = await lobbyOf(folder);
  await listenTo(page);
  await button(page, 'Start').click();
  await expect.poll(() => pitchOn(page)).toBe(440);
  await button(page, 'On').click();
  await card(page, 'Further');
  await expect.poll(() => pitchOn(page)).toBe(880);
  await page.keyboard.press('k');
  await expect
    .poll(() =>
      page.locator('video[loop]:not([data-vote-video])').evaluate((music: HTMLVideoElement) => music.paused),
    )
    .toBe(true);
});

test('a clip’s last line is heard before its options show, over its last frame', async () => {
  const folder = writeFiles({ 'story.twee': FORK });
  shoot(join(folder, 'Start.mp4'), { seconds: 6 });
  const page = await lobbyOf(folder);
  await page.evaluate(`new MutationObserver(() => {
    if (document.querySelector('[data-vote-choice]')) window.shownAt ??= document.querySelector('video.showing').currentTime;
  }).observe(document.body, { subtree: true, childList: true })`);
  await button(page, 'Start').click();
  await button(page, 'Left').waitFor();
  expect(await page.evaluate('window.shownAt')).toBeGreaterThan(5.85);
  await expect.poll(() => clipOn(page)).toMatchObject({ ended: true });
});

test('the lobby tells of uneven sound and of dropped logic', async () => {
  const folder = writeFiles({ 'story.twee': ':: Start\n(if: $key)[[[Loud]]] [[Start]]\n:: Loud' });
  shoot(join(folder, 'Start.mp4'), { volume: '-24dB' });
  shoot(join(folder, 'Loud.mp4'), { volume: '12dB' });
  const page = await lobbyOf(folder);
  await expect
    .poll(() => alerts(page))
    .toMatch(/Loud\.mp4 is about 3\d dB louder than Start\.mp4.*mend FOLDER --level/);
  expect(await alerts(page)).toContain('[[Loud]] {if key}');
});

test('the lobby’s own command mends an iPhone’s clip', async () => {
  const folder = writeFiles({ 'story.twee': FORK });
  phoneClip(join(folder, 'Start.mov'));
  const page = await lobbyOf(folder);
  await expect.poll(() => alerts(page)).toContain('story -- mend FOLDER');
  await promisify(exec)(await page.locator('code').first().innerText(), { cwd: folder });
  await drop(page, folder);
  await expect.poll(() => alerts(page)).toBe('');
  await button(page, 'Start').click();
  await expect
    .poll(() => page.locator('video.showing').evaluate((video: HTMLVideoElement) => video.videoHeight))
    .toBe(160);
});
