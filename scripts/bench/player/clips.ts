import { execFileSync } from 'node:child_process';
import type { Page } from 'playwright-core';
import { cleanUp } from '../../../tests/support/cleanup';
import { STRIPES_SHARE, largeFilm, mixedFilm } from './clips/films';
import { playWithPlayer, screenFor } from './cuts/play';
import { record } from './cuts/record';
import { score } from './cuts/score';

const CLIPS = 500;
const OPENINGS = 5;
const READ_MEMORY_EVERY = 100;

/** Runs in the page. It calls `onScene` at each cut, and takes the second option of each choice. */
const VIEWER = `{
  let shot;
  new MutationObserver(() => {
    document.querySelectorAll('[data-vote-option]:enabled')[1]?.click();
    const showing = document.querySelector('.showing');
    if (showing !== shot && (shot = showing)) window.onScene?.();
  }).observe(document.body, { subtree: true, childList: true, attributeFilter: ['class'] });
}`;

/**
 * A screencast follows the part of the screen that moves, and when a clip of another shape takes over it sends
 * nothing for 250 ms. This keeps the whole screen moving, too faintly to see.
 */
const STIR = `{
  const veil = document.body.appendChild(document.createElement('div'));
  veil.style.cssText = 'position: fixed; inset: 0; background: black; pointer-events: none';
  veil.animate({ opacity: [0.004, 0.02] }, { duration: 1000, iterations: Infinity });
}`;

async function cuts(): Promise<string> {
  const { folder, spans } = mixedFilm();
  const { page, site, token } = await screenFor(folder);
  await page.goto(`${site}/play/?folder=${token}`);
  await page.evaluate(VIEWER);
  await page.evaluate(STIR);
  return score(
    'Between unlike clips',
    await record(page, () => playWithPlayer(page), { share: STRIPES_SHARE }),
    spans,
  );
}

/** From the start of navigation, or from the moment that files were last chosen. */
const msUntilReady = (page: Page): Promise<number> =>
  page.evaluate(`new Promise(function look(done) {
    if (document.querySelector('[data-vote-step]')) done(Math.round(performance.now() - (window.chosenAt ?? 0)));
    else setTimeout(look, 10, done);
  })`);

async function residentMegabytes(page: Page): Promise<number> {
  const system = await page.context().browser()?.newBrowserCDPSession();
  const { processInfo = [] } = (await system?.send('SystemInfo.getProcessInfo')) ?? {};
  const ids = processInfo.map(({ id }) => id).join();
  const kilobytes = execFileSync('ps', ['-o', 'rss=', '-p', ids], { encoding: 'utf8' }).trim().split(/\s+/);
  return Math.round(kilobytes.reduce((sum, each) => sum + Number(each), 0) / 1024);
}

async function scale(): Promise<string[]> {
  const folder = largeFilm(CLIPS);
  const { page, site, token } = await screenFor(folder);
  const [served, chosen] = [[] as number[], [] as number[]];
  while (served.length < OPENINGS) {
    await page.goto(`${site}/play/`);
    await page.evaluate(`addEventListener('change', () => (window.chosenAt = performance.now()), true)`);
    await page.locator('input[webkitdirectory]').setInputFiles(folder);
    chosen.push(await msUntilReady(page));
    await page.goto(`${site}/play/?folder=${token}`, { waitUntil: 'commit' });
    served.push(await msUntilReady(page));
  }

  const readings: Promise<number>[] = [];
  let scenes = 0;
  await page.exposeFunction('onScene', () => {
    if (++scenes % READ_MEMORY_EVERY === 0) readings.push(residentMegabytes(page));
  });
  await page.evaluate(VIEWER);
  await playWithPlayer(page);
  return [
    `Lobby with ${CLIPS} clips, subtitle files and pictures, in ms: served ${served.join(', ')}; chosen ${chosen.join(', ')}`,
    `The whole browser's memory after each ${READ_MEMORY_EVERY} of ${scenes} scenes, in MB: ${(await Promise.all(readings)).join(', ')}`,
  ];
}

/** Films of clips: what reaches the screen at their cuts, and what 500 clips cost. */
export async function benchClips(): Promise<string[]> {
  const line = await cuts();
  await cleanUp();
  return [line, ...(await scale())];
}
