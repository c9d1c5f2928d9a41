import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { launchBrowser } from './chromium';
import { afterwards } from '../cleanup';

export interface PhoneOptions extends BrowserContextOptions {
  /** Runs in each page before its own scripts. */
  init?: () => void;
}

/** A browser without the extension, in which each phone is a context of its own. */
export async function launchPhones(args: string[] = []) {
  const browser: Browser = await launchBrowser(args);
  afterwards(() => browser.close());

  async function open(address: string, { init, ...options }: PhoneOptions = {}): Promise<Page> {
    const context = await browser.newContext({
      viewport: { width: 390, height: 750 },
      isMobile: true,
      hasTouch: true,
      reducedMotion: 'reduce',
      ...options,
    });
    context.setDefaultTimeout(30_000);
    if (init) await context.addInitScript(init);
    const page = await context.newPage();
    await page.goto(address);
    return page;
  }

  async function join(link: string, options?: PhoneOptions): Promise<Page> {
    const page = await open(link, options);
    await page.locator('button.name').waitFor();
    return page;
  }
  return { browser, open, join };
}

/** The button whose accessible name starts with `label`. */
export function option(phone: Page, label: string): Locator {
  return phone.getByRole('button', {
    name: new RegExp(`^${label.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')}( ?,|$)`),
  });
}

export const counted = (phone: Page): Promise<void> => phone.locator('.status.counted').waitFor();

/** Taps an option and waits for "counted". The page itself watches, because the round may close two seconds later. */
export async function vote(phone: Page, label: string): Promise<void> {
  await option(phone, label).evaluate(
    (button: HTMLElement) =>
      new Promise<void>((resolve, reject) => {
        const observer = new MutationObserver(() => {
          if (button.querySelector('.tick')?.textContent === '✓') resolve();
          else if (!button.isConnected) reject(new Error('The round closed before the ballot was counted.'));
          else return;
          observer.disconnect();
        });
        observer.observe(document.body, { subtree: true, childList: true, characterData: true });
        button.click();
        setTimeout(
          () =>
            reject(new Error(`The ballot was never counted. The phone shows: ${document.body.innerText}`)),
          80_000,
        );
      }),
  );
}

export async function enterCode(phone: Page, digits: string): Promise<void> {
  for (const digit of digits) await phone.getByRole('button', { name: digit, exact: true }).click();
}

export const labelsOn = (phone: Page): Promise<string[]> =>
  phone.locator('.option > span[dir]').allTextContents();

/** The number beside each option. */
export const tallyOn = (phone: Page): Promise<number[]> =>
  phone
    .locator('.option')
    .evaluateAll((options) => options.map((each) => Number(each.querySelector('b')?.textContent ?? 0)));

export const nameOf = async (phone: Page): Promise<string> => phone.locator('button.name bdi').innerText();

export async function rename(phone: Page, name: string): Promise<void> {
  await phone.locator('button.name').click();
  await phone.getByRole('textbox').fill(name);
  await phone.keyboard.press('Enter');
  await phone.locator('button.name', { hasText: name }).waitFor();
}
