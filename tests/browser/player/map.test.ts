import { execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BrowserContextOptions, Locator, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { ROOT } from '../../../scripts/bootstrap/dependencies.mjs';
import { seriousFindings } from '../../support/axe';
import { scratchFolder } from '../../support/cleanup';
import { button, onVideo, openWith, skipToChoice, usePlayerSite } from '../../support/player';
import { bytesOf, choiceAt, segmentMap } from '../../support/player-stories';
import { blankVideo } from '../../support/video';

const site = usePlayerSite();
const TV = { viewport: { width: 1280, height: 720 } };
const MARKUP = '<img src=x onerror=alert(1)> & ]]>';

/** A row of rooms, each with a way on and a way to a secret. Options are up from the start, and cut at once. */
function corridor(length: number) {
  const rooms = Array.from({ length }, (_, index) => `room${index + 1}`);
  const moment = (index: number, choices: object[]) => [
    choiceAt(index * 10_000, choices as never, { uiHideMS: index * 10_000 + 9900, config: {} }),
  ];
  const moments = rooms.map((id, index) => [
    id,
    moment(index, [
      { text: `On ${index + 1}`, segmentId: rooms[index + 1] ?? 'end' },
      { text: index === 0 ? MARKUP : `Aside ${index + 1}`, segmentId: 'secret' },
    ]),
  ]);
  return {
    ...segmentMap(`${rooms.join(' ')} secret end`),
    momentsBySegment: {
      ...Object.fromEntries(moments),
      secret: moment(length, [{ text: 'Secret one' }, { text: 'Secret two' }]),
      end: [{ startMs: (length + 1) * 10_000, action: { type: 'exitToPostPlay' } }],
    },
  };
}

async function walked(
  length: number,
  options: BrowserContextOptions,
  prepare?: (page: Page) => Promise<unknown>,
) {
  const page = await openWith(
    await site.open('', options, prepare),
    blankVideo('corridor.mp4', 160, 5),
    corridor(length),
  );
  await page.locator('[data-vote-step]').click();
  for (let room = 1; room <= length; room++) {
    await button(page, `On ${room}`).waitFor();
    await page.keyboard.press('1');
  }
  await card(page, 'On 1').waitFor();
  return page;
}

const card = (page: Page, label: string) =>
  page.locator('.card', { has: page.getByText(label, { exact: true }) });
const branches = (page: Page, seen: string) => page.locator(`.card .branch.${seen} bdi`).allTextContents();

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
  const page = await walked(14, { ...TV, reducedMotion: 'reduce' });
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
  const page = await walked(14, TV);
  await button(page, 'Go back to…').press('Enter');
  await button(page, 'Somewhere else').press('Enter');
  await expect.poll(() => isInView(page.locator('.card.lit', { hasText: 'On 3' }))).toBe(true);
});

test('left alone, a long map travels the path from its start', async () => {
  const page = await walked(14, TV);
  await expect.poll(() => isInView(card(page, 'On 1'))).toBe(false);
  await expect.poll(() => isInView(card(page, 'On 1')), { timeout: 30_000 }).toBe(true);
});

test('where storage is full, the map outlasts another try at the video', async () => {
  const page = await walked(2, TV, (each) =>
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

test('without the layout library the choices are listed, in the browser’s language, and still play on', async () => {
  const page = await walked(3, { locale: 'de' }, (each) =>
    each.route('**/layout.*', (route) => route.abort()),
  );
  await page.getByText('Die Karte ließ sich nicht zeichnen').waitFor();
  await page.getByText('Gefundene Enden: 1 von 2').waitFor();
  await card(page, 'On 2').click();
  await button(page, 'Aside 2').waitFor();
});

test.each([
  ['npm', 'npm run --loglevel=notice story --'],
  ['the packaged command', `"${process.execPath}" dist/cli/show-of-hands.cjs story`],
])('`story map` by %s writes an SVG file whose text is whole and inside its boxes', async (_, command) => {
  const [story, map] = ['story é.json', 'map.svg'].map((name) => join(scratchFolder(), name));
  writeFileSync(story, bytesOf({ ...corridor(3), title: `${MARKUP}\u0007\uffff` }));
  execSync(`${command} map "${story}" > "${map}"`, { cwd: ROOT });
  const page = await site.open();
  await page.route('**/map.svg', (route) =>
    route.fulfill({ body: readFileSync(map), contentType: 'image/svg+xml' }),
  );
  await page.goto(site.url('/map.svg'));
  expect([await page.title(), await page.locator('parsererror, img').count()]).toEqual([
    `${MARKUP}: 5 segments, 2 endings`,
    0,
  ]);
  const overflowing = await page
    .locator('g:has(> .box) > text')
    .evaluateAll((texts) =>
      texts.filter(
        (text) =>
          text.getBoundingClientRect().width >
          (text.parentNode?.querySelector('.box')?.getBoundingClientRect().width ?? 0),
      ),
    );
  expect([overflowing, await page.getByText('Secret two').count()]).toEqual([[], 1]);
});

test('the layout library’s licence is in the notices of the player and of the command', () => {
  for (const folder of ['web/play', 'cli'])
    expect(readFileSync(join(ROOT, 'dist', folder, 'THIRD-PARTY-NOTICES.txt'), 'utf8')).toMatch(
      /@dagrejs\/dagre .*Chris Pettitt/s,
    );
});
