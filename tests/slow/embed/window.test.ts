// What only a browser with a window shows: a tab that is really hidden, and a screen that is really held.
import { chromium } from 'playwright-core';
import { expect, test } from 'vitest';
import { testBrowserPath } from '../../../scripts/bootstrap/test-tools';
import { openBarePage } from '../../support/browser/bare-page';
import { LOOPBACK_ONLY } from '../../support/browser/chromium';
import { afterwards } from '../../support/cleanup';
import { startDesktop } from '../../support/browser/desktop';
import { codeOn, forkPage, hostTag, serveAuthor } from '../../support/browser/page-host';
import { scriptedPhone } from '../../support/network/scripted-phone';
import { testRelay } from '../../support/network/servers';
import { until } from '../../support/until';

async function authorsPage(name: string) {
  const relay = await testRelay();
  const page = forkPage(hostTag(`http://party.test:${relay.port}`, 'data-start'));
  return { relay, address: await serveAuthor({ '/': page }, { name }) };
}

test.each([
  ['by a clip over plain HTTP', 'author.test'],
  ['by the wake lock on localhost', 'localhost'],
])('the screen is held %s, from the first guest on', async (_, name) => {
  const [{ relay, address }, desktop] = await Promise.all([authorsPage(name), startDesktop()]);
  const browser = await chromium.launch({
    executablePath: testBrowserPath(),
    headless: false,
    env: { ...process.env, ...desktop.env },
    args: LOOPBACK_ONLY,
  });
  afterwards(() => browser.close());
  const screen = await browser.newPage({ viewport: { width: 850, height: 600 } });
  await screen.goto(address);
  const code = (await codeOn(screen)).replaceAll('-', '');
  expect(desktop.holds).toEqual([]);
  scriptedPhone(relay, code, 'Guest');
  await expect.poll(() => desktop.holds).not.toEqual([]);
});

test('a tab that is hidden, with its timers at their slowest, counts and clicks round after round', async () => {
  const [{ relay, address }, desktop] = await Promise.all([authorsPage('author.test'), startDesktop()]);
  const flags = ['--enable-features=IntensiveWakeUpThrottling:grace_period_seconds/1'];
  const page = await openBarePage(`${address}/`, flags, desktop.env);
  const read = page.evaluate;
  const code = await page.code();
  const phones = [1, 2, 3].map((n) => scriptedPhone(relay, code, `Guest ${n}`));
  await page.openTab();
  await until(() => read('document.hidden'));

  const voted = new Set();
  for (let round = 0; round < 8; round++) {
    const isNew = ({ state }) => state.view?.round && !voted.has(state.view.round.id);
    await until(() => phones.every(isNew));
    voted.add(phones[0].state.view.round.id);
    phones.forEach((phone, index) => phone.vote(String((round + Number(index === 0)) % 2)));
    await expect.poll(() => read('chosen.length')).toBe(round + 1);
    const votes = () => phones[0].state.view.last?.split.map(({ votes }) => votes).sort();
    await expect.poll(votes).toEqual([1, 2]);
  }
  expect(await read('chosen.join(" ")')).toBe('Left Right Left Right Left Right Left Right');
  expect(await read('document.hidden')).toBe(true);
});
