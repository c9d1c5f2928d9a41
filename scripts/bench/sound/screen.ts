import type { Browser, Page } from 'playwright-core';
import { afterwards } from '../../../tests/support/cleanup';
import { launchHearingBrowser } from '../../../tests/support/ears';
import { testRelay } from '../../../tests/support/servers';

/** The player's lobby on this film, in a browser of its own. */
export async function openFilm(path: string): Promise<{ browser: Browser; page: Page }> {
  const relay = await testRelay({ folder: path });
  const browser = await launchHearingBrowser();
  afterwards(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 640, height: 360 } });
  await page.goto(`http://127.0.0.1:${relay.port}/play/?folder=${relay.folderToken}`);
  await page.locator('[data-vote-step]').waitFor();
  return { browser, page };
}
