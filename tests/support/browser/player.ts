import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { startRelay } from '../../../relay/server';
import { ROOT } from '../../../scripts/bootstrap/dependencies.mjs';
import { launchHearingBrowser } from './ears';
import { SAMPLE, bytesOf, twoDoors } from '../media/player-stories';
import { blankVideo } from '../media/video';

export { onVideo } from './on-video';

const LAMP =
  '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="90"><circle cx="45" cy="45" r="40" fill="gold"/></svg>';

function writeSampleFilm(folder: string): void {
  mkdirSync(join(folder, 'art'));
  copyFileSync(blankVideo('film.mp4', 80, 5), join(folder, 'film.mp4'));
  const srt = (text: string): string => `1\n00:00:00,000 --> 00:01:19,000\n${text}\n`;
  const files = {
    'map.json': bytesOf(SAMPLE.map),
    'moments.json': bytesOf(SAMPLE.moments),
    'art/lamp.svg': LAMP,
    'film.en.srt': srt('<i>Who</i> is there?'),
    'film.fr.srt': Buffer.from(srt('Qui est là, à côté de la fenêtre ?'), 'latin1'),
    'unrelated.json': '{"name": "not a story"}',
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
}

export interface PlayerSite {
  /** Holds the sample film, and is what `?folder=` serves. */
  folder: string;
  folderQuery(): string;
  url(path: string): string;
  /** A page in a browser profile of its own. `prepare` runs before it loads. */
  open(
    query?: string,
    options?: BrowserContextOptions,
    prepare?: (page: Page) => Promise<unknown>,
  ): Promise<Page>;
}

/** A server and a browser for one test file. Each test fails on an uncaught error or a breach of the CSP. */
export function usePlayerSite(browserArgs: string[] = []): PlayerSite {
  const folder = mkdtempSync(join(tmpdir(), 'player-'));
  const errors: string[] = [];
  let relay: Awaited<ReturnType<typeof startRelay>>;
  let browser: Browser;

  beforeAll(async () => {
    writeSampleFilm(folder);
    relay = await startRelay({ hosts: ['127.0.0.1'], port: 0, webRoot: join(ROOT, 'dist/web'), folder });
    browser = await launchHearingBrowser(browserArgs);
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await relay?.close();
    rmSync(folder, { recursive: true });
  });

  const url = (path: string): string => `http://127.0.0.1:${relay.port}${path}`;
  return {
    folder,
    url,
    folderQuery: () => `?folder=${relay.folderToken}`,
    async open(query = '', options = {}, prepare) {
      const page = await (
        await browser.newContext({ viewport: { width: 640, height: 400 }, ...options })
      ).newPage();
      page.on('pageerror', (error) => errors.push(String(error)));
      page.on('console', (line) => /Content Security Policy/.test(line.text()) && errors.push(line.text()));
      await prepare?.(page);
      await page.goto(url(`/play/${query}`));
      return page;
    },
  };
}

export const button = (page: Page, name: string): Locator => page.getByRole('button', { name, exact: true });

export const alerts = async (page: Page): Promise<string> =>
  (await page.getByRole('alert').allTextContents()).join('\n');

type Upload = { name: string; mimeType: string; buffer: Buffer };

export const upload = (name: string, content: unknown): Upload => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.isBuffer(content) ? content : bytesOf(content),
});

/** Gives files to the lobby's "Choose files". */
export const pick = (page: Page, files: string[] | Upload[]): Promise<void> =>
  page.locator('input[type=file]:not([webkitdirectory])').setInputFiles(files);

/** Drags a folder onto the page, as from a file manager. */
export async function drop(page: Page, folder: string): Promise<void> {
  await page.locator('[data-vote-player]').waitFor();
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, x: 200, y: 200, data });
}

export const filmSeconds = (page: Page): Promise<number> =>
  page.evaluate(() => document.querySelector<HTMLVideoElement>('[data-vote-video]')?.currentTime ?? NaN);

/** Skips ahead, and waits for options, a keypad or the end screen. */
export async function skipToChoice(page: Page): Promise<void> {
  const next = page.locator('[data-vote-option]:enabled, [data-vote-digit]:enabled, [data-vote-state=ended]');
  await page.keyboard.press('n');
  await next.first().waitFor();
}

/** Opens a video with a story, in the lobby. */
export async function openWith(page: Page, video: string, story: unknown = twoDoors()): Promise<Page> {
  await pick(page, [upload('story.json', story)]);
  await pick(page, [video]);
  return page;
}

/** The options of a menu, with a star before the one selected. */
export const menu = (page: Page, label: string): Promise<string[]> =>
  page
    .getByLabel(label, { exact: true })
    .evaluate((select: HTMLSelectElement) =>
      [...select.options].map(({ selected, text }) => (selected ? '*' : '') + text),
    );

export const subtitlesOn = (page: Page): Promise<string[]> => page.locator('.subtitles p').allTextContents();
