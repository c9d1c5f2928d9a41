import type { Browser, Page } from 'playwright-core';
import { afterwards } from '../../../../tests/support/cleanup';
import { launchHearingBrowser } from '../../../../tests/support/browser/ears';
import { testRelay } from '../../../../tests/support/network/servers';

/**
 * The player's lobby on this film, in a browser of its own. The files are picked and not served:
 * a browser under remote control keeps every response in the page's memory.
 */
export async function openFilm(paths: string[]): Promise<{ browser: Browser; page: Page }> {
  const relay = await testRelay();
  const browser = await launchHearingBrowser();
  afterwards(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 640, height: 360 } });
  await page.goto(`http://127.0.0.1:${relay.port}/play/`);
  await page.locator('input[type=file]:not([webkitdirectory])').setInputFiles(paths);
  await page.locator('[data-vote-step]').waitFor();
  return { browser, page };
}
