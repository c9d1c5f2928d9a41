// Reads /proc, so it runs on Linux only.
import { randomBytes } from 'node:crypto';
import { createWriteStream, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { TextReader, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js';
import { chromium } from 'playwright-core';
import { LOOPBACK_ONLY } from '../../../tests/support/browser/chromium';
import { afterwards, cleanUp, scratchFolder } from '../../../tests/support/cleanup';
import { runNode } from '../../../tests/support/command/command';
import { testRelay } from '../../../tests/support/network/servers';
import { blankVideo } from '../../../tests/support/media/video';
import { testBrowserPath } from '../../bootstrap/test-tools';

const MEGABYTES = [200, 2000];
const SAMPLE_MS = 100;
const PATIENCE_MS = 600_000;

/** A short clip, and then a box that players skip. It is noise, since real footage does not compress either. */
function* clipOf(megabytes: number): Generator<Buffer> {
  const header = Buffer.from('sizefree');
  header.writeUInt32BE(8 + megabytes * 1e6);
  yield Buffer.concat([readFileSync(blankVideo('clip.mp4', 2, 10)), header]);
  const noise = randomBytes(1e6);
  for (let count = 0; count < megabytes; count++) yield noise;
}

async function archiveOf(megabytes: number): Promise<string> {
  const file = join(scratchFolder(), 'film.zip');
  const zip = new ZipWriter(Writable.toWeb(createWriteStream(file)), { useWebWorkers: false });
  await zip.add('story.twee', new TextReader(':: Start'));
  await zip.add('Start.mp4', Readable.toWeb(Readable.from(clipOf(megabytes))) as ReadableStream);
  await zip.close();
  return file;
}

/** A line of a process's status, in megabytes. */
function statusOf(pid: number | undefined, name: string): number {
  try {
    return (
      Number(new RegExp(`${name}:\\s+(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) /
      1024
    );
  } catch {
    return 0;
  }
}

const secondsSince = (began: number): string => ((performance.now() - began) / 1000).toFixed(1);

async function byCommand(archive: string): Promise<string> {
  const began = performance.now();
  const command = runNode([
    'dist/cli/show-of-hands.cjs',
    '--host',
    '127.0.0.1',
    '--port',
    '0',
    '--no-browser',
    archive,
  ]);
  await command.printed(/(serving)/, PATIENCE_MS);
  const line = `the command peaks at ${statusOf(command.child.pid, 'VmHWM').toFixed(0)} MB, in ${secondsSince(began)} s`;
  await command.stop();
  return line;
}

/** With a profile on disk, as a host has: a private window keeps every blob in memory. */
async function byPicking(archive: string): Promise<string> {
  const { port } = await testRelay();
  const context = await chromium.launchPersistentContext(scratchFolder(), {
    executablePath: testBrowserPath(),
    args: LOOPBACK_ONLY,
  });
  afterwards(() => context.close());
  const page = await context.newPage();
  await page.goto(`http://127.0.0.1:${port}/play/`);
  const { processInfo = [] } =
    (await (await context.browser()?.newBrowserCDPSession())?.send('SystemInfo.getProcessInfo')) ?? {};
  const megabytes = (): number =>
    processInfo.reduce((sum, { id }) => sum + statusOf(id, 'RssAnon') + statusOf(id, 'RssShmem'), 0);
  const [before, began] = [megabytes(), performance.now()];
  let peak = before;
  const sampler = setInterval(() => (peak = Math.max(peak, megabytes())), SAMPLE_MS);
  afterwards(() => clearInterval(sampler));
  await page.locator('input[type=file]:not([webkitdirectory])').setInputFiles(archive);
  await page.locator('[data-vote-step]').click({ timeout: PATIENCE_MS });
  const seconds = secondsSince(began);
  await page.waitForFunction(`document.querySelector('video.showing')?.currentTime > 0`);
  return `the browser goes from ${before.toFixed(0)} MB to a peak of ${peak.toFixed(0)} MB, in ${seconds} s`;
}

export async function benchArchives(): Promise<string[]> {
  const lines = [];
  for (const megabytes of MEGABYTES) {
    const archive = await archiveOf(megabytes);
    lines.push(
      `A deflated clip of ${megabytes} MB: ${await byCommand(archive)}; ${await byPicking(archive)}`,
    );
    await cleanUp();
  }
  return lines;
}
