// Which track is heard, and sound that the player decodes when things go wrong.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listenTo, takeHeard } from '../../support/browser/ears';
import { alerts, button, menu, openWith, usePlayerSite } from '../../support/browser/player';
import { ENGLISH, FRENCH, ONE_SCENE, hears, start, surround } from '../../support/browser/sound';
import { filmWith, generatedVideo } from '../../support/media/video';

const site = usePlayerSite(['--autoplay-policy=document-user-activation-required']);

test.each([
  ['though the page is busy at the cut', 500],
  ['though the page is busy for longer than the next segment lasts', 3000],
])('each segment has its own sound and none from beyond it, %s', async (_, lateMs) => {
  // On the left, 440 Hz in the first segment and 880 Hz in the second. The right sounds only outside them.
  const sides = `0.3*sin(2*PI*t*if(lt(t,34),440,880))|0.3*sin(2*PI*t*2000)*not(lt(t,34)+between(t,40,42))`;
  const inputs = `-f lavfi -i color=s=160x90:r=5:d=50 -f lavfi -i aevalsrc='${sides}':s=48000:d=50`;
  // The first is long, because a busy machine takes seconds to start the decoder.
  const segments = {
    a: { startTimeMs: 0, endTimeMs: 33_980, defaultNext: 'b' },
    b: { startTimeMs: 40_040, endTimeMs: 41_980 },
  };
  const video = generatedVideo('tones.mkv', `${inputs} -g 5 -pix_fmt yuv420p -c:a eac3`.split(' '));
  const page = await openWith(await site.open(), video, {
    initialSegment: 'a',
    segments,
    momentsBySegment: {},
  });
  await start(page);
  await hears(page, 440);
  await page.evaluate(`(async () => {
    const video = document.querySelector('[data-vote-video]');
    video.currentTime = 31;
    while (video.currentTime < 32.5) await new Promise(requestAnimationFrame);
    for (const end = performance.now() + ${34_000 + lateMs} - video.currentTime * 1000; performance.now() < end; );
  })()`);
  await page.locator('[data-vote-state=ended]').waitFor();
  await hears(page, 0);
  const heard = await takeHeard(page);
  expect(heard.some(({ pitch }) => Math.abs(pitch - 880) < 20)).toBe(true);
  expect(heard.filter(({ levels }) => levels[1] > 0.01)).toEqual([]);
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
  await openWith(page, surround(), ONE_SCENE);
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
