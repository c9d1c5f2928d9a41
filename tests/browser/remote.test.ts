// The phone: joining, languages, small screens and access for everyone.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { seriousFindings } from '../support/browser/axe';
import { afterwards } from '../support/cleanup';
import { type TestParty, startParty } from '../support/browser/party';
import { type PhoneOptions, counted, enterCode, option, rename, vote } from '../support/browser/phones';
import { setUpOnce } from '../support/shared-fixture';
import { chosenOn, offer } from '../support/browser/stage';
import { tcpProxy } from '../support/network/tcp-proxy';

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
  // The second time, the same round comes back after a reload.
  for (let time = 0; time < 2; time++) {
    await stage.reload();
    await option(phone, 'Left').waitFor({ state: 'detached' });
    await menu.click();
    await offer(stage);
    await sheet.waitFor({ state: 'detached' });
  }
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
