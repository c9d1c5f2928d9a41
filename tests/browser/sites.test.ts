// Sites that the host opts in, pages that they teach, and what a page cannot do.
import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { seriousFindings } from '../support/axe';
import { afterwards } from '../support/cleanup';
import { type TestParty, startParty } from '../support/party';
import { labelsOn, vote } from '../support/phones';
import { setUpOnce } from '../support/shared-fixture';
import { chosenOn } from '../support/stage';
import { choose, passageOn, takeStep } from '../support/story';
import { until } from '../support/until';

let party: TestParty;
setUpOnce(async () => (party = await startParty({ guests: 1 })));

const labels = () => labelsOn(party.phones[0]);

/** The button closes the popup, so the click is left for after the call that asks for it has returned. */
async function beginLesson(page: Page): Promise<void> {
  const button = (await party.host.pressButton(page)).getByRole('button', { name: 'Teach this page' });
  await button.evaluate((element: HTMLElement) => void setTimeout(() => element.click()));
  await page.getByText('Click one of the options').waitFor();
}

test('installing asks for no site beyond the default ones', () => {
  const manifest = JSON.parse(readFileSync('dist/extension/manifest.json', 'utf8'));
  expect([manifest.permissions, manifest.host_permissions]).toEqual([
    ['storage', 'scripting', 'activeTab', 'power'],
    undefined,
  ]);
  expect(manifest.content_scripts[0].matches.join()).not.toMatch(/all_urls|\/\/\*|youtube/);
});

test('"Use on this site" works without a reload, lasts, and can be undone', async () => {
  const page = await party.show('harlowe.html', 'story.test');
  await party.host.agreeTo(`http://story.test:${party.fixturePort}/*`);
  const popup = await party.host.pressButton(page);
  expect(await labels()).toEqual([]);
  await popup.getByRole('button', { name: 'Use on this site' }).click();
  await expect.poll(labels).toEqual(['Left', 'Right']);

  await page.goto(page.url().replace('harlowe', 'sugarcube'));
  await vote(party.phones[0], 'Left');
  await party.phones[0].getByRole('button', { name: 'Go on' }).click();
  await expect.poll(labels).toEqual(['Again', 'Stop']);

  await party.host.options.getByRole('button', { name: 'Stop using on http://story.test' }).click();
  await expect.poll(labels).toEqual([]);
  await page.getByText('Again', { exact: true }).first().click();
  expect(await chosenOn(page)).toEqual(['Left', 'Go on', 'Again']);
});

test("an embedded player's own origin is explained, and is all that is asked for", async () => {
  const page = await party.show('embed.html', 'blog.test');
  const origin = `http://player.test:${party.fixturePort}`;
  await party.host.agreeTo(`${origin}/*`);
  const popup = await party.host.pressButton(page);
  await popup.getByText(`Part of this page comes from ${origin}`).waitFor();
  await popup.getByRole('button', { name: `Use on ${origin}` }).click();
  await vote(party.phones[0], 'Right');
  await expect.poll(() => chosenOn(page.frames()[1])).toEqual(['Right']);
  await page.frames()[1].getByText('The room chose').waitFor({ state: 'attached' });
});

test('a page is taught by two clicks; its rule is listed, exported, deleted and imported', async () => {
  const page = await party.show('unknown.html');
  const { options } = party.host;
  await beginLesson(page);
  await page.getByText('Left').click();
  await page.getByText('Right', { exact: true }).click();
  await page.getByText('2 options found').waitFor();
  expect([await page.locator('.mark').count(), await chosenOn(page)]).toEqual([2, []]);
  expect((await seriousFindings(page)).filter((finding) => !finding.includes('<a '))).toEqual([]);
  await page.getByRole('button', { name: 'Save' }).click();
  await party.phones[0].getByRole('heading', { name: 'Two paths lead away' }).waitFor();
  await vote(party.phones[0], 'Left');
  await party.phones[0].getByRole('button', { name: 'Go on' }).click();
  await expect.poll(labels).toEqual(['Again', 'Stop']);

  const [download] = await Promise.all([
    options.waitForEvent('download'),
    options.getByRole('button', { name: 'Export rules' }).click(),
  ]);
  const buffer = readFileSync(await download.path());
  expect(JSON.parse(String(buffer)).rules).toEqual([
    { origin: new URL(page.url()).origin, selector: '#scene > ul > li > a.btn' },
  ]);
  await options.getByRole('button', { name: 'Delete the rule' }).click();
  await expect.poll(labels).toEqual([]);

  const upload = (content: Buffer) =>
    options
      .locator('input[type=file]')
      .setInputFiles({ name: 'rules.json', mimeType: 'application/json', buffer: content });
  await upload(Buffer.from('{"version":1,"rules":[{"origin":"http://a.test","selector":"a{"}]}'));
  await options.getByText('Nothing was imported from rules.json').waitFor();
  await upload(buffer);
  await expect.poll(labels).toEqual(['Again', 'Stop']);
  await options.getByRole('button', { name: 'Delete the rule' }).click();
});

