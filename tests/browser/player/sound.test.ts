// What the tab plays is listened to, whether the browser or the player decodes it.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { listenTo, pitchOn, takeHeard } from '../../support/ears';
import { alerts, button, filmSeconds, menu, onVideo, openWith, usePlayerSite } from '../../support/player';
import { choiceAt } from '../../support/player-stories';
import { filmWith, generatedVideo } from '../../support/video';

const site = usePlayerSite(['--autoplay-policy=document-user-activation-required']);

const FRENCH = { language: 'fre', pitch: 440 };
const ENGLISH = { language: 'eng', pitch: 880 };
const surround = (name = 'film.mkv', codec = 'eac3'): string =>
  filmWith(name, {
    sounds: [
      { ...FRENCH, codec, layout: '5.1', disposition: 'default' },
      { ...ENGLISH, codec, layout: '5.1' },
    ],
  });
const hears = (page: Page, pitch: number) => expect.poll(() => pitchOn(page)).toBe(pitch);

async function start(page: Page): Promise<void> {
  await listenTo(page);
  await page.locator('[data-vote-step]').click();
}

test('E-AC-3 plays in the browser’s language, follows the controls, and the choice is remembered', async () => {
  const page = await openWith(await site.open(), surround());
  expect([await menu(page, 'Sound'), await alerts(page)]).toEqual([['French', '*English'], '']);
  await start(page);
  await hears(page, 880);
  await page.keyboard.press('m');
  await hears(page, 0);
  await page.keyboard.press('m');
  await hears(page, 880);
  await onVideo(page, '{ video.pause(); video.currentTime = 1 }');
  await hears(page, 0);
  await button(page, 'Sound and subtitles').click();
  await page.getByLabel('Sound', { exact: true }).selectOption('French');
  await onVideo(page, 'video.play()');
  await hears(page, 440);

  await page.reload();
  await openWith(page, surround('other.mp4', 'ac3'));
  expect(await menu(page, 'Sound')).toEqual(['*French', 'English']);
  await start(page);
  await hears(page, 440);
});

test.each([
  ['the default flag, for a browser in neither language', 'nl', 'aac', 'aac'],
  ['E-AC-3, though the browser could play the other track', 'en-GB', 'aac', 'eac3'],
])('the track heard is %s', async (_, locale, other, wanted) => {
  const sounds = [
    { ...FRENCH, codec: other },
    { ...ENGLISH, codec: wanted, disposition: 'default' },
  ];
  const page = await openWith(await site.open('', { locale }), filmWith('film.mkv', { sounds }));
  await start(page);
  await hears(page, 880);
});

test('a language that cannot be played is named, and another plays', async () => {
  const sounds = [
    { ...ENGLISH, codec: 'dca' },
    { ...FRENCH, codec: 'aac' },
  ];
  const page = await openWith(await site.open(), filmWith('film.mkv', { sounds }));
  await expect.poll(() => alerts(page)).toContain('cannot decode the sound (English, DTS)');
  expect(await menu(page, 'Sound')).toEqual(['English (DTS, cannot be played)', '*French']);
});

test('each segment has its own sound and none from beyond it, though the page is busy at the cut', async () => {
  // On the left, 440 Hz in the first segment and 880 Hz in the second. The right sounds only outside them.
  const sides = `0.3*sin(2*PI*t*if(lt(t,4),440,880))|0.3*sin(2*PI*t*2000)*not(lt(t,4)+between(t,10,12))`;
  const inputs = `-f lavfi -i color=s=160x90:r=5:d=20 -f lavfi -i aevalsrc='${sides}':s=48000:d=20`;
  const segments = {
    a: { startTimeMs: 0, endTimeMs: 3980, defaultNext: 'b' },
    b: { startTimeMs: 10_040, endTimeMs: 11_980 },
  };
  const video = generatedVideo('tones.mkv', `${inputs} -g 5 -pix_fmt yuv420p -c:a eac3`.split(' '));
  const page = await openWith(await site.open(), video, {
    initialSegment: 'a',
    segments,
    momentsBySegment: {},
  });
  await start(page);
  await hears(page, 440);
  await onVideo(
    page,
    '{ for (const end = performance.now() + 4500 - video.currentTime * 1000; performance.now() < end; ); }',
  );
  await page.locator('[data-vote-state=ended]').waitFor();
  await hears(page, 0);
  const heard = await takeHeard(page);
  expect(heard.some(({ pitch }) => Math.abs(pitch - 880) < 20)).toBe(true);
  expect(heard.filter(({ levels }) => levels[1] > 0.01)).toEqual([]);
});

