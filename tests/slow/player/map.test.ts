// The map over several play-throughs, and maps that are larger than the screen or cannot be stored.
import type { Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { seriousFindings } from '../../support/browser/axe';
import { button, onVideo, skipToChoice, usePlayerSite } from '../../support/browser/player';
import { MARKUP, TV, branches, card, walked } from '../../support/browser/story-map';

const site = usePlayerSite();

/** Whether it lies wholly in the map's frame, and left of the extension's panel. */
const isInView = (element: Locator) =>
  element.evaluate((own) => {
    const [box, frame] = [own, own.closest('.viewport') ?? own].map((each) => each.getBoundingClientRect());
    return (
      box.top >= frame.top &&
      box.bottom <= frame.bottom &&
      box.left >= frame.left &&
      box.right < innerWidth * 0.62
    );
  });

test('the map loads its layout only at the end, spoils nothing, plays on from a choice, lasts, and is forgotten', async () => {
  const requests: string[] = [];
  const layouts = () => requests.filter((url) => url.includes('/layout.'));
  const page = await site.open(site.folderQuery(), TV, async (each) =>
    each.on('request', (request) => requests.push(request.url())),
  );
  async function toTheEnd(code: string) {
    await skipToChoice(page);
    for (const digit of code) await page.keyboard.press(digit);
    await skipToChoice(page);
    await card(page, 'Stairs').waitFor();
  }
  await button(page, 'Start').click();
  await button(page, 'Stairs').click();
  expect(layouts()).toEqual([]);
  await toTheEnd('7707');
  expect(layouts()).toHaveLength(1);
  await page.getByText('Endings found: 1 of 1').waitFor();
  const markup = (await page.content()).split('class="screen').at(-1) ?? '';
  expect(markup.replace(/ (d|style|data-v-\w+)="[^"]*"/g, '')).not.toMatch(/7707|Lamp|Rope|rich|poor/);

  await card(page, 'Stairs').click();
  await button(page, 'Lift').click();
  await skipToChoice(page);
  await page.reload();
  await button(page, 'Resume').click();
  await button(page, 'Lamp').click();
  await toTheEnd('1111');
  expect([
    await branches(page, 'now'),
    await branches(page, 'before'),
    await branches(page, 'never'),
  ]).toEqual([['Lift', 'Wrong code', 'Lamp'], ['Stairs', 'Right code'], ['Rope']]);

  await button(page, 'Forget the map').click();
  expect(await seriousFindings(page)).toEqual([]);
  await button(page, 'Forget the map').click();
  await expect.poll(() => branches(page, 'before')).toEqual([]);
  await expect.poll(() => page.locator('.sheet path').count()).toBe(3);
  await page.reload();
  await button(page, 'Start').waitFor();
  expect(await button(page, 'Forget the map').count()).toBe(0);
});

test('a long map keeps its text large, and is walked by keys, dragged, seen whole and voted on', async () => {
  const page = await walked(site, 14, { ...TV, reducedMotion: 'reduce' });
  const [first, last] = [card(page, 'On 1'), card(page, 'On 14')];
  await expect.poll(async () => [await isInView(first), await isInView(last)]).toEqual([false, true]);
  expect((await last.getByText('On 14').boundingBox())?.height).toBeGreaterThan(720 / 40);
  expect([await seriousFindings(page), await page.locator('img').count()]).toEqual([[], 0]);
  expect(await page.content()).not.toContain('Secret');

  await page.keyboard.press('z');
  await expect.poll(async () => [await isInView(first), await isInView(last)]).toEqual([true, true]);
  await last.click();
  await expect.poll(() => isInView(first)).toBe(false);
  await card(page, 'On 10').hover();
  await page.mouse.down();
  await page.mouse.move(400, 700, { steps: 4 });
  await page.mouse.up();
  await expect.poll(() => isInView(last)).toBe(false);

  await button(page, 'Go back to…').click();
  const offered = () =>
    page
      .locator('[data-vote-option]')
      .evaluateAll((all) =>
        all.map((each) => each.getAttribute('data-vote-option') || each.textContent?.trim()),
      );
  expect((await offered()).slice(5)).toEqual([
    'F · On 14 / Aside 14 (not tried: Aside 14)',
    'Somewhere else',
    'From the beginning',
  ]);
  expect([await last.locator('.letter').textContent(), await seriousFindings(page)]).toEqual(['F', []]);
  await button(page, 'Somewhere else').click();
  expect((await offered())[0]).toContain('A · On 3 ');
  await page.keyboard.press('Escape');

  await last.focus();
  await page.keyboard.press('Escape');
  for (let press = 0; press < 20 && !(await first.evaluate((each) => each.matches(':focus'))); press++)
    await page.keyboard.press('ArrowUp');
  expect(await isInView(first)).toBe(true);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await button(page, 'Aside 2').waitFor();
  await page.keyboard.press('b');
  await button(page, 'On 1').waitFor();
});

test('a long map shows by itself the places that a room may vote for', async () => {
  const page = await walked(site, 14, TV);
  await button(page, 'Go back to…').press('Enter');
  await button(page, 'Somewhere else').press('Enter');
  await expect.poll(() => isInView(page.locator('.card.lit', { hasText: 'On 3' }))).toBe(true);
});

test('left alone, a long map travels the path from its start', async () => {
  const page = await walked(site, 14, TV);
  await expect.poll(() => isInView(card(page, 'On 1'))).toBe(false);
  await expect.poll(() => isInView(card(page, 'On 1')), { timeout: 30_000 }).toBe(true);
});

test('where storage is full, the map outlasts another try at the video', async () => {
  const page = await walked(site, 2, TV, (each) =>
    each.addInitScript(
      'Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError") }',
    ),
  );
  await card(page, 'On 1').click();
  await button(page, 'On 1').waitFor();
  await onVideo(page, `video.src = URL.createObjectURL(new Blob(['broken']))`);
  await button(page, 'Try again').click();
  await button(page, MARKUP).click();
  await button(page, 'Secret one').click();
  await skipToChoice(page);
  await expect.poll(() => branches(page, 'before')).toEqual(['On 1', 'On 2']);
});
