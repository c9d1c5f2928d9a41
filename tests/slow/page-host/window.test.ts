// What only a browser with a window shows: a tab that is really hidden, and a screen that is really held.
import { spawn } from 'node:child_process';
import { chromium } from 'playwright-core';
import { expect, test } from 'vitest';
import { testBrowserPath } from '../../../scripts/bootstrap/test-tools';
import { attach } from '../../support/bare-host';
import { LOOPBACK_ONLY } from '../../support/chromium';
import { afterwards, scratchFolder } from '../../support/cleanup';
import { startDesktop } from '../../support/desktop';
import { codeOn, forkPage, hostTag, serveAuthor } from '../../support/page-host';
import { scriptedPhone } from '../../support/scripted-phone';
import { testRelay } from '../../support/servers';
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

// Playwright keeps its pages visible and their timers unthrottled, so this browser is started without it.
test('a tab that is hidden, with its timers at their slowest, counts and clicks round after round', async () => {
  const [{ relay, address }, desktop] = await Promise.all([authorsPage('author.test'), startDesktop()]);
  const flags = [
    ...LOOPBACK_ONLY,
    `--user-data-dir=${scratchFolder()}`,
    '--enable-features=IntensiveWakeUpThrottling:grace_period_seconds/1',
    ...['--no-sandbox', '--no-first-run', '--remote-debugging-port=0'],
  ];
  const browser = spawn(testBrowserPath(), [...flags, address], { env: { ...process.env, ...desktop.env } });
  afterwards(() => new Promise((exited) => browser.once('exit', exited).kill()));
  let printed = '';
  browser.stderr.on('data', (chunk) => (printed += chunk));
  const devTools = `http://${await until(() => /ws:\/\/(127\.0\.0\.1:\d+)/.exec(printed)?.[1])}/json`;
  const tabs = async () => (await fetch(`${devTools}/list`)).json();
  const tab = await until(async () => (await tabs()).find(({ url }) => url === `${address}/`));
  const call = await attach(tab.webSocketDebuggerUrl);
  const read = async (expression: string) =>
    (await call('Runtime.evaluate', { expression, returnByValue: true })).result.value;
  const code = await until(() =>
    read(`[...document.querySelectorAll('show-of-hands')]
      .map((layer) => layer.shadowRoot.querySelector('.code')?.textContent ?? '').join('')`),
  );
  const phones = [1, 2, 3].map((n) => scriptedPhone(relay, code.replaceAll('-', ''), `Guest ${n}`));
  await fetch(`${devTools}/new?about:blank`, { method: 'PUT' });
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
