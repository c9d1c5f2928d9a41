import type { Page } from 'playwright-core';
import { FRAME_MS, SPANS, makeFilmFolder } from './cuts/film';
import { playWithPlayer, screenFor } from './cuts/play';
import { record } from './cuts/record';
import { score } from './cuts/score';

/** The usual way: one element, seeked when a timeupdate finds it past the segment's end. */
async function playWithPlainSeeks(page: Page, url: string): Promise<void> {
  const times = SPANS.map(({ first, last }) => [first, last + 1].map((frame) => (frame * FRAME_MS) / 1000));
  await page.evaluate(`new Promise((done) => {
    const times = ${JSON.stringify(times)};
    const video = Object.assign(document.createElement('video'), { src: ${JSON.stringify(url)} });
    video.style.cssText = 'display: block; width: 100vw; height: 100vh';
    document.body.replaceChildren(video);
    video.ontimeupdate = () => {
      if (times.length === 0 || video.currentTime < times[0][1]) return;
      times.shift();
      if (times.length > 0) video.currentTime = times[0][0] + 0.003;
      else done();
    };
    video.play();
  })`);
}

/** Plays the same hundred jumps in the player and with plain seeks, and scores what reached the screen. */
export async function benchCuts(): Promise<string[]> {
  const { page, site, token } = await screenFor(makeFilmFolder());
  await page.goto(`${site}/play/?folder=${token}`);
  const player = await record(page, () => playWithPlayer(page));
  await page.goto(`${site}/play/`);
  const plain = await record(page, () => playWithPlainSeeks(page, `/folder/${token}/frames.mp4`));
  return [score('Player', player, SPANS), score('Plain seek on timeupdate', plain, SPANS)];
}
