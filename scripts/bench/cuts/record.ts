import { execFileSync } from 'node:child_process';
import type { Page } from 'playwright-core';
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
 * The stripes fill `share` of the screen's width, around its middle.
 */
export async function record(page: Page, play: () => Promise<void>, share = 1): Promise<Sighting[]> {
  const session = await page.context().newCDPSession(page);
  const shots: { atMs: number; jpeg: Buffer }[] = [];
  session.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
    shots.push({ atMs: (metadata.timestamp ?? 0) * 1000, jpeg: Buffer.from(data, 'base64') });
    session.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
  });
  await session.send('Page.startScreencast', { format: 'jpeg', quality: 60, maxWidth: 320, maxHeight: 180 });
  await play();
  await session.detach();

  const filter = `crop=iw*${share}:2:(iw-ow)/2:ih/20,scale=${BITS}:1:flags=neighbor`;
  const levels = execFileSync(
    'ffmpeg',
    `-v error -f image2pipe -c:v mjpeg -i - -vf ${filter} -pix_fmt gray -f rawvideo -`.split(' '),
    { input: Buffer.concat(shots.map(({ jpeg }) => jpeg)) },
  );
  return shots
    .map(({ atMs }, index) => ({
      atMs,
      frame: frameNumber(levels.subarray(index * BITS, (index + 1) * BITS)),
    }))
    .sort((a, b) => a.atMs - b.atMs)
    .filter(({ frame }, index, all) => index === 0 || frame !== all[index - 1]?.frame);
}
