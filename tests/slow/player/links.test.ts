// Links and the starter shelf, in a browser: what only real CORS, cookies and video elements can show.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { seriousFindings } from '../../support/browser/axe';
import { startPageHost } from '../../support/browser/page-host';
import { labelsOn, option, vote } from '../../support/browser/phones';
import { alerts, button, skipToChoice, usePlayerSite } from '../../support/browser/player';
import { scratchFolder } from '../../support/cleanup';
import { shoot } from '../../support/media/footage';
import { zipOf } from '../../support/media/zip';
import { halfOf, hostedFilm, serveFilms, type Hosted } from '../../support/network/film-host';

const site = usePlayerSite();
const opening = (link: string): string => `?open=${encodeURIComponent(link)}`;

const STORY = `:: Start\n<video src="start.mp4#t=2,4"></video>\n[[Left]]\n[[Right]]
:: Left\n[[Up]]\n[[Down]]\n:: Right\n:: Up\n[[Far]]\n:: Down\n:: Far`;
const STILL = '<svg xmlns="http://www.w3.org/2000/svg" width="16" height="9"/>';

function film(): Hosted {
  const clip = readFileSync(shoot(join(scratchFolder(), 'clip.mp4'), { seconds: 5 }));
  const files = { 'story.twee': STORY, 'start.mp4': clip, 'Left.svg': STILL, 'Far.mp4': clip };
  return hostedFilm('films/ferry/', '<b>Ferry</b>', files, { picture: 'film/left.svg' });
}

async function paste(page: Page, text: string): Promise<void> {
  await page.locator('[data-vote-player]').evaluate((player, link) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', link);
    player.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);
}

test.each([true, false])(
  'a film on another site starts before the rest is fetched, sends no cookie, and keeps its place (ranges: %s)',
  async (ranges) => {
    // Cookies go by host and not by port, so this one would be sent with any ordinary request.
    const host = await serveFilms(film(), { ranges });
    const page = await site.open('', {}, (tab) =>
      tab.context().addCookies([{ name: 'id', value: '7', url: host.at('') }]),
    );
    await page.getByLabel('Link to a film').fill(host.at('films/ferry'));
    await page.keyboard.press('Enter');
    await page.getByRole('heading', { name: '<b>Ferry</b>' }).waitFor();
    await page.getByText(`From ${host.host}`).waitFor();
    await page.locator('[data-vote-step]').click();
    await button(page, 'Left').waitFor();
    // The clip is trimmed, so it had to be sought in.
    expect(
      await page.locator('video.shot.showing').evaluate((video: HTMLVideoElement) => video.currentTime),
    ).toBeGreaterThanOrEqual(2);
    await button(page, 'Left').click();
    await button(page, 'Up').waitFor();
    await page.locator('img.shot.showing').waitFor();
    expect(host.asked()).not.toContain('films/ferry/film/far.mp4');
    await page.reload();
    await button(page, 'Resume').click();
    await button(page, 'Up').waitFor();
    expect(host.requests.filter(({ headers }) => headers.cookie ?? headers.referer)).toEqual([]);
  },
);

test('a host without CORS is named, with its download, and a slow one can be cancelled', async () => {
  const zip = zipOf({ 'story.twee': STORY });
  const closed = await serveFilms({ 'ferry.zip': zip }, { cors: false, name: 'films.test' });
  const page = await site.open(opening(closed.at('ferry.zip')));
  await expect.poll(() => alerts(page)).toContain(`${closed.host} does not let other sites read this`);
  expect(await seriousFindings(page)).toEqual([]);
  const saving = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download it' }).click();
  expect((await saving).suggestedFilename()).toBe('ferry.zip');

  const slow = await serveFilms({ 'ferry.zip': halfOf(Buffer.concat([zip, Buffer.alloc(1e5)]), 'hang') });
  await paste(page, slow.at('ferry.zip'));
  await page.getByText('50%').waitFor();
  await button(page, 'Cancel').click();
  await page.getByRole('progressbar').waitFor({ state: 'detached' });
  expect(await alerts(page)).toBe('');
});

test('a web story from a dropped link runs without the site’s origin', async () => {
  const host = await serveFilms({
    'tale.zip': zipOf({ 'index.html': '<body><script>document.body.append(origin)</script>' }),
  });
  const page = await site.open();
  await page.locator('[data-vote-player]').waitFor();
  const session = await page.context().newCDPSession(page);
  const data = { items: [{ mimeType: 'text/uri-list', data: host.at('tale.zip') }], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, x: 200, y: 20, data });
  await button(page, 'Start').click();
  await page.frameLocator('[data-vote-story]').getByText('null').waitFor();
});

test('another site opens the starter shelf', async () => {
  const page = await site.open(opening(site.url('/play/').replace('127.0.0.1', 'other.test')));
  await page.getByRole('button', { name: 'Piece of Cake' }).click();
  await button(page, 'Start').click();
  await page.locator('.subtitles p').waitFor();
  await skipToChoice(page);
  expect(await alerts(page)).toBe('');
});

test('a party opens on the starter shelf, votes for a title, and only then loads it', async () => {
  const party = await startPageHost();
  const asked: string[] = [];
  party.context.on('request', (request) => asked.push(new URL(request.url()).pathname));
  const screen = await party.open('/play/?party');
  const [phone] = await party.join(screen, 1);
  await phone.getByRole('button', { name: 'Vote on what to watch' }).click();
  await option(phone, 'Piece of Cake').locator('img').waitFor();
  const titles = await labelsOn(phone);
  const cards = await screen.locator('[data-vote-option]:has(img)').allInnerTexts();
  expect(cards).toEqual(Array(3).fill(expect.stringMatching(/About \d+ min/)));
  expect(asked.filter((path) => /^\/play\/(demo|starter)\/.*(?<!\.jpg)$/.test(path))).toEqual([]);

  await vote(phone, titles[1]);
  await screen.getByRole('heading', { name: titles[1] }).waitFor();
  await phone.getByRole('button', { name: 'Back to the shelf' }).click();
  await expect.poll(() => labelsOn(phone)).toEqual(titles);
});
