// The host's controls and screens in a page that hosts.
import { readFileSync } from 'node:fs';
import type { Locator, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import {
  codeOn,
  forkPage,
  hostTag,
  openControls,
  serveAuthor,
  startPageHost,
} from '../../support/browser/page-host';
import { vote } from '../../support/browser/phones';
import { drop } from '../../support/browser/player';
import { chosenOn } from '../../support/browser/stage';
import { compileTwee } from '../../support/media/twine';
import { writeFiles } from '../../support/media/twine-film';
import { tcpProxy } from '../../support/network/tcp-proxy';
import { NEEDS_TWINE_FORMATS } from '../../support/outside-files';

async function boxOf(locator: Locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { left: x, top: y, right: x + width, bottom: y + height };
}

async function askForName(phone: Page, name: string) {
  await phone.locator('button.name').click();
  await phone.getByRole('textbox').fill(name);
  await phone.keyboard.press('Enter');
}

test('waiting words are folded; an arrival moves no row, and a double click approves one', async () => {
  const party = await startPageHost();
  const screen = await party.open('/play/?demo&party');
  const phones = await party.join(screen, 1);
  phones.push(...(await party.join(screen, 1)));
  const controls = await openControls(screen);
  await controls.locator('summary', { hasText: /^Room$/ }).click();
  await controls.getByLabel('Approve names').check();
  await askForName(phones[1], 'Kind');
  const fold = controls.getByText('To approve: 1');
  await fold.waitFor();
  expect(await controls.getByText('Kind', { exact: true }).count()).toBe(0);
  await fold.click();
  const approve = controls.getByRole('button', { name: 'Approve: Kind' });
  const aimedAt = await boxOf(approve);

  await askForName(phones[0], 'Rude');
  await controls.getByRole('button', { name: 'Approve: Rude' }).waitFor();
  expect(await boxOf(approve)).toEqual(aimedAt);
  // The page itself clicks again, as soon as the next row has moved up, however slow the machine.
  await approve.evaluate((button) => {
    // The place is taken within the list, because the panel may scroll a little as the list shrinks.
    const listTop = () => document.querySelector('.approvals').getBoundingClientRect().y;
    const { x, y } = button.getBoundingClientRect();
    const inList = y - listTop();
    const observer = new MutationObserver(() => {
      if (button.isConnected) return;
      observer.disconnect();
      const click = new MouseEvent('click', { bubbles: true, cancelable: true, detail: 2 });
      document.elementFromPoint(x + 20, listTop() + inList + 10).dispatchEvent(click);
    });
    observer.observe(document.body, { subtree: true, childList: true });
  });
  await approve.click();
  await controls.getByText('That had just moved').waitFor();
  await controls.getByRole('button', { name: 'Decline: Rude' }).click();
  await controls.locator('.approvals').waitFor({ state: 'detached' });
  const names = await screen.locator('.people bdi').allInnerTexts();
  expect([names.includes('Kind'), names.includes('Rude')]).toEqual([true, false]);
});

test('Past parties follows the party, and a reload after its end shows the recap', async () => {
  const party = await startPageHost();
  const screen = await party.open(await serveAuthor({ '/': forkPage(hostTag(party.site, 'data-start')) }));
  const [phone] = await party.join(screen, 1);
  let controls = await openControls(screen);
  await controls.locator('summary', { hasText: 'Past parties' }).click();
  for (const [index, label] of ['Left', 'Right'].entries()) {
    await vote(phone, label);
    await controls.getByText(`Rounds: ${index + 1}`).waitFor();
  }
  const saving = screen.waitForEvent('download');
  await controls.getByRole('button', { name: 'Export JSON' }).click();
  const { rounds } = JSON.parse(readFileSync(await (await saving).path(), 'utf8'));
  expect([rounds.map(({ winner }) => winner), await chosenOn(screen)]).toEqual([
    ['0', '1'],
    ['Left', 'Right'],
  ]);

  for (let press = 0; press < 2; press++)
    await controls.getByRole('button', { name: 'End the party' }).click();
  await screen.getByText('The party has ended.').waitFor();
  for (let reload = 0; reload < 2; reload++) {
    await screen.reload();
    await expect.poll(() => screen.locator('.fork').count()).toBe(2);
  }
  controls = await openControls(screen);
  await controls.locator('summary', { hasText: 'Past parties' }).click();
  await controls.getByText('Rounds: 2').waitFor();
  // The button removes its own frame, and Playwright can then wait for ever for its click to be acknowledged.
  await controls
    .getByRole('button', { name: 'Hide this panel' })
    .evaluate((button: HTMLElement) => void setTimeout(() => button.click()));
  await screen.getByRole('button', { name: 'Start another' }).click();
  await vote(phone, 'Left');
  expect(await screen.getByText('The party has ended.').count()).toBe(0);
});

test('in a narrow window the invitation fits, and leaves the lobby its own room', async () => {
  const party = await startPageHost();
  const screen = await party.open('/play/?demo&party');
  await party.join(screen, 2);
  for (const [width, height] of [
    [390, 844],
    [768, 1024],
    [320, 568],
    [844, 390],
    [800, 600],
  ]) {
    await screen.setViewportSize({ width, height });
    const [lobby, panel, qr, code] = await Promise.all(
      ['.screen', '.invite', '.invite svg', '.invite .code'].map((each) => boxOf(screen.locator(each))),
    );
    const isInPanel = (box: typeof panel) =>
      box.left >= panel.left &&
      box.right <= panel.right &&
      box.top >= panel.top &&
      box.bottom <= panel.bottom;
    expect
      .soft({
        width,
        isClear: lobby.bottom <= panel.top || lobby.right <= panel.left,
        fits: panel.right <= width && panel.bottom <= height && isInPanel(qr) && isInPanel(code),
        canBeScanned: Math.min(qr.right - qr.left, qr.bottom - qr.top) >= 120,
      })
      .toEqual({ width, isClear: true, fits: true, canBeScanned: true });
  }
});

test('behind a proxy that drops WebSockets, the screen says so, and recovers', async () => {
  const party = await startPageHost();
  const proxy = await tcpProxy(party.relay.port, 'refuse');
  const screen = await party.open(`http://party.test:${proxy.port}/play/?demo&party`);
  await screen.getByText('no WebSocket gets through').waitFor();
  proxy.upgradeFault = undefined;
  expect(await codeOn(screen)).toMatch(/^[\d-]{14}$/);
});

test(
  'a dropped Chapbook story keeps its size from its first line to its ending',
  NEEDS_TWINE_FORMATS,
  async () => {
    const twee = `:: Sizes [script]
window.sizes = [innerWidth]; addEventListener('resize', () => sizes.push(innerWidth));
:: Start
Two paths lead away.

> [[Cave]]
> [[Hill]]
:: Cave
It is dark, and that is all.
:: Hill
It is windy.`;
    const party = await startPageHost();
    const screen = await party.open('/play/?party');
    const [phone] = await party.join(screen, 1);
    await drop(screen, writeFiles({ 'index.html': compileTwee(twee, 'chapbook-2') }));
    await screen.getByText('A web story, to read').waitFor();
    await phone.getByRole('button', { name: 'Start' }).click();
    await vote(phone, 'Cave');
    await screen.locator('.summary').waitFor();
    const frame = screen.frameLocator('iframe[data-vote-story]');
    const [story, summary] = [screen.locator('iframe[data-vote-story]'), screen.locator('.summary')];
    await expect.poll(async () => (await boxOf(story)).right <= (await boxOf(summary)).left).toBe(true);
    expect(await frame.getByText('An unexpected error').isVisible()).toBe(false);
    expect(new Set(await screen.frame({ url: /host\/story/ }).evaluate('sizes')).size).toBe(1);
  },
);
