import type { Page } from 'playwright-core';
import type { TestParty } from './party';

/** The button closes the popup, so the click is left for after the call that asks for it has returned. */
export async function beginLesson(party: TestParty, page: Page): Promise<void> {
  const button = (await party.host.pressButton(page)).getByRole('button', { name: 'Teach this page' });
  await button.evaluate((element: HTMLElement) => void setTimeout(() => element.click()));
  await page.getByRole('dialog', { name: 'Teach this page' }).waitFor();
}
