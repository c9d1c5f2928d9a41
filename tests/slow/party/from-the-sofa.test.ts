// A story seen from three metres: its text, the tally's labels, the phone's height and an ending.
import { createServer } from 'node:http';
import type { Locator, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { seriousFindings } from '../../support/browser/axe';
import { afterwards } from '../../support/cleanup';
import { type TestParty, startParty } from '../../support/browser/party';
import { labelsOn } from '../../support/browser/phones';
import { listen } from '../../support/network/servers';
import { setUpOnce } from '../../support/shared-fixture';
import { chosenOn, offer } from '../../support/browser/stage';
import { choose, lineCount, passageOn, shownSize, takeStep } from '../../support/browser/story';

const TELEVISION = { width: 1920, height: 1080 };
const TEXT = 'The ferry waits at the end of the pier with its lamps lit, and a gull watches you.';

let party: TestParty;
let phone: Page;
setUpOnce(async () => {
  party = await startParty({ guests: 1 });
  [phone] = party.phones;
});

const link = (label: string, next = '') =>
  `<a class="link-internal" onclick="${next && `passage(&quot;${next}&quot;)`}">${label}</a>`;
const links = (labels: string[]) => labels.map((label) => `<p>${link(label)}</p>`).join('');
const fill = (page: Page, markup: string) => page.evaluate(`passage(${JSON.stringify(markup)})`);

async function show(markup: string, style = '', fixture = 'passage.html'): Promise<Page> {
  const page = await party.show(fixture);
  await page.setViewportSize(TELEVISION);
  if (style) await page.addStyleTag({ content: style });
  if (markup) await fill(page, markup);
  return page;
}

/** Whether all of it is in the window, and no box around it has cut any off. */
const isWhole = (element: Locator) =>
  element.evaluate(
    (own) =>
      new Promise((resolve) =>
        new IntersectionObserver(([{ intersectionRatio }]) =>
          resolve(intersectionRatio > 0.99 && own.scrollWidth <= own.clientWidth + 1),
        ).observe(own),
      ),
  );

test('the text is enlarged, and the host changes and undoes that', async () => {
  const page = await show(`<p>${TEXT}</p>${links(['Left', 'Right'])}`);
  const size = async () => Math.round(await shownSize(page.locator('.passage p').first()));
  const setting = await party.setting('Story text on the screen');
  await expect.poll(size).toBe(35);
  for (const [label, px] of [
    ['Very large', 43],
    ['As written', 20],
    ['Large', 35],
  ] as const) {
    await setting.selectOption({ label });
    await expect.poll(size).toBe(px);
  }
});

test.each([
  ['a wide column', 'body { width: 1400px }'],
  ['a box that clips', '#passages { width: 700px; height: 260px; overflow: hidden }'],
  [
    'a page as high as the window',
    'body { height: 100vh; overflow: hidden; display: grid; align-content: end }',
  ],
  ['a box fixed to the bottom', '#passages { position: fixed; bottom: 0; width: 900px; height: 280px }'],
  [
    'a stage that is centred by its script',
    'body { height: 700px; overflow: hidden } #passages { position: relative; height: 9000px } .passage { position: absolute; top: 320px }',
  ],
])('in %s, the text grows and all of it stays in sight', async (_, style) => {
  const page = await show(`<p>${TEXT}</p>${links(['Left', 'Right'])}`, style);
  const lines = page.locator('.passage p');
  await expect.poll(() => shownSize(lines.first())).toBeGreaterThan(22);
  for (const line of await lines.all()) await expect.poll(() => isWhole(line)).toBe(true);
});

test.each([
  ['only a heading', '<h1 style="font-size: 40px">The Last Ferry of the Evening</h1>'],
  ['only a picture', '<img src="cone.svg" alt="" width="300">'],
  ['a wide picture', `<img src="cone.svg" alt="" width="1200" height="100"><p>${TEXT}</p>`],
])('under %s, the options are enlarged, and the page is no wider than the window', async (_, markup) => {
  const page = await show(markup + links(['Begin', 'Credits']));
  await expect.poll(async () => Math.round(await shownSize(page.locator('.passage a').first()))).toBe(35);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(TELEVISION.width);
});

test('text does not grow into options that are pinned below it', async () => {
  const page = await show(
    `<p id="text">${TEXT.repeat(9)}</p><div id="ways">${link('Left')} ${link('Right')}</div>`,
    '#text { width: 40% } #ways { position: absolute; bottom: 20% }',
  );
  await expect.poll(() => shownSize(page.locator('#text'))).toBeGreaterThan(22);
  expect(await page.evaluate('text.getBoundingClientRect().bottom <= ways.getBoundingClientRect().top')).toBe(
    true,
  );
});

test("a transcript's text is enlarged without zoom, which would mislead its own scrolling", async () => {
  const page = await show('', '', 'ink.html');
  const line = page.locator('#story p').first();
  await expect.poll(() => shownSize(line)).toBeGreaterThan(32);
  expect(await line.evaluate((element) => element.currentCSSZoom)).toBe(1);
});

test('each bar of the tally shows how its option differs, beside a story and over a film', async () => {
  const opening = 'You take a long breath, look the ferryman in the eye, count your coins and decide to';
  const labels = [`${opening} jump aboard`, `${opening} stay ashore`, 'You decide to wait for the next one'];
  const story = await show(`<p>${TEXT}</p>${links(labels)}`);
  async function expectBarsOn(page: Page) {
    const bars = page.locator('.tally .bar bdi');
    await expect
      .poll(() => bars.allTextContents())
      .toEqual([
        expect.stringMatching(/^You take.*jump aboard$/),
        expect.stringMatching(/^You take.*stay ashore$/),
        labels[2],
      ]);
    for (const bar of await bars.all()) expect(await isWhole(bar)).toBe(true);
  }
  await expectBarsOn(story);
  await story.close();
  const film = await party.show('stage.html');
  await offer(film, { labels, remaining: 200_000 });
  await expectBarsOn(film);
});

test('a phone shows six options under a short passage, and four under a long one, without scrolling', async () => {
  const doors = ['tall', 'low', 'round', 'glass', 'trap', 'last'].map(
    (kind) => `The ${kind} door with the brass handle`,
  );
  const page = await show('');
  for (const [text, labels] of [
    ['Pick a door.', doors],
    [TEXT.repeat(30), doors.slice(2)],
    [TEXT.repeat(30), doors.slice(2).map((door) => `${door}, behind which somebody is singing softly`)],
  ] as const) {
    await fill(page, `<p>${text}</p>${links(labels)}`);
    await expect.poll(() => labelsOn(phone)).toEqual(labels);
    for (const option of await phone.locator('.option').all())
      expect(await isWhole(option), await option.innerText()).toBe(true);
  }
});

test('a narrow phone breaks no word to make room for a picture', async () => {
  const pictured = (label: string) => link(`<img src="cone.svg" alt="" width="40">${label}`);
  await phone.setViewportSize({ width: 340, height: 640 });
  afterwards(() => phone.setViewportSize({ width: 390, height: 750 }));
  await show(`<p>Pick one.</p>${pictured('Moustache')} ${pictured('Wig')}`);
  await phone.locator('.option img').first().waitFor();
  expect(await lineCount(phone.locator('.option > span[dir]').first())).toBe(1);
});

test('on a page with only a picture, a phone points to the screen and shows no old vote', async () => {
  const page = await show(
    `<p>Which way?</p>${link('North', '<p>A plain.</p><button>Look up</button>')} ${link('South')}`,
  );
  await choose(party, 'North');
  await takeStep(party, 'Look up');
  await expect.poll(() => chosenOn(page)).toContain('Look up');
  await fill(page, `<img src="cone.svg" alt="" width="300">${links(['Walk on'])}`);
  await phone.getByRole('heading', { name: 'Watch the screen' }).waitFor();
  expect(await phone.locator('main > :not(.visually-hidden)').allInnerTexts()).not.toContainEqual(
    expect.stringContaining('North'),
  );
});

test("a film's result fills the phone for a while, and then makes way", async () => {
  const film = await party.show('stage.html');
  await offer(film, { remaining: 200_000 });
  await choose(party, 'Left');
  await phone.locator('.result').waitFor();
  await phone.getByRole('heading', { name: 'Watch the screen' }).waitFor();
  expect(await phone.locator('.last-result').innerText()).toBe('The room chose Left');
});

test('an ending shows its last words beside the recap, calls for nobody, and is played again', async () => {
  const page = await show(`<p>Dusk falls.</p>${link('Hurry', `<p>${TEXT.repeat(4)}</p>`)} ${link('Stroll')}`);
  await choose(party, 'Hurry');
  for (const each of [phone, page]) {
    await each.getByRole('heading', { name: 'The end' }).waitFor();
    await each.locator('.branch.taken', { hasText: 'Hurry' }).waitFor();
    expect(await each.getByText('host is needed').count()).toBe(0);
  }
  expect(await passageOn(phone)).toEqual([TEXT.repeat(4)]);
  expect(await seriousFindings(phone)).toEqual([]);
  const coversText = (panel: Element) => {
    const [own, range] = [panel.getBoundingClientRect(), new Range()];
    range.selectNodeContents(document.querySelector('.passage p') ?? panel);
    return [...range.getClientRects()].some(
      ({ left, top, right, bottom }) =>
        left < own.right && right > own.left && top < own.bottom && bottom > own.top,
    );
  };
  await expect.poll(() => page.locator('.summary').evaluate(coversText)).toBe(false);
  await Promise.all([page.waitForEvent('load'), takeStep(party, 'Play again')]);
  await phone.locator('.recap').waitFor({ state: 'detached' });
});

test("a story's own way to start over makes an ending too, but not on its first page", async () => {
  const page = await show(
    `<p>Welcome back.</p>${link('Start over', '<p>You win.</p><button>Play again?</button>')}`,
  );
  await phone.locator('.step', { hasText: 'Start over' }).waitFor();
  expect(await phone.getByText('The end').count()).toBe(0);
  await takeStep(party, 'Start over');
  await phone.getByRole('heading', { name: 'The end' }).waitFor();
  await takeStep(party, 'Play again?');
  await expect.poll(() => chosenOn(page)).toEqual(['Start over', 'Play again?']);
});

test('a page that never had a way on is no ending', async () => {
  await show('<p>Loading failed.</p>');
  await phone.locator('.needs-host').waitFor();
  expect(await phone.getByRole('heading', { name: 'The end' }).count()).toBe(0);
});

test('a story with a file for each scene is played again from its first', async () => {
  const scenes: Record<string, string> = {
    '/one.html': '<p>A gate.</p><a href="two.html">Open it</a>',
    '/two.html': '<p>A garden.</p><a href="end.html">Sit down</a>',
    '/end.html': '<p>You rest.</p>',
  };
  const port = await listen(
    createServer(({ url = '' }, response) =>
      response
        .setHeader('Content-Type', 'text/html')
        .end(`<div id="passages"><div class="passage">${scenes[url]}</div></div>`),
    ),
  );
  const page = await party.host.open(`http://127.0.0.1:${port}/one.html`);
  afterwards(() => page.close());
  for (const label of ['Open it', 'Sit down', 'Play again']) await takeStep(party, label);
  await expect.poll(() => passageOn(phone)).toEqual(['A gate.']);
});
