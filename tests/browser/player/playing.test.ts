import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { button, filmSeconds, onVideo, skipToChoice, usePlayerSite } from '../../support/browser/player';

const site = usePlayerSite(['--autoplay-policy=document-user-activation-required']);

const choiceAttribute = (page: Page, name: string): Promise<string | null> =>
  page.locator('[data-vote-choice]').getAttribute(`data-vote-${name}`);

test('a whole film by keyboard: options, going back, a code, the end, another go', async () => {
  const page = await site.open(site.folderQuery());
  await button(page, 'Start').waitFor();
  await page.keyboard.press('Enter');
  await button(page, 'Lift').waitFor();
  expect(await choiceAttribute(page, 'question')).toBe('Which way?');
  const firstId = await choiceAttribute(page, 'choice');
  await page.keyboard.press('1');
  expect(await page.locator('[data-vote-option]:enabled').count()).toBe(0);

  await page.keyboard.press('b');
  await skipToChoice(page);
  expect(await choiceAttribute(page, 'choice')).not.toBe(firstId);
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await skipToChoice(page);
  await page.keyboard.press('1');

  await button(page, '7').waitFor();
  expect(
    (await page.content()).replace(/(data-v-|data-vote-(choice|remaining)="|assets\/|folder\/)[\w.-]+/g, ''),
  ).not.toContain('7707');
  await page.keyboard.type('71');
  await page.keyboard.press('Backspace');
  expect(await choiceAttribute(page, 'code')).toBe('3');
  await page.keyboard.type('707');
  await onVideo(page, 'video.currentTime = 39.8');
  await expect.poll(() => filmSeconds(page)).toBeGreaterThan(60);
  await onVideo(page, 'video.currentTime = 69.8');
  await expect.poll(async () => Math.floor((await filmSeconds(page)) / 10)).toBe(4);

  await skipToChoice(page);
  expect(await page.locator('[data-vote-step]').allInnerTexts()).toEqual(['Another go']);
  await button(page, 'Another go').click();
  await button(page, 'Stairs').waitFor();
  expect(await button(page, 'Back one choice').isDisabled()).toBe(true);
});

test('the extension’s view: it can pause and seek, swallow keys, and sees no pause at a cut', async () => {
  const page = await site.open(site.folderQuery());
  await button(page, 'Start').click();
  await button(page, 'Lift').waitFor();
  await onVideo(page, '{ video.pause(); video.currentTime = 7.5 }');
  await button(page, 'Play').waitFor();
  await expect.poll(() => choiceAttribute(page, 'remaining')).toBe('2000');

  await page.evaluate(
    `addEventListener('click', (event) => event.stopPropagation(), { capture: true, once: true })`,
  );
  await page.keyboard.press('1');
  await page.keyboard.press('n');
  await button(page, 'Lift').click();

  await page.evaluate(`{
    window.pauses = 0;
    const look = () => (pauses += document.querySelector('[data-vote-video]').paused);
    addEventListener('pause', look, true);
    new MutationObserver(look).observe(document.body, { subtree: true, attributeFilter: ['data-vote-video'] });
  }`);
  await onVideo(page, '{ video.currentTime = 9.4; video.play() }');
  await button(page, 'Lamp').waitFor();
  expect(await page.evaluate('pauses')).toBe(0);
  expect(await page.locator('[data-vote-video]').count()).toBe(1);

  const mutations = await page.evaluate(`new Promise((done) => {
    const observer = new MutationObserver(() => done('changed'));
    observer.observe(document.querySelector('[data-vote-choice]'), { subtree: true, attributes: true, attributeFilter: ['style', 'class'] });
    let frames = 10;
    const next = () => (frames-- ? requestAnimationFrame(next) : done('still'));
    next();
  })`);
  expect(mutations).toBe('still');
});
