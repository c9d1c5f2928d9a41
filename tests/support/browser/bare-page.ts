// A page in a Chromium without the extension and without Playwright, which keeps pages visible and timers unthrottled.
import { spawn } from 'node:child_process';
import { testBrowserPath } from '../../../scripts/bootstrap/test-tools';
import { LOOPBACK_ONLY } from './chromium';
import { afterwards, scratchFolder } from '../cleanup';
import { devToolsOf, evaluating } from './devtools';
import { until } from '../until';

const SHOWN_CODE = `[...document.querySelectorAll('show-of-hands')]
  .map((layer) => layer.shadowRoot.querySelector('.code')?.textContent ?? '').join('').replaceAll('-', '')`;

export async function openBarePage(address: string, flags: string[], env = {}) {
  const profile = scratchFolder();
  const own = [`--user-data-dir=${profile}`, '--no-sandbox', '--no-first-run', '--remote-debugging-port=0'];
  const browser = spawn(testBrowserPath(), [...LOOPBACK_ONLY, ...own, ...flags, address], {
    env: { ...process.env, ...env },
    stdio: 'ignore',
  });
  afterwards(() => new Promise((exited) => browser.once('exit', exited).kill()));
  const devTools = await devToolsOf(profile);
  const evaluate = evaluating(await devTools.attachTo(address));
  await until(() => evaluate(`location.href === '${address}' && document.readyState === 'complete'`));
  return { ...devTools, evaluate, code: () => until(() => evaluate<string>(SHOWN_CODE)) };
}
