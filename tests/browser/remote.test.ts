// The phone: joining, languages, small screens and access for everyone.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { seriousFindings } from '../support/axe';
import { afterwards } from '../support/cleanup';
import { type TestParty, startParty } from '../support/party';
import { type PhoneOptions, counted, enterCode, option, rename, vote } from '../support/phones';
import { setUpOnce } from '../support/shared-fixture';
import { chosenOn, offer } from '../support/stage';
import { tcpProxy } from '../support/tcp-proxy';

let party: TestParty;
let phone: Page;
setUpOnce(async () => {
  party = await startParty({ guests: 1 });
  [phone] = party.phones;
});

async function visit(path: string, options?: PhoneOptions) {
  const page = await party.crowd.open(new URL(path, party.link).href, options);
  afterwards(() => page.close());
  return page;
}

const overflow = (page: Page) =>
  page.evaluate(() => {
    const boxes = [document.documentElement, ...document.querySelectorAll('.options')];
    return {
      x: boxes.some((box) => box.scrollWidth > box.clientWidth),
      y: boxes.some((box) => box.scrollHeight > box.clientHeight),
    };
  });

test('the join page takes a code in any digits, explains a short one, and offers the last party', async () => {
  const page = await visit('/');
  expect(await page.getByRole('button', { name: 'Scan' }).count()).toBe(0);
  await page.getByLabel('Party code').fill('1234');
  await page.keyboard.press('Enter');
  await page.getByText('A party code has 12 digits').waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await page
    .getByLabel('Party code')
    .fill(party.code.replace(/\d/g, (digit) => `${String.fromCharCode(0x660 + Number(digit))} `));
  await page.locator('button.name').waitFor();
  expect(page.url()).toBe(party.link);
  await page.goto(new URL('/', party.link).href);
  await page.getByRole('link', { name: `Back to party ${party.link.slice(-14)}` }).click();
  await page.locator('button.name').waitFor();
});

test('a code that nobody hosts says so, and a broken link falls back to the code field', async () => {
  const page = await visit('/remote/0000-0000-0000');
  await page.getByText('Nobody is hosting 0000-0000-0000').waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await page.goto(new URL('/remote/1234-56', party.link).href);
  expect(await page.getByLabel('Party code').inputValue()).toBe('1234-56');
  await page.reload();
  expect(await page.getByLabel('Party code').inputValue()).toBe('1234-56');
  await page.goto(new URL('/no/such/page', party.link).href);
  expect(await page.getByLabel('Party code').inputValue()).toBe('');
  expect(page.url()).toBe(new URL('/', party.link).href);
});

test('a link may end in a slash or spell its code with spaces, and Back and Forward need no network', async () => {
  const page = await visit(`/Remote/${party.code.replace(/\d{4}/g, '$&%20')}/?from=chat`);
  await page.locator('button.name').waitFor();
  await page.goto(new URL('/remote/0000-0000-0000', party.link).href);
  await page.evaluate('window.sameDocument = true');
  await page.getByRole('link').click();
  await page.getByRole('link', { name: 'Back to party' }).click();
  await page.locator('button.name').waitFor();
  await page.goBack();
  await page.getByLabel('Party code').waitFor();
  await page.goForward();
  await page.locator('button.name').waitFor();
  expect([page.url(), await page.evaluate('window.sameDocument')]).toEqual([party.link, true]);
});

test('a first load stays under 100 KB, even translated and without a WebSocket', async () => {
  const proxy = await tcpProxy(Number(new URL(party.link).port), 'refuse');
  const page = await party.crowd.join(party.link.replace(/:\d+/, `:${proxy.port}`), { locale: 'fr' });
  afterwards(() => page.close());
  expect(proxy.bytes).toBeLessThan(100_000);
});

test("it speaks the phone's language, and buzzes and stays awake where it can", async () => {
  const stage = await party.show('stage.html');
  const init = () => {
    const calls: string[] = Object.assign(window, { calls: [] }).calls;
    navigator.vibrate = () => calls.push('buzz') > 0;
    Object.defineProperty(navigator, 'wakeLock', {
      value: {
        request: async () => (calls.push('awake'), Object.assign(new EventTarget(), { released: false })),
      },
    });
  };
  const page = await visit(party.link, { locale: 'pt-BR', init });
  await page.getByText('Vence a mais votada.').waitFor();
  await offer(stage);
  await page.getByText('Toque para votar').waitFor();
  expect(await page.evaluate('[document.documentElement.lang, calls]')).toEqual(['pt', ['awake', 'buzz']]);
});

