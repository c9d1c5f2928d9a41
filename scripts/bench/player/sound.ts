import { setTimeout as delay } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { cleanUp } from '../../../tests/support/cleanup';
import { listenTo, takeHeard } from '../../../tests/support/browser/ears';
import { record } from './cuts/record';
import { onVideo } from '../../../tests/support/browser/on-video';
import { CODECS, CUTS, FINALE_MS, SLOT_MS, makeFilm, type CodecName } from './sound/film';
import { beepsIn, lateness, scoreCuts } from './sound/score';
import { openFilm } from './sound/screen';

const REPEATS = 3;

/** Each is done between two beeps, and the next beep is timed. */
const UPSETS: Record<string, (page: Page) => Promise<unknown>> = {
  'at the end of five hours': async () => {},
  async 'after a pause'(page) {
    await page.keyboard.press('k');
    await delay(200);
    await page.keyboard.press('k');
  },
  async 'after a hold'(page) {
    await onVideo(page, 'video.pause()');
    await delay(700);
    await onVideo(page, 'video.play()');
  },
  'after a seek': (page) => onVideo(page, `video.currentTime += ${(5.3 * SLOT_MS) / 1000}`),
};

// These wait inside the page: polling from outside would take processor time from what is being measured.
const until = (page: Page, condition: string): Promise<unknown> =>
  page.evaluate(`new Promise(function look(done) {
    const ms = document.querySelector('[data-vote-video]').currentTime * 1000;
    if (${condition}) done();
    else setTimeout(look, 40, done);
  })`);
const justAfterBeep = (page: Page): Promise<unknown> => until(page, `Math.abs(ms % ${SLOT_MS} - 650) < 100`);

async function measure(codec: CodecName): Promise<string[]> {
  const { page } = await openFilm(makeFilm(codec, CUTS));
  await page.evaluate(`{
    document.styleSheets[0].insertRule('.screen, .film { opacity: 0 !important }');
    new MutationObserver(() => document.querySelectorAll('[data-vote-option]:enabled')[1]?.click())
      .observe(document.body, { subtree: true, childList: true });
  }`);
  await listenTo(page);
  const upsets: { name: string; atMs: number }[] = [];
  let startedAt = 0;
  const sightings = await record(page, async () => {
    await delay(1000);
    startedAt = Date.now();
    await page.locator('[data-vote-step]').click();
    await until(page, `ms >= ${FINALE_MS}`);
    for (const [name, upset] of Object.entries(UPSETS))
      for (let count = 0; count < REPEATS; count++) {
        await justAfterBeep(page);
        await upset(page);
        upsets.push({ name, atMs: Date.now() });
        await delay(400);
      }
    await justAfterBeep(page);
  });
  const heard = (await takeHeard(page)).filter(({ atMs }) => atMs > startedAt);
  const beeps = beepsIn(heard, sightings);
  const after = (wanted: string): typeof beeps =>
    upsets
      .filter(({ name }) => name === wanted)
      .flatMap(({ atMs }) => beeps.find((beep) => beep.atMs > atMs) ?? []);
  return [
    `sound behind picture, after each of ${CUTS} cuts: ${lateness(beeps.slice(1, CUTS + 1))}`,
    ...Object.keys(UPSETS).map((name) => `sound behind picture, ${name}: ${lateness(after(name))}`),
    ...scoreCuts(heard, beeps),
  ];
}

/** Sound that the player decodes beside the browser's own, by what reaches the screen and the loudspeakers. */
export async function benchSound(): Promise<string[]> {
  const lines = [];
  for (const codec of Object.keys(CODECS) as CodecName[]) {
    lines.push(codec, ...(await measure(codec)).map((line) => `  ${line}`));
    await cleanUp();
  }
  return lines;
}
