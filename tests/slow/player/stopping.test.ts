import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { record } from '../../../scripts/bench/player/cuts/record';
import { button, filmSeconds, pick, upload, usePlayerSite } from '../../support/browser/player';
import { generatedVideo } from '../../support/media/video';

const site = usePlayerSite();

test('a page too busy to pause shows nothing of the scene after an ending, and rests on its last frame', async () => {
  // Dark grey up to the ending and white after it. The recorder reads white as a frame with every bit set.
  const scenes = `color=s=160x100:r=25:d=20,geq=lum='if(lt(T,4),90,235)':cb=128:cr=128`;
  const video = generatedVideo('scenes.mp4', `-f lavfi -i ${scenes} -g 10 -pix_fmt yuv420p`.split(' '));
  const story = {
    initialSegment: 'a',
    segments: { a: { startTimeMs: 0, endTimeMs: 4000 } },
    momentsBySegment: {},
  };
  const page = await site.open();
  await pick(page, [upload('scenes.mp4', readFileSync(video)), upload('story', story)]);
  await button(page, 'Start').waitFor();
  // No screen is drawn over the picture, so that the recorder would see a white one.
  await page.evaluate(`document.styleSheets[0].insertRule('.screen, .film { opacity: 0 !important }')`);
  const sightings = await record(page, async () => {
    await button(page, 'Start').click();
    await page.evaluate(`(async () => {
      const video = document.querySelector('[data-vote-video]');
      while (video.currentTime < 1.5) await new Promise(requestAnimationFrame);
      for (const end = performance.now() + 3500; performance.now() < end; );
    })()`);
    await page.locator('[data-vote-state=ended]').waitFor();
    await expect.poll(() => filmSeconds(page)).toBeLessThan(4);
  });
  expect(new Set(sightings.flatMap(({ frame }) => frame ?? []))).toEqual(new Set([0]));
  expect(await filmSeconds(page)).toBeGreaterThan(3.9);
});
