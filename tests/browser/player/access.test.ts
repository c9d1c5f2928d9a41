import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { seriousFindings } from '../../support/browser/axe';
import { button, pick, skipToChoice, upload, usePlayerSite } from '../../support/browser/player';
import { choiceAt, segmentMap } from '../../support/media/player-stories';

const site = usePlayerSite();

/** Controls and text that stick out sideways, or lie outside the given share of the window. */
function outside(page: Page, selector: string, area = { top: -Infinity, right: 1 }): Promise<string[]> {
  return page.locator(selector).evaluateAll(
    (elements, { top, right }) =>
      elements
        .filter((element) => {
          const box = element.getBoundingClientRect();
          return (
            box.width > 1 && (box.left < 0 || box.right > innerWidth * right || box.top < innerHeight * top)
          );
        })
        .map((element) => `${element.tagName} ${element.textContent}`),
    area,
  );
}

const CONTENT = 'button, input, select, h1, h2, p, li, a';

/** Goes through every screen of the sample film, paused at each choice so that `inspect` can take its time. */
async function tour(page: Page, inspect: (screen: 'panel' | 'film') => Promise<void>): Promise<void> {
  async function pausedAt(name: string): Promise<void> {
    await button(page, name).waitFor();
    await page.keyboard.press('k');
    await inspect('film');
  }
  await pick(page, [upload('broken.sup', 'PG')]);
  await page.getByRole('alert').waitFor();
  await inspect('panel');
  await page.locator('input[webkitdirectory]').setInputFiles(site.folder);
  await button(page, 'Start').waitFor();
  await inspect('panel');
  await button(page, 'Start').click();
  await pausedAt('Lift');
  await button(page, 'Sound and subtitles').click();
  await page.getByText('Size and delay').click();
  await inspect('film');
  await page.keyboard.press('Escape');
  await button(page, 'Lift').click();
  await page.keyboard.press('k');
  await skipToChoice(page);
  await pausedAt('Lamp');
  await button(page, 'Lamp').click();
  await page.keyboard.press('k');
  await pausedAt('7');
  for (const digit of '7707') await button(page, digit).click();
  await skipToChoice(page);
  await inspect('panel');
}

test('no screen has a serious axe finding, or uses the space left to the extension', async () => {
  const page = await site.open('', { viewport: { width: 960, height: 540 }, reducedMotion: 'reduce' });
  await tour(page, async (screen) => {
    expect(await seriousFindings(page)).toEqual([]);
    const area = screen === 'panel' ? { top: -Infinity, right: 0.6 } : { top: 0.12, right: 1 };
    expect(await outside(page, screen === 'panel' ? CONTENT : 'button, .subtitles p', area)).toEqual([]);
  });
});

test('every screen works 320 px wide with text at 200%', async () => {
  const page = await site.open('', { viewport: { width: 320, height: 640 } });
  await page.evaluate(`document.documentElement.style.fontSize = '200%'`);
  await tour(page, async () => expect(await outside(page, CONTENT)).toEqual([]));
});

test('markup stays text, any script reads its own way, and an unsafe picture is dropped', async () => {
  const markup = '<img src=x onerror="document.title=1">';
  const labels = [markup, 'افتح الباب', '扉を開ける', '👩‍👩‍👧 🎂'];
  const image = { styles: { backgroundImage: 'url(javascript:alert(1))' } };
  const story = {
    ...segmentMap('a'),
    title: markup,
    momentsBySegment: {
      a: [
        choiceAt(
          0,
          labels.map((text) => ({ text, image })),
          { uiHideMS: 9900 },
        ),
      ],
    },
    choicePointNavigatorMetadata: { choicePointsMetadata: { choicePoints: { a: { description: markup } } } },
  };
  const page = await site.open();
  const video = upload('film.mp4', readFileSync(join(site.folder, 'film.mp4')));
  await pick(page, [
    video,
    upload('story', story),
    upload('a.vtt', `WEBVTT\n\n00:00.000 --> 00:10.000\n${markup}`),
  ]);
  await button(page, 'Start').click();
  await page.keyboard.press('k');
  await expect
    .poll(() => page.locator('h1, h2, .subtitles p').allTextContents())
    .toEqual([markup, markup, markup]);
  expect(await page.locator('[data-vote-option]').allInnerTexts()).toEqual(labels);
  expect(await page.locator('[data-vote-option] :dir(rtl)').allInnerTexts()).toEqual([labels[1]]);
  expect(await page.locator('img, [data-vote-image]').count()).toBe(0);
});
