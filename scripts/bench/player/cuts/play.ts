import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { startRelay } from '../../../../relay/server';
import { launchBrowser } from '../../../../tests/support/browser/chromium';
import { afterwards } from '../../../../tests/support/cleanup';
import { ROOT } from '../../../bootstrap/dependencies.mjs';

/** A blank page in a browser of its own, and a server for the folder. */
export async function screenFor(folder: string): Promise<{ page: Page; site: string; token?: string }> {
  const relay = await startRelay({ hosts: ['127.0.0.1'], port: 0, webRoot: join(ROOT, 'dist/web'), folder });
  afterwards(() => relay.close());
  const browser = await launchBrowser();
  afterwards(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 640, height: 360 } });
  return { page, site: `http://127.0.0.1:${relay.port}`, token: relay.folderToken };
}

export async function playWithPlayer(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Start', exact: true }).click();
  // Not a locator: its polling would take processor time from what is being measured.
  await page.evaluate(`new Promise((done) =>
    new MutationObserver(() => document.querySelector('[data-vote-state=ended]') && done())
      .observe(document.querySelector('[data-vote-player]'), { attributes: true }))`);
}
