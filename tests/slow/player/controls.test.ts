// The player's controls, and what it remembers.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { button, filmSeconds, onVideo, skipToChoice, usePlayerSite } from '../../support/browser/player';
import { lineCount } from '../../support/browser/story';

const site = usePlayerSite(['--autoplay-policy=document-user-activation-required']);

async function started(prepare?: (page: Page) => Promise<unknown>): Promise<Page> {
  const page = await site.open(site.folderQuery(), {}, prepare);
  await button(page, 'Start').click();
  return page;
}

test('a Start that no hand pressed plays muted and offers sound', async () => {
  let muted: Promise<unknown> | undefined;
  // The script runs before any test call, each of which would count as a gesture.
  const page = await site.open('?demo', {}, async (blank) => {
    await blank.addInitScript(`new MutationObserver(() => {
      document.querySelector('[data-vote-step]')?.click();
      if (document.querySelector('[data-vote-video]')?.muted) console.log('muted');
    }).observe(document, { subtree: true, childList: true })`);
    muted = blank.waitForEvent('console', (line) => line.text() === 'muted');
  });
  await muted;
  await expect.poll(() => filmSeconds(page)).toBeGreaterThan(0.1);
  await button(page, 'Turn sound on').click();
  expect(await onVideo(page, '[video.muted, video.paused]')).toEqual([false, false]);
});

test('volume, full screen, pause and restart', async () => {
  const page = await started();
  await page.getByLabel('Volume').fill('0.5');
  await button(page, 'Mute').click();
  expect(await onVideo(page, '[video.volume, video.muted]')).toEqual([0.5, true]);
  await button(page, 'Full screen').click();
  await expect
    .poll(() => page.evaluate(`document.fullscreenElement === document.documentElement`))
    .toBe(true);
  await button(page, 'Lift').click();
  await button(page, 'Skip to the next choice').click();
  await button(page, 'Lamp').waitFor();
  await button(page, 'Restart').click();
  await page.keyboard.press(' ');
  await button(page, 'Play').waitFor();
  await expect.poll(() => filmSeconds(page)).toBeLessThan(10);
  expect(await onVideo(page, '[video.volume, video.muted, video.paused]')).toEqual([0.5, true, true]);
});

test('the place is offered on return, and a damaged one is set aside', async () => {
  const page = await started();
  await button(page, 'Lift').click();
  await skipToChoice(page);
  await page.reload();
  await button(page, 'Resume').waitFor();
  expect(await page.locator('[data-vote-step]').count()).toBe(1);
  await button(page, 'Resume').click();
  await button(page, 'Lamp').waitFor();
  expect(await button(page, 'Back one choice').isEnabled()).toBe(true);

  await page.goto(site.url('/play/'));
  await page.evaluate(`for (const key of Object.keys(localStorage)) localStorage[key] = '{"version":1'`);
  await page.goto(site.url(`/play/${site.folderQuery()}`));
  await page.getByText('The saved place was damaged').waitFor();
  await button(page, 'Start').waitFor();
});

test('blocked storage does not stop the film', async () => {
  const page = await started((blank) =>
    blank.addInitScript(
      `Object.defineProperty(window, 'localStorage', { get() { throw new Error('denied') } })`,
    ),
  );
  await page.getByText('Your place cannot be saved').waitFor();
  await button(page, 'Lift').click();
  await skipToChoice(page);
  expect(await button(page, 'Lamp').isEnabled()).toBe(true);
});

test('subtitles: tracks, size, delay, and off, all remembered', async () => {
  const page = await started();
  const shown = (): Promise<string[]> => page.locator('.subtitles p').allTextContents();
  const height = async (): Promise<number> => (await page.locator('.subtitles p').boundingBox())?.height ?? 0;
  await expect.poll(shown).toEqual(['Who is there?']);
  await page.keyboard.press('c');
  await expect.poll(shown).toEqual(['Qui est là, à côté de la fenêtre ?']);

  await button(page, 'Sound and subtitles').click();
  await page.getByText('Size and delay').click();
  const normal = await height();
  await page.getByLabel('Size').fill('1.5');
  expect(await height()).toBeGreaterThan(normal * 1.4);
  await page.getByLabel('Delay in seconds').fill('200');
  await expect.poll(shown).toEqual([]);

  await page.reload();
  const track = page.getByLabel('Subtitles', { exact: true });
  const values = [track, page.getByLabel('Size'), page.getByLabel('Delay in seconds')].map((each) =>
    each.inputValue(),
  );
  expect(await Promise.all(values)).toEqual(['film.fr.srt', '1.5', '200']);
  await track.selectOption('Off');
  await page.reload();
  expect(await track.inputValue()).toBe('');
});

test("on a television, an option's picture makes room rather than break a word", async () => {
  const page = await site.open('?demo', { viewport: { width: 1920, height: 1080 } });
  await button(page, 'Start').click();
  await skipToChoice(page);
  await button(page, 'Ring the bell').click();
  const moustache = button(page, 'Moustache');
  await moustache.locator('img').waitFor({ timeout: 60_000 });
  expect(await lineCount(moustache.locator('span'))).toBe(1);
});
