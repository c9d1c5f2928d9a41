// One title after another in the same page.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { FORK, card } from '../../support/browser/clips';
import { forkPage } from '../../support/browser/page-host';
import { button, drop, subtitlesOn, usePlayerSite } from '../../support/browser/player';
import { shoot } from '../../support/media/footage';
import { writeFiles } from '../../support/media/twine-film';

const site = usePlayerSite();
const ROOMY = { viewport: { width: 1280, height: 720 } };

const srt = (text: string): string => `1\n00:00:00,000 --> 00:10:00,000\n${text}\n`;
const loose = (name: string, content: string): string => join(writeFiles({ [name]: content }), name);
const idOn = (page: Page) => page.locator('[data-vote-player]').getAttribute('data-vote-showing');
const titled = (page: Page, name: string) => page.getByRole('heading', { name, exact: true }).waitFor();

function twineFilm(title: string): string {
  const clip = readFileSync(shoot(join(writeFiles({}), 'a.mp4')));
  const story = `:: StoryTitle\n${title}\n${FORK}`;
  return writeFiles({ 'story.twee': story, 'Start.mp4': clip, 'Start.en.srt': srt(title) });
}

test('every kind of title follows every other without a page load, and leaves nothing behind', async () => {
  const page = await site.open(site.folderQuery(), ROOMY);
  let loads = 0;
  page.on('load', () => loads++);
  const ids = new Set<string | null>();
  async function start(title: string) {
    await titled(page, title);
    ids.add(await idOn(page));
    await page.locator('[data-vote-step]').click();
  }

  await start('The Cellar');
  await drop(page, twineFilm('Ferry'));
  await button(page, 'Keep watching').click();
  await drop(page, twineFilm('Ferry'));
  await page.getByRole('alertdialog', { name: 'Stop “The Cellar” and open “Ferry”?' }).waitFor();
  await button(page, 'Stop and open').click();
  await start('Ferry');
  await button(page, 'Right').click();
  await button(page, 'Open another film').and(page.locator('.screen button')).waitFor();

  await drop(page, loose('Tale.html', forkPage('')));
  await start('Tale');
  expect(await page.locator('video').count()).toBe(0);
  await button(page, 'Close the story').click();
  await page.getByText('Add or change files').click();
  await page.getByRole('link', { name: 'Watch the demo' }).click();
  await page.getByText('Open a film of your own').waitFor();
  ids.add(await idOn(page));
  await button(page, 'Start').click();

  await button(page, 'Open another film').click();
  await button(page, 'Stop and open').click();
  await titled(page, 'Open a film');
  expect(await idOn(page)).toBeNull();
  await button(page, 'Open “The Cellar”').click();
  await button(page, 'Resume').waitFor();
  ids.add(await idOn(page));
  expect([loads, ids.size, ids.has(null)]).toEqual([0, 5, false]);
});

test('a title can be dropped on a web story, whose frame would otherwise take the drop', async () => {
  const page = await site.open('', ROOMY);
  await drop(page, loose('Tale.html', forkPage('')));
  await button(page, 'Start').click();
  await page.frameLocator('[data-vote-story]').getByText('Two paths lead away.').waitFor();
  const session = await page.context().newCDPSession(page);
  const drag = { x: 200, y: 200, data: { items: [], files: [site.folder], dragOperationsMask: 1 } };
  await expect
    .poll(async () => {
      for (const type of ['dragEnter', 'dragOver'] as const)
        await session.send('Input.dispatchDragEvent', { type, ...drag });
      return page.locator('.player.dragging').count();
    })
    .toBe(1);
  await session.send('Input.dispatchDragEvent', { type: 'drop', ...drag });
  await button(page, 'Stop and open').click();
  await titled(page, 'The Cellar');
});

test('a subtitle delay stays with its film', async () => {
  const page = await site.open('', ROOMY);
  async function delayOf(title: string) {
    await drop(page, twineFilm(title));
    await titled(page, title);
    await page.getByText('Size and delay').click();
    return page.getByLabel('Delay in seconds');
  }
  await (await delayOf('Ferry')).fill('2.5');
  expect(await (await delayOf('Bridge')).inputValue()).toBe('0');
  expect(await (await delayOf('Ferry')).inputValue()).toBe('2.5');
});

test.each([
  ['one video', () => site.folder, ['other.de.srt', 'film.en.srt']],
  ['clips', () => twineFilm('Ferry'), ['Start.de.srt', 'named after no scene.srt']],
])('subtitles dropped on a paused film of %s show, and nothing else changes', async (_, film, names) => {
  const page = await site.open('', ROOMY);
  await drop(page, film());
  await button(page, 'Start').click();
  const choice = page.locator('[data-vote-choice]');
  await choice.waitFor();
  await page.keyboard.press('k');
  await page.getByText('Paused').waitFor();
  const state = async () => [
    await idOn(page),
    await choice.getAttribute('data-vote-choice'),
    await page.locator('[data-vote-video]').evaluate((video: HTMLVideoElement) => video.paused),
  ];
  const before = await state();
  for (const name of names) {
    await drop(page, loose(name, srt(name)));
    await expect.poll(() => subtitlesOn(page)).toEqual([name]);
  }
  expect(await state()).toEqual(before);
});

test('a dropped shelf is a click away during a film, whose place is kept', async () => {
  const page = await site.open('', ROOMY);
  await drop(page, writeFiles({ 'One/story.twee': FORK, 'Two/index.html': forkPage('') }));
  await button(page, 'One').click();
  await button(page, 'Start').click();
  await card(page, 'Which way?');
  await button(page, 'Back to the shelf').click();
  await button(page, 'One Begun').waitFor();
  expect([await idOn(page), await page.locator('video').count()]).toEqual([null, 0]);
});