async function teach(page: Page, lesson: (press: (name: string) => Promise<void>) => Promise<unknown>) {
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  await beginLesson(page);
  await lesson(press);
  await press('Save');
  afterwards(() => party.host.options.getByRole('button', { name: 'Delete the rule' }).first().click());
}

test("a page's text is taught with its options, and its way on in a later lesson", async () => {
  const page = await party.show('novel.html');
  await teach(page, async (press) => {
    for (const name of ['Left', 'Right', 'Teach the text']) await press(name);
    await page.locator('#box').click();
  });
  await expect.poll(() => passageOn(party.phones[0])).toEqual(['Two paths lead away. Which one?']);
  await choose(party, 'Left');
  await party.phones[0].getByText('Nothing to choose here').waitFor();
  await teach(page, async (press) => {
    await press('Teach the way on');
    await page.locator('#box').click();
  });
  await takeStep(party, 'Continue');
  await expect.poll(labels).toEqual(['Again', 'Stop']);
  await expect
    .poll(() => party.host.options.locator('li code').allTextContents())
    .toEqual(['#menu > button · #box', '#box']);
});

test('a taught radio button is ticked and its form sent; the button alone is a step', async () => {
  const page = await party.show('radios.html');
  await teach(page, async () => {
    for (const name of ['Left', 'Right']) await page.getByRole('radio', { name }).click();
  });
  await choose(party, 'Left');
  await takeStep(party, 'Next');
  await choose(party, 'Stop');
  await expect.poll(() => chosenOn(page)).toEqual(['Left', 'Go on', 'Stop']);
});

test("the host's question shows on any tab, which is not read", async () => {
  const page = await party.show('harlowe.html', 'news.test');
  const popup = await party.host.pressButton(page);
  await popup.getByText('Ask the room').click();
  await popup.getByLabel('Question').fill('Another ending?');
  await popup.getByRole('button', { name: 'Add an option' }).click();
  await popup.getByLabel('Option 3').fill('Pizza first');
  await popup.getByRole('button', { name: 'Ask', exact: true }).click();
  await page.getByRole('heading', { name: 'Another ending?' }).waitFor();
  await vote(party.phones[0], 'Pizza first');
  for (const each of [page, party.phones[0]])
    await each.getByText('The room chose Pizza first').first().waitFor();
  expect([await labels(), await chosenOn(page)]).toEqual([[], []]);
});

test("after a question on another tab, the player's tab gets its overlay back", async () => {
  const stage = await party.show('stage.html');
  const code = stage.getByRole('img', { name: 'QR code' });
  await stage.evaluate('film.pause()');
  const page = await party.show('harlowe.html', 'news.test');
  for (const end of [() => vote(party.phones[0], 'Yes'), () => page.close()]) {
    await code.waitFor();
    const popup = await party.host.pressButton(page);
    await popup.getByText('Ask the room').click();
    await popup.getByLabel('Question').fill('Snacks?');
    await popup.getByRole('button', { name: 'Ask', exact: true }).click();
    await code.waitFor({ state: 'detached' });
    await end();
  }
  await stage.getByRole('heading', { name: 'Snacks?' }).waitFor();
  await party.closeRound();
});

test("even the content script's own world cannot reach controls, settings or the key", async () => {
  const page = await party.show('stage.html?offer');
  await expect.poll(labels).toEqual(['Left', 'Right']);
  expect(await page.evaluate('typeof chrome.runtime')).toBe('undefined');

  const session = await party.host.context.newCDPSession(page);
  const worlds: { id: number; origin: string }[] = [];
  session.on('Runtime.executionContextCreated', ({ context }) => worlds.push(context));
  await session.send('Runtime.enable');
  const { id: contextId } = await until(() => worlds.find(({ origin }) => origin === party.host.origin));
  const expression = `(async () => {
    const end = { type: 'command', command: { type: 'end' } };
    chrome.runtime.connect({ name: 'player' }).postMessage(end);
    const port = chrome.runtime.connect({ name: 'popup' });
    port.postMessage(end);
    return [
      await new Promise((done) => { port.onMessage.addListener(() => done('answered')); port.onDisconnect.addListener(() => done('refused')); }),
      await chrome.runtime.sendMessage(end),
      await chrome.runtime.sendMessage({ type: 'taught', selector: 'a' }),
      await (async () => chrome.storage.local.get('key'))().catch(() => 'refused'),
    ];
  })()`;
  const { result } = await session.send('Runtime.evaluate', {
    contextId,
    expression,
    awaitPromise: true,
    returnByValue: true,
  });
  expect(result.value).toEqual(['refused', null, false, 'refused']);
  await vote(party.phones[0], 'Left');
});
