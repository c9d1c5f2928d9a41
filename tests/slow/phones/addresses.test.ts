// The phone's addresses and history: Back, a reload, and no network.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { afterwards } from '../../support/cleanup';
import { type PhoneOptions, launchPhones } from '../../support/browser/phones';
import { testRelay } from '../../support/network/servers';
import { setUpOnce } from '../../support/shared-fixture';

const PARTY = '/remote/1234-5678-9012';
/** Back from a party shows the code that was typed, so that one wrong digit can be corrected. */
const AS_TYPED = ['1234-5678-9012', '/?code=1234-5678-9012'];

let site: string;
let crowd: Awaited<ReturnType<typeof launchPhones>>;
setUpOnce(async () => {
  site = `http://localhost:${(await testRelay()).port}`;
  crowd = await launchPhones();
});

async function visit(path: string, options?: PhoneOptions) {
  const page = await crowd.open(site + path, options);
  afterwards(() => page.close());
  return page;
}

/** What stands in the join page's field, or 'remote' for a party's page; and the address. */
const shown = (page: Page) =>
  expect.poll(() =>
    page.evaluate(() => {
      const kind = document.querySelector('main')?.classList[0];
      const field = document.querySelector('input');
      return [field ? field.value : kind, location.href.slice(location.origin.length)];
    }),
  );

// tests/unit/phone/addresses.test.ts has every form. These are the ones that a browser could encode otherwise.
test.each([
  ['/REMOTE/1234%205678%209012/?a=%E0%A4%A#%', 'remote', '/REMOTE/1234%205678%209012/?a=%E0%A4%A#%'],
  ['/remote/%E0%A4%A', '%E0%A4%A', '/?code=%25E0%25A4%25A'],
  ['/?code=12+34', '12 34', '/?code=12+34'],
])('the address %s opens', async (path, ...expected) => {
  await shown(await visit(path)).toEqual(expected);
});

test('a corrected address leaves no entry for Back to stumble on', async () => {
  const page = await visit(PARTY);
  await page.goto(`${site}/remote/12`);
  await shown(page).toEqual(['12', '/?code=12']);
  await page.goBack();
  await shown(page).toEqual(['remote', PARTY]);
});

test('a jump through the history from one party straight to another starts a new page', async () => {
  const page = await visit(PARTY);
  const before = await page.locator('main').elementHandle();
  await page.evaluate(`history.pushState(history.state, '', '/remote/0000-0000-0000')`);
  await page.goBack();
  await page.goForward();
  await expect.poll(() => before?.evaluate((main) => main.isConnected)).toBe(false);
  await shown(page).toEqual(['remote', '/remote/0000-0000-0000']);
});

const blockStorage = () =>
  void Object.defineProperty(window, 'localStorage', {
    get() {
      throw new DOMException('Blocked', 'SecurityError');
    },
  });
const keyOf = (page: Page) => page.evaluate('history.state.device.secret');

test('with storage blocked, the key lasts through joining, a new hash, Back and reloads', async () => {
  const page = await visit('/remote/12', { init: blockStorage });
  await shown(page).toEqual(['12', '/?code=12']);
  const key = await keyOf(page);
  expect(key).toBeTypeOf('string');
  for (const [move, expected] of [
    [() => page.getByLabel('Party code').fill('123456789012'), ['remote', PARTY]],
    [() => page.evaluate(`location.hash = 'top'`), ['remote', `${PARTY}#top`]],
    [() => page.evaluate('history.go(-2)'), AS_TYPED],
  ] as const) {
    await move();
    await shown(page).toEqual(expected);
    await page.reload();
    await shown(page).toEqual(expected);
    expect(await keyOf(page)).toBe(key);
  }
});

test('history entries that hold only a key, as release 3f28a0c left them, keep it and can be left', async () => {
  const page = await visit('/', { init: blockStorage });
  await shown(page).toEqual(['', '/']);
  const key = await keyOf(page);
  await page.evaluate((party) => {
    const { device } = history.state;
    history.replaceState({ device }, '');
    history.pushState({ device }, '', party);
  }, PARTY);
  await page.reload();
  await shown(page).toEqual(['remote', PARTY]);
  await page.goBack();
  await page.getByLabel('Party code').fill('123456789012');
  await shown(page).toEqual(['remote', PARTY]);
  expect(await keyOf(page)).toBe(key);
  await page.goBack();
  await shown(page).toEqual(AS_TYPED);
});

test('the installed app opens its start page and a party without the network', async () => {
  const page = await visit('/');
  await expect.poll(() => page.evaluate('navigator.serviceWorker.controller !== null')).toBe(true);
  await page.context().setOffline(true);
  await page.reload();
  await page.getByLabel('Party code').fill('123456789012');
  await shown(page).toEqual(['remote', PARTY]);
  await page.reload();
  await shown(page).toEqual(['remote', PARTY]);
});
