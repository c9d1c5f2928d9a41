import { setTimeout as delay } from 'node:timers/promises';
import jsQR from 'jsqr';
import { codeOn, startPageHost } from '../../../tests/support/browser/page-host';
import { percentile } from '../measure';
import { type Shot, pixelsOf, screencast } from '../player/screencast';

const RUNS = 10;
const SCREEN = { width: 1280, height: 720 };
/** Long enough for a code that is in the page to have been drawn. */
const DRAWING_MS = 1000;

const scanned = (shot: Shot): string | undefined =>
  jsQR(new Uint8ClampedArray(pixelsOf([shot], '-pix_fmt rgba')), SCREEN.width, SCREEN.height)?.data;

/** From opening the demo's address, with nothing cached or stored, until the screen shows a QR code that scans. */
export async function benchFirstCode(): Promise<string[]> {
  const party = await startPageHost();
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const profile = await party.profile({ viewport: SCREEN });
    const page = await profile.newPage();
    let [openedAt, link] = [0, ''];
    async function open(): Promise<void> {
      openedAt = Date.now();
      await page.goto(`${party.site}/play/?demo&party`);
      link = `${party.site}/remote/${await codeOn(page)}`;
      await delay(DRAWING_MS);
    }
    const shots = await screencast(page, open, { quality: 80 });
    await profile.close();
    times.push((shots.find((shot) => scanned(shot) === link)?.atMs ?? Infinity) - openedAt);
  }
  const [fastest, median, slowest] = [0.1, 0.5, 1].map((share) => percentile(times, share).toFixed(0));
  return [`Address to a QR code that scans: median ${median} ms, from ${fastest} to ${slowest}`];
}
