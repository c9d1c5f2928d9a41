import { execFileSync } from 'node:child_process';
import type { Page } from 'playwright-core';

export interface Shot {
  /** On the wall's clock. */
  atMs: number;
  jpeg: Buffer;
}

/** Every picture that the browser composited while `act` ran. */
export async function screencast(
  page: Page,
  act: () => Promise<void>,
  format: { quality: number; maxWidth?: number; maxHeight?: number },
): Promise<Shot[]> {
  const session = await page.context().newCDPSession(page);
  const shots: Shot[] = [];
  session.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
    shots.push({ atMs: (metadata.timestamp ?? 0) * 1000, jpeg: Buffer.from(data, 'base64') });
    session.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
  });
  await session.send('Page.startScreencast', { format: 'jpeg', ...format });
  await act();
  await session.detach();
  return shots;
}

/** The shots' pixels, one after another, as ffmpeg gives them with these `options`. */
export const pixelsOf = (shots: Shot[], options: string): Buffer =>
  execFileSync('ffmpeg', `-v error -f image2pipe -c:v mjpeg -i - ${options} -f rawvideo -`.split(' '), {
    input: Buffer.concat(shots.map(({ jpeg }) => jpeg)),
    maxBuffer: Infinity,
  });
