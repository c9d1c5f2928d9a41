import { expect, test } from 'vitest';
import {
  alerts,
  button,
  menu,
  onVideo,
  openWith,
  pick,
  subtitlesOn,
  upload,
  usePlayerSite,
} from '../../support/browser/player';
import { twoDoors } from '../../support/media/player-stories';
import { filmWith, srtOf } from '../../support/media/video';

const site = usePlayerSite();

test.each([
  ['film.mkv', 'srt'],
  ['film.mp4', 'mov_text'],
])('subtitles inside %s are offered by language, and follow a cut', async (name, codec) => {
  const subtitles = [
    { codec, language: 'ger', text: srtOf([0, 14, 'Der Flur'], [14, 20, 'Der Keller']) },
    { codec, language: 'eng', text: srtOf([0, 14, 'The hall'], [14, 20, 'The cellar']) },
  ];
  const page = await openWith(await site.open(), filmWith(name, { subtitles }));
  expect(await menu(page, 'Subtitles')).toEqual(['Off', 'German', '*English']);
  expect(await page.getByLabel('Delay in seconds').isVisible()).toBe(false);
  await button(page, 'Start').click();
  await expect.poll(() => subtitlesOn(page)).toEqual(['The hall']);
  await button(page, 'Cellar').waitFor();
  await onVideo(page, 'video.pause()');
  await button(page, 'Cellar').click();
  await expect.poll(() => subtitlesOn(page)).toEqual(['The cellar']);
  for (const key of 'cc') await page.keyboard.press(key);
  await expect.poll(() => subtitlesOn(page)).toEqual(['Der Keller']);
});

test('entities and line breaks in subtitles are shown as what they stand for', async () => {
  const page = await openWith(await site.open(), filmWith('film.mp4', {}));
  const typed = 'caf&eacute; &#8217;&#x27;&hellip;<br>&constructor; &notice; &amp;lt; &lt;b&gt;';
  await pick(page, [upload('film.srt', srtOf([0, 20, typed]))]);
  await button(page, 'Start').click();
  await expect.poll(() => subtitlesOn(page)).toEqual(["café ’'…\n&constructor; &notice; &lt; <b>"]);
});

test('the player speaks the browser’s language, and takes the story in it; a change keeps the place', async () => {
  const page = await site.open('', { locale: 'de-AT' });
  await pick(page, [
    upload('story-de.json', twoDoors(['Garten', 'Keller'])),
    upload('story-en.json', twoDoors()),
    upload('story-fr.json', twoDoors(['Jardin', 'Cave'])),
  ]);
  await pick(page, [filmWith('film.mp4', {})]);
  expect(await menu(page, 'Entscheidungen')).toEqual(['*Deutsch', 'Englisch', 'Französisch']);
  expect([await page.locator('html').getAttribute('lang'), await alerts(page)]).toEqual(['de', '']);
  await button(page, 'Starten').click();
  // Paused, because the cellar lasts only five seconds.
  await button(page, 'Keller').waitFor();
  await onVideo(page, 'video.pause()');
  await button(page, 'Keller').click();
  await button(page, 'Ton und Untertitel').click();
  await page.getByLabel('Entscheidungen').selectOption('Französisch');
  await button(page, 'Eine Entscheidung zurück').click();
  await button(page, 'Cave').waitFor();
});