test('a new round closes the menu, and so does a tap below it', async () => {
  const stage = await party.show('stage.html');
  const [menu, sheet] = [phone.getByRole('button', { name: 'This phone' }), phone.getByRole('dialog')];
  await menu.click();
  await offer(stage);
  await sheet.waitFor({ state: 'detached' });
  await menu.click();
  await sheet.click({ position: { x: 5, y: 30 } });
  expect(await sheet.count()).toBe(1);
  await phone.mouse.click(100, (phone.viewportSize()?.height ?? 0) - 20);
  await sheet.waitFor({ state: 'detached' });
  expect(await phone.locator('.status.counted').count()).toBe(0);
});

test('the keypad sends itself on the last digit, and can be corrected', async () => {
  const stage = await party.show('stage.html');
  await offer(stage, { digits: 4, remaining: 200_000 });
  await enterCode(phone, '129');
  await phone.getByRole('button', { name: 'Delete' }).click();
  expect(await phone.locator('.status').innerText()).toBe('Enter the code');
  await enterCode(phone, '33');
  await counted(phone);
  expect(await seriousFindings(phone)).toEqual([]);
  await phone.reload();
  await expect.poll(() => phone.locator('output').textContent()).toBe('1233');
  await party.closeRound();
  await expect.poll(() => chosenOn(stage)).toEqual(['1233']);
});

test('four options need no scrolling, upright or on its side, and nothing spills at 200% text', async () => {
  const stage = await party.show('stage.html');
  await rename(phone, 'W'.repeat(24));
  await offer(stage, {
    labels: ['افتح الباب', '逃げる、今すぐ', 'Wait 👩‍👩‍👧', 'Unaufhörlichkeitsbescheinigung'],
    images: ['cone.svg'],
    remaining: 200_000,
  });
  await option(phone, 'افتح الباب').locator('img').waitFor();
  expect(
    await option(phone, 'افتح الباب')
      .locator('span[dir]')
      .evaluate((label) => getComputedStyle(label).direction),
  ).toBe('rtl');
  for (const [width, height] of [
    [320, 520],
    [568, 300],
    [390, 750],
  ]) {
    await phone.setViewportSize({ width, height });
    await expect.poll(() => overflow(phone), { message: `${width} wide` }).toEqual({ x: false, y: false });
  }
  await phone.setViewportSize({ width: 320, height: 520 });
  await phone.evaluate(`document.documentElement.style.fontSize = '200%'`);
  await vote(phone, 'Wait 👩‍👩‍👧');
  expect((await overflow(phone)).x).toBe(false);
  await phone.setViewportSize({ width: 390, height: 750 });
  await phone.reload();
});

test('a round can be played by keyboard, is announced, and no screen has a serious axe finding', async () => {
  const stage = await party.show('stage.html');
  const { popup, host } = party;
  const clean = async (...pages: Page[]) => {
    for (const page of pages) expect(await seriousFindings(page)).toEqual([]);
  };
  await stage.evaluate(`player.dataset.voteState = 'lobby'`);
  await stage.getByText('Scan to vote').waitFor();
  await clean(stage, phone);
  await stage.evaluate(`player.dataset.voteState = 'playing'`);
  await offer(stage, { remaining: 200_000 });
  const announced = () => phone.locator('[aria-live=assertive]').textContent();
  await expect.poll(announced).toBe('Which way?\nLeft, Right');
  await phone.locator('button.name').focus();
  for (const key of ['Tab', 'Tab', 'Enter']) await phone.keyboard.press(key);
  await counted(phone);
  await popup.evaluate(`document.querySelectorAll('details').forEach((each) => (each.open = true))`);
  await clean(phone, stage, popup);
  await party.closeRound();
  await expect.poll(announced).toBe('The room chose Right');
  await clean(phone);

  await popup.getByRole('button', { name: 'Show the recap' }).click();
  await stage.locator('.recap').waitFor();
  await host.options.reload();
  await host.options.getByRole('button', { name: 'Recap' }).click();
  await clean(phone, stage, host.options, await host.open(`${host.origin}/privacy.html`));
  await popup.getByRole('button', { name: 'Give controls' }).first().click();
  await phone.getByRole('button', { name: 'Host controls' }).click();
  await clean(phone);
});
