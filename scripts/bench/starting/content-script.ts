import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { CONTENT_SCRIPTS } from '../../../extension/content-scripts';
import { startParty } from '../../../tests/support/browser/party';
import { fromRoot } from '../../build/common';

const SECONDS = 20;

/** The share of the main thread's time in which the extension's code, or a browser call it made, was running. */
async function extensionShare(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', { interval: 200 });
  await session.send('Profiler.start');
  await delay(SECONDS * 1000);
  const { nodes, samples = [] } = (await session.send('Profiler.stop')).profile;
  const ours = new Set(
    nodes.filter(({ callFrame }) => callFrame.url.startsWith('chrome-extension:')).map(({ id }) => id),
  );
  for (const id of ours)
    for (const child of nodes.find((node) => node.id === id)?.children ?? []) ours.add(child);
  return samples.filter((id) => ours.has(id)).length / samples.length;
}

export async function benchContentScript(): Promise<string[]> {
  const bytes = CONTENT_SCRIPTS.map(
    ({ file }) => gzipSync(readFileSync(fromRoot('dist/extension', file))).length,
  );
  const lines = [`Always loaded: ${(bytes.reduce((a, b) => a + b) / 1000).toFixed(1)} KB gzipped`];
  const party = await startParty({ guests: 1 });
  for (const [name, fixture] of Object.entries({
    'no player': 'busy.html',
    'an idle player': 'busy.html?player',
    'a story of 2,000 words and its overlay': 'busy.html?story',
  })) {
    const page = await party.show(fixture);
    // A story's text is enlarged at first, which lays the page out anew.
    const [first, then] = [await extensionShare(page), await extensionShare(page)].map((share) =>
      (100 * share).toFixed(2),
    );
    lines.push(`Busy page with ${name}: ${first}% of the main thread for ${SECONDS} s, and then ${then}%`);
    await page.close();
  }
  return lines;
}
