// What the tab plays is listened to, whether the browser or the player decodes it.
import { expect, test } from 'vitest';
import { NO_VOTE_MATTERS } from '../../../stories/engine/votes-matter';
import { alerts, button, menu, onVideo, openWith, usePlayerSite } from '../../support/browser/player';
import { ENGLISH, ONE_SCENE, hears, start, surround } from '../../support/browser/sound';
import { filmWith } from '../../support/media/video';

const site = usePlayerSite(['--autoplay-policy=document-user-activation-required']);

test('E-AC-3 plays in the browser’s language, follows the controls, and the choice is remembered', async () => {
  const page = await openWith(await site.open(), surround(), ONE_SCENE);
  expect([await menu(page, 'Sound'), await alerts(page)]).toEqual([['French', '*English'], NO_VOTE_MATTERS]);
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
  await openWith(page, surround('other.mp4', 'ac3'), ONE_SCENE);
  expect(await menu(page, 'Sound')).toEqual(['*French', 'English']);
  await start(page);
  await hears(page, 440);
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
