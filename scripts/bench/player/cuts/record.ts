import type { Page } from 'playwright-core';
import { pixelsOf, screencast } from '../screencast';
import { BITS, STRIPE_LEVELS } from './film';

/** A picture that reached the screen. `frame` is undefined when it was black. */
export interface Sighting {
  atMs: number;
  frame?: number;
}

function frameNumber(stripes: Uint8Array): number | undefined {
  if (stripes.some((level) => level < STRIPE_LEVELS.black)) return undefined;
  return stripes.reduce((number, level, bit) => number + (level > STRIPE_LEVELS.one ? 2 ** bit : 0), 0);
}

/**
 * What the browser composited while `play` ran. It asks the screen, and trusts no video element.
 * The stripes fill `share` of the screen's width, around its middle, and are read at `row` of its height.
 */
export async function record(
  page: Page,
  play: () => Promise<void>,
  { share = 1, row = 0.05 } = {},
): Promise<Sighting[]> {
  const shots = await screencast(page, play, { quality: 60, maxWidth: 320, maxHeight: 180 });
  const filter = `crop=iw*${share}:2:(iw-ow)/2:ih*${row},scale=${BITS}:1:flags=neighbor`;
  const levels = pixelsOf(shots, `-vf ${filter} -pix_fmt gray`);
  return shots
    .map(({ atMs }, index) => ({
      atMs,
      frame: frameNumber(levels.subarray(index * BITS, (index + 1) * BITS)),
    }))
    .sort((a, b) => a.atMs - b.atMs)
    .filter(({ frame }, index, all) => index === 0 || frame !== all[index - 1]?.frame);
}
