// Plays a story from a party's first phone.
import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import type { TestParty } from './party';
import { labelsOn, vote } from './phones';

export const passageOn = async (phone: Page): Promise<string[]> =>
  (await phone.locator('.story :is(p, h1:not(.visually-hidden))').allTextContents()).flatMap((text) =>
    text.split('\n'),
  );

/** Votes, among exactly `labels` if they are given, and has the host close the round without the usual two seconds. */
export async function choose(
  { phones: [phone], popup }: TestParty,
  label: string,
  labels?: string[],
): Promise<void> {
  await phone.getByText('Tap to vote').waitFor();
  await expect.poll(() => labelsOn(phone)).toEqual(labels ?? expect.arrayContaining([label]));
  const round = await phone.locator('.round').elementHandle();
  await vote(phone, label);
  // On a busy machine the round may have closed by itself, so the button is pressed only while it has a ballot.
  await expect
    .poll(async () => {
      await popup
        .getByRole('button', { name: 'Close the round now' })
        .evaluateAll((buttons: HTMLElement[]) => buttons[0]?.click());
      return round?.evaluate((element) => element.isConnected);
    })
    .toBe(false);
}

export const takeStep = ({ phones: [phone] }: TestParty, label: string): Promise<void> =>
  phone.locator('.step', { hasText: label }).click();

export async function suggest(phone: Page, text: string): Promise<void> {
  await phone.getByRole('textbox', { name: 'Your suggestion' }).fill(text);
  await phone.getByRole('button', { name: 'Suggest', exact: true }).click();
}

/** The size of an element's text on the screen, in pixels. */
export const shownSize = (text: Locator): Promise<number> =>
  text.evaluate((element) => parseFloat(getComputedStyle(element).fontSize) * element.currentCSSZoom);

export const lineCount = (text: Locator): Promise<number> =>
  text.evaluate((element) => {
    const range = new Range();
    range.selectNodeContents(element);
    return range.getClientRects().length;
  });

/** The returned function lists what a phone has said since then about being stuck or at an ending. */
export async function watchAlarms(phone: Page): Promise<() => Promise<string[]>> {
  const alarms = await phone.evaluateHandle(() => {
    const seen = new Set<string>();
    new MutationObserver(() => {
      const text = /host is needed|Play again/.exec(document.body.innerText)?.[0];
      if (text) seen.add(text);
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
    return seen;
  });
  return () => alarms.evaluate((seen) => [...seen]);
}
