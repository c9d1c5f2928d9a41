// The page host is as safe as the extension's worker.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/cleanup';
import { launchHost, linkOn } from '../../support/browser/host';
import {
  codeOn,
  forkPage,
  hostTag,
  openControls,
  serveAuthor,
  startPageHost,
} from '../../support/browser/page-host';
import { nameOf, tallyOn, vote } from '../../support/browser/phones';
import { skipToChoice } from '../../support/browser/player';
import { RELEASES, buildRelease } from '../../support/released';
import { testRelay } from '../../support/network/servers';
import { chosenOn } from '../../support/browser/stage';

async function forkParty(guests: number) {
  const party = await startPageHost();
  const author = await serveAuthor({ '/': forkPage(hostTag(party.site, 'data-start')) });
  const screen = await party.open(author);
  return { ...party, author, screen, code: await codeOn(screen), phones: await party.join(screen, guests) };
}

test('a reload of the player in the middle of a choice keeps the code, the guests and the ballots', async () => {
  const party = await startPageHost();
  const screen = await party.open('/play/?demo');
  await screen.getByRole('button', { name: 'Vote with friends' }).click();
  const code = await codeOn(screen);
  const [a, b] = await party.join(screen);
  await a.getByRole('button', { name: 'Start' }).click();
  await screen.locator('[data-vote-state=playing]').waitFor();
  await skipToChoice(screen);
  await a.getByRole('button', { name: 'Pause' }).click();
  await vote(a, 'Launch the goose');

  await screen.reload();
  expect(await codeOn(screen)).toBe(code);
  await screen.locator('.people', { hasText: await nameOf(b) }).waitFor();
  await screen.locator('[data-vote-step]').click();
  await screen.locator('[data-vote-state=playing]').waitFor();
  await skipToChoice(screen);
  await b.getByRole('heading', { name: 'The room chose Launch the goose' }).waitFor();
});

test('a duplicated tab stays silent until the party is moved to it, with its ballots', async () => {
  const { screen, context, phones } = await forkParty(2);
  await vote(phones[0], 'Right');
  // A tab that a page opens gets a copy of its session storage, as a duplicate does.
  const [copy] = await Promise.all([
    context.waitForEvent('page'),
    screen.evaluate('void open(location.href)'),
  ]);
  const sockets: string[] = [];
  copy.on('websocket', (socket) => sockets.push(socket.url()));
  await copy.getByText('This party is running in another tab.').waitFor();
  expect(sockets).toEqual([]);

  await copy.getByRole('button', { name: 'Move it here' }).click();
  await screen.getByText('This party is running in another tab.').waitFor();
  await copy.locator('.tally').waitFor();
  await expect.poll(() => tallyOn(phones[1])).toEqual([0, 1]);
  await vote(phones[1], 'Right');
  await expect.poll(() => chosenOn(copy)).toEqual(['Right']);
  expect(await chosenOn(screen)).toEqual([]);
});

test('of five tabs that are opened at once, one hosts', async () => {
  const party = await startPageHost();
  const tabs = await Promise.all([1, 2, 3, 4, 5].map(() => party.open('/play/?party')));
  const count = async (selector: string) =>
    (await Promise.all(tabs.map((tab) => tab.locator(selector).count()))).filter(Boolean).length;
  await expect.poll(async () => [await count('.invite .code'), await count('.note button')]).toEqual([1, 4]);
});

test('a tab whose own thread stands still goes on counting', async () => {
  const { screen, context, phones } = await forkParty(2);
  await phones[0].locator('.option').first().waitFor();
  const session = await context.newCDPSession(screen);
  await session.send('Debugger.enable');
  const paused = new Promise((resolve) => session.once('Debugger.paused', resolve));
  void session.send('Runtime.evaluate', { expression: 'debugger' }).catch(() => undefined);
  await paused;
  for (const phone of phones) await vote(phone, 'Right');
  await phones[0].getByRole('heading', { name: 'The room chose' }).waitFor();
  await session.send('Debugger.resume');
  await expect.poll(() => chosenOn(screen)).toEqual(['Right']);
});

test('with storage full the party goes on, says what will not be kept, and can still be exported', async () => {
  const party = await startPageHost();
  const author = await serveAuthor({ '/': forkPage(hostTag(party.site)) });
  const screen = await party.open(author);
  const session = await party.context.newCDPSession(screen);
  await session.send('Storage.overrideQuotaForOrigin', { origin: author, quotaSize: 1 });
  await screen.getByRole('button', { name: 'Vote with friends' }).click();
  await screen.getByText(/The party goes on, but a reload/).waitFor();
  for (const phone of await party.join(screen)) await vote(phone, 'Right');
  await expect.poll(() => chosenOn(screen)).toEqual(['Right']);
  const controls = await openControls(screen);
  await controls.locator('summary', { hasText: 'Past parties' }).click();
  await controls.getByText('Rounds: 1 · Guests: 2').waitFor();
});

test('where the extension is active it is the only host, also when it is allowed during a party', async () => {
  const relay = await testRelay();
  const site = `http://localhost:${relay.port}`;
  const host = await launchHost(site);
  const code = (await linkOn(await host.popup())).slice(-14);
  const player = await host.open(`${site}/play/?demo&party`);
  expect(await codeOn(player)).toBe(code);
  expect([player.workers(), await player.locator('.corner').count()]).toEqual([[], 0]);
  await player.close();

  const author = await serveAuthor({
    '/': forkPage(hostTag(`http://party.test:${relay.port}`, 'data-start')),
  });
  const story = await host.open(author);
  expect(await codeOn(story)).not.toBe(code);
  await host.agreeTo(`${author}/*`);
  await host.options.evaluate(`chrome.permissions.request({ origins: ['${author}/*'] })`);
  await expect.poll(() => story.locator('.invite .code').allInnerTexts()).toEqual([code]);
  await expect.poll(() => story.workers()).toEqual([]);
  expect(await chosenOn(story)).toEqual([]);
});

test.each(RELEASES)('a phone of release %s joins and votes', async (commit) => {
  const webRoot = scratchFolder();
  cpSync(join(buildRelease(commit), 'web'), webRoot, { recursive: true });
  for (const name of ['host', 'host.js'])
    cpSync(join('dist/web', name), join(webRoot, name), { recursive: true });
  const party = await startPageHost({ webRoot });
  const screen = await party.open(await serveAuthor({ '/': forkPage(hostTag(party.site, 'data-start')) }));
  for (const phone of await party.join(screen)) await vote(phone, 'Right');
  await expect.poll(() => chosenOn(screen)).toEqual(['Right']);
});
