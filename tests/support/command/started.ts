// The command as a user runs it. Only the debugging port, by which a test looks at the screen, is added.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { NPM_START, runNode } from './command';
import { until } from '../until';

/**
 * Playwright takes a frame that is changing process while it attaches for the page itself, and then waits for ever
 * for that page to load. Our player always gets such a frame, for the lobby's rules, so that must have loaded first.
 */
async function hasSettled(debugPort: string) {
  const response = await fetch(`http://127.0.0.1:${debugPort}/json/list`);
  const targets = (await response.json()) as { type: string; url: string }[];
  const page = targets.find(({ type, url }) => type === 'page' && url.startsWith('http'));
  return page && (!page.url.includes('/play/') || targets.some(({ url }) => url.endsWith('/lobby.html')));
}

export async function start(profile: string, args: string[] = [], env = {}, program = NPM_START) {
  const portFile = join(profile, 'DevToolsActivePort');
  rmSync(portFile, { force: true });
  const command = runNode(
    [...program, '--host', '127.0.0.1', '--port', '0', '--headless', '--profile', profile, ...args],
    { env, flags: ['--remote-debugging-port=0'] },
  );
  const link = await command.printed(/^Join: (http:\/\/127\.0\.0\.1:\d+\/remote\/\d{4}-\d{4}-\d{4})$/m);
  const port = await until(() => existsSync(portFile) && readFileSync(portFile, 'utf8').split('\n')[0]);
  // The first release has no such frame.
  if (existsSync(join(profile, 'show-of-hands-extension/lobby.html'))) await until(() => hasSettled(port));
  const [context] = (await chromium.connectOverCDP(`http://127.0.0.1:${port}`)).contexts();
  const screen = await until(() => context.pages().find((page) => page.url().startsWith('http')));
  const worker = await until(() =>
    context.serviceWorkers().find((each) => each.url().endsWith('/background.js')),
  );
  const id = new URL(worker.url()).host;

  async function openOwn(name: string) {
    const page = await context.newPage();
    await page.goto(`chrome-extension://${id}/${name}`);
    return page;
  }

  /** As "Use on this site" and "Allow" on Chrome's prompt. */
  async function allow(pattern: string) {
    const page = await context.newPage();
    await page.goto('chrome://extensions');
    await page.evaluate(`chrome.developerPrivate.addHostPermission('${id}', '${pattern}')`);
    await page.goto(`chrome-extension://${id}/options.html`);
    await page.evaluate(`chrome.permissions.request({ origins: ['${pattern}'] })`);
    await until(() =>
      page.evaluate('chrome.scripting.getRegisteredContentScripts().then((all) => all.length)'),
    );
    await page.close();
  }
  return { command, link, context, screen, openOwn, allow };
}
