// Directs tests/fixtures/stage.html, and reads what any fixture has recorded.
import type { Page } from 'playwright-core';

export interface Offer {
  labels?: string[];
  question?: string;
  remaining?: number;
  digits?: number;
  images?: string[];
  /** The options stay after a click, so that a second click would be seen. */
  stays?: boolean;
}

export const offer = (stage: Page, choice: Offer = {}): Promise<unknown> =>
  stage.evaluate(`offer(${JSON.stringify(choice)})`);

export const chosenOn = (page: Pick<Page, 'evaluate'>): Promise<(string | number)[]> =>
  page.evaluate('chosen');

export const isPaused = (page: Page): Promise<boolean> =>
  page.evaluate(`document.querySelector('video').paused`);

export const lobbyRules = (screen: Page) => screen.frameLocator('iframe[title=Rules]');

/** The text of each bar of the tally. */
export const barsOn = (page: Page) =>
  page
    .locator('.bar')
    .evaluateAll((bars) => bars.map((bar) => [...bar.children].map((part) => part.textContent).join(' ')));
