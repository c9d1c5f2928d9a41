// A screen is really held: the browser has a window, and tells a screensaver on the session bus.
import { chromium } from 'playwright-core';
import { expect, test } from 'vitest';
import { testBrowserPath } from '../../../scripts/bootstrap/test-tools';
import { LOOPBACK_ONLY } from '../../support/browser/chromium';
import { afterwards } from '../../support/cleanup';
import { startDesktop } from '../../support/browser/desktop';
import { launchFirefox, launchWebKit } from '../../support/browser/other-engines';
import { startParty } from '../../support/browser/party';

/** Anything that a test runs in a page counts as a tap. */
const UNTOUCHED = `Object.defineProperty(navigator, 'userActivation', { value: { hasBeenActive: false } })`;

async function windowedPhone(name: string, refuseLock = false) {
  const [party, desktop] = await Promise.all([startParty({ guests: 0 }), startDesktop()]);
  const browser = await chromium.launch({
    executablePath: testBrowserPath(),
    headless: false,
    env: { ...process.env, ...desktop.env },
    args: LOOPBACK_ONLY,
  });
  afterwards(() => browser.close());
  const phone = await browser.newPage({ viewport: { width: 390, height: 700 }, hasTouch: true });
  await phone.addInitScript(UNTOUCHED);
  if (refuseLock) {
    await phone.route('**/remote/*', async (route) => {
      const response = await route.fetch({ url: route.request().url().replace('localhost', '127.0.0.1') });
      await route.fulfill({
        response,
        headers: { ...response.headers(), 'permissions-policy': 'screen-wake-lock=()' },
      });
    });
  }
  await phone.goto(party.link.replace('party.test', name));
  return { party, desktop, phone, held: () => expect.poll(() => desktop.holds.length > 0) };
}

test.each([
  ['over plain HTTP', 'party.test', false],
  ['where the wake lock is refused', 'localhost', true],
])('%s a clip holds the screen from the first tap until the party ends', async (_, name, refuseLock) => {
  const { party, desktop, phone, held } = await windowedPhone(name, refuseLock);
  const invitation = phone.getByRole('button', { name: 'Tap once' });
  await invitation.waitFor();
  expect(desktop.holds).toEqual([]);
  await invitation.tap();
  await held().toBe(true);

  // For longer than the clip lasts, and with the page dimmed.
  await phone.locator('video').evaluate(async (video) => {
    for (let laps = 0; laps < 3; laps++)
      await new Promise((seeked) => video.addEventListener('seeked', seeked));
  });
  await phone.locator('.dimmed').waitFor();
  expect([desktop.releases, await invitation.count()]).toEqual([0, 0]);

  await phone.getByRole('button', { name: 'This phone' }).tap();
  await phone.getByLabel('Keep the screen on').uncheck();
  await held().toBe(false);
  await phone.getByLabel('Keep the screen on').check();
  await held().toBe(true);

  for (const hidden of [true, false]) {
    await phone.evaluate(`Object.defineProperty(document, 'hidden', { value: ${hidden}, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'))`);
    await held().toBe(!hidden);
  }

  for (let press = 0; press < 2; press++)
    await party.popup.getByRole('button', { name: 'End the party' }).click();
  await held().toBe(false);
});

test('a wake lock that is granted needs no clip', async () => {
  const { phone, held } = await windowedPhone('localhost');
  await phone.getByRole('button', { name: 'Tap once' }).tap();
  await held().toBe(true);
  expect(await phone.locator('video').count()).toBe(0);
  await phone.getByRole('button', { name: 'This phone' }).tap();
  await phone.getByRole('button', { name: 'Leave the party' }).tap();
  await held().toBe(false);
});

test('an app on the Home Screen of iOS 17 plays the clip, although its wake lock is granted', async () => {
  const { phone, held } = await windowedPhone('localhost');
  await phone.addInitScript(`Object.defineProperties(navigator, {
    standalone: { value: true },
    userAgent: { value: 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) AppleWebKit/605.1.15 Mobile/15E148' },
    wakeLock: { value: { request: async () => Object.assign(new EventTarget(), { released: false, release() {} }) } },
  })`);
  await phone.reload();
  const invitation = phone.getByRole('button', { name: 'Tap once' });
  await invitation.waitFor();
  await held().toBe(false);
  await invitation.tap();
  await held().toBe(true);
  await phone.getByRole('button', { name: 'This phone' }).tap();
  await phone.getByLabel('Keep the screen on').uncheck();
  await held().toBe(false);
});

test.each([
  ['WebKit', launchWebKit],
  ['Firefox', launchFirefox],
])('over plain HTTP the clip holds the screen in %s', async (_, launch) => {
  const [party, desktop] = await Promise.all([startParty({ guests: 0 }), startDesktop()]);
  const phone = await launch(desktop);
  await phone.open(party.link);
  await expect.poll(() => phone.texts('button.name')).toHaveLength(1);
  await phone.tap('h1');
  await expect.poll(() => desktop.holds).not.toEqual([]);
  expect([await phone.texts('video'), await phone.texts('.prompt')]).toEqual([[''], []]);
  await phone.tap('button.menu');
  await phone.tap('dialog[open] [type=checkbox]');
  await expect.poll(() => phone.texts('video')).toEqual([]);
  await expect.poll(() => desktop.holds).toEqual([]);
});

test("the host's screen is held while there are a player and a guest, though no video plays", async () => {
  const desktop = await startDesktop();
  const party = await startParty({ guests: 0, desktop });
  const held = () => expect.poll(() => desktop.holds.length > 0);
  const story = await party.show('harlowe.html');
  await story.getByRole('img', { name: 'QR code' }).waitFor();
  await held().toBe(false);
  await party.crowd.join(party.link);
  await held().toBe(true);
  await story.close();
  await held().toBe(false);
});