test('the browser’s own sound is heard after a cut, and after one that an answer calls off at the last moment', async () => {
  const choices = ['c', 'b'].map((segmentId) => ({ text: segmentId, segmentId }));
  const story = {
    initialSegment: 'z',
    segments: {
      z: { startTimeMs: 18_000, endTimeMs: 19_000, defaultNext: 'a' },
      a: { startTimeMs: 0, endTimeMs: 3000 },
      b: { startTimeMs: 3000, endTimeMs: 16_000 },
      c: { startTimeMs: 16_000, endTimeMs: 18_000 },
    },
    momentsBySegment: { a: [choiceAt(0, choices)] },
  };
  const page = await openWith(
    await site.open(),
    filmWith('plain.mp4', { sounds: [{ ...ENGLISH, codec: 'aac' }] }),
    story,
  );
  await button(page, 'Start').waitFor();
  // The film crawls up to the cut, and the answer comes once the other video has been set going.
  await page.evaluate(`{
    const last = () => document.querySelector('[data-vote-option=b]:enabled');
    const pace = (rate) => (document.querySelector('[data-vote-video]').playbackRate = rate);
    addEventListener('timeupdate', ({ target }) => last() && target.currentTime > 1 && target.currentTime < 2.8 && ((target.currentTime = 2.85), pace(1 / 16)), true);
    addEventListener('play', ({ target }) => target.currentTime > 16 && last() && (last().click(), pace(1)), true);
  }`);
  await start(page);
  await expect.poll(async () => Math.floor(await filmSeconds(page))).toBe(4);
  await hears(page, 880);
  expect(
    await page
      .locator('video')
      .evaluateAll((all: HTMLVideoElement[]) =>
        all.filter(({ paused }) => !paused).map(({ volume }) => volume),
      ),
  ).toEqual([1]);
});

test('a decoder is fetched only for a film that needs one', async () => {
  const page = await site.open();
  const parts: string[] = [];
  page.on('request', (request) =>
    parts.push(...(/assets\/(decoder|ac3)\./.exec(request.url())?.slice(1) ?? [])),
  );
  await openWith(page, filmWith('plain.mp4', { sounds: [{ ...ENGLISH, codec: 'aac' }] }));
  await start(page);
  await hears(page, 880);
  expect(parts).toEqual([]);
  await page.reload();
  await openWith(page, surround());
  await expect.poll(() => parts).toEqual(['decoder', 'ac3']);
});

test('a decoder that cannot be loaded is reported in the lobby, with the command', async () => {
  const page = await site.open('', {}, (blank) => blank.route('**/assets/ac3.*', (route) => route.abort()));
  await openWith(page, surround());
  await expect
    .poll(() => alerts(page))
    .toMatch(/sound of film\.mkv could not be decoded.*ffmpeg -i "film\.mkv"/s);
});

test('a computer that cannot keep up says so, and offers the command', async () => {
  // Each packet of 32 ms takes a tenth of a second to reach the decoder.
  const page = await site.open('', {}, (blank) =>
    blank.addInitScript(`{
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (...message) { setTimeout(() => post.apply(this, message), 100) };
    }`),
  );
  await openWith(page, surround());
  await button(page, 'Start').click();
  await expect
    .poll(() => alerts(page))
    .toMatch(/cannot keep up.*ffmpeg -i "film\.mkv".* -c:v copy -c:a aac/s);
  await button(page, 'Close').click();
  expect(await alerts(page)).toBe('');
});

test('decoded sound that no hand started is offered, and plays at a click', async () => {
  copyFileSync(
    filmWith('film.mkv', { seconds: 80, sounds: [{ ...ENGLISH, codec: 'eac3' }] }),
    join(site.folder, 'film-mended.mkv'),
  );
  let offered: Promise<unknown> | undefined;
  // The script runs before any test call, each of which would count as a gesture.
  const page = await site.open(site.folderQuery(), {}, async (blank) => {
    await blank.addInitScript(`new MutationObserver(() => {
      document.querySelector('[data-vote-step]')?.click();
      if (document.body?.textContent.includes('Turn sound on')) console.log('offered');
    }).observe(document, { subtree: true, childList: true })`);
    offered = blank.waitForEvent('console', (line) => line.text() === 'offered');
  });
  await offered;
  await button(page, 'Turn sound on').click();
  await listenTo(page);
  await hears(page, 880);
});
