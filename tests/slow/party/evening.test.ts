// What happens over a real evening: phones lock and dim, the host presses Play, winds back and changes the rules.
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { seriousFindings } from '../../support/browser/axe';
import { afterwards } from '../../support/cleanup';
import { linkOn } from '../../support/browser/host';
import { joinLockingPhone } from '../../support/browser/locking-phone';
import { type TestParty, startParty } from '../../support/browser/party';
import { counted, nameOf, option, rename, tallyOn, vote } from '../../support/browser/phones';
import { skipToChoice } from '../../support/browser/player';
import { setUpOnce } from '../../support/shared-fixture';
import { chosenOn, isPaused, lobbyRules, offer } from '../../support/browser/stage';
import { until } from '../../support/until';

const veil = (phone: Page) =>
  phone.locator('main').evaluate((main) => Number(getComputedStyle(main, '::after').opacity));

describe('with two guests', () => {
  let party: TestParty;
  setUpOnce(async () => (party = await startParty()));
  const hold = async (value: string) => (await party.setting('Pause the film')).selectOption(value);

  test('Play pressed on a held film lets the ballots decide', async () => {
    const [a, b] = party.phones;
    await hold('120 s');
    afterwards(() => hold('Off'));
    const screen = await party.host.open(`${party.site}/play/?demo`);
    afterwards(() => screen.close());
    await b.getByRole('button', { name: 'Start' }).click();
    await screen.locator('[data-vote-state=playing]').waitFor();
    await skipToChoice(screen);
    await screen.getByText('Paused', { exact: true }).waitFor();
    await vote(a, 'Launch the goose');
    await screen.keyboard.press(' ');
    await b.getByRole('heading', { name: 'The room chose Launch the goose' }).waitFor();
    await screen.locator('.taken', { hasText: 'Launch the goose' }).waitFor();
  });

  test('ballots come back with their choice when the film is wound back', async () => {
    const [a, b] = party.phones;
    const stage = await party.show('stage.html');
    const seek = (seconds: number) =>
      stage.evaluate(
        `new Promise((seeked) => Object.assign(film, { onseeked: seeked, currentTime: ${seconds} }))`,
      );
    await expect.poll(() => isPaused(stage)).toBe(false);
    await stage.evaluate('film.pause()');
    await seek(100);
    await offer(stage, { remaining: 9000 });
    await vote(b, 'Right');
    await seek(80);
    await stage.evaluate('withdraw()');
    await a.getByRole('heading', { name: 'The round was cancelled' }).waitFor();
    await seek(100);
    await offer(stage, { remaining: 9000 });
    await expect.poll(() => tallyOn(a)).toEqual([0, 1]);
    await vote(a, 'Right');
    await party.closeRound();
    await expect.poll(() => chosenOn(stage)).toEqual([1]);
  });

  test('a phone is invited to tap, dims between rounds, lights up for one, and can be told not to', async () => {
    const stage = await party.show('stage.html');
    // Anything that a test runs in a page counts as a tap.
    const init = () =>
      Object.defineProperty(navigator, 'userActivation', { value: { hasBeenActive: false } });
    const phone = await party.crowd.join(party.link, { init });
    const invitation = phone.getByRole('button', { name: 'Tap once' });
    await invitation.waitFor();
    await offer(stage);
    await option(phone, 'Left').waitFor();
    expect(await invitation.count()).toBe(0);
    await option(phone, 'Left').tap();
    await counted(phone);
    for (const other of party.phones) await vote(other, 'Left');
    await expect.poll(() => veil(phone)).toBeGreaterThan(0.8);
    expect(await invitation.count()).toBe(0);
    await offer(stage);
    await option(phone, 'Left').waitFor();
    expect(await veil(phone)).toBe(0);

    await phone.getByRole('button', { name: 'This phone' }).tap();
    expect(await seriousFindings(phone)).toEqual([]);
    await phone.getByLabel('Keep the screen on').uncheck();
    await phone.locator('video').waitFor({ state: 'detached' });
    await phone.getByLabel('Dim between rounds').uncheck();
    await phone.reload();
    await phone.getByRole('button', { name: 'This phone' }).tap();
    await expect.poll(() => phone.getByRole('checkbox', { checked: false }).count()).toBe(2);

    await stage.evaluate('withdraw()');
    await phone.getByRole('button', { name: 'Leave the party' }).tap();
    await party.popup.getByText('(left)').waitFor();
    await party.phones[0].getByText('Here: 2').waitFor();
    await phone.getByRole('button', { name: 'Come back' }).tap();
    await party.phones[0].getByText('Here: 3').waitFor();
    await party.popup.getByRole('button', { name: `Remove: ${await nameOf(phone)}`, exact: true }).click();
  });

  test("the lobby's rules are out of the page's reach, and will not be clicked unseen", async () => {
    const stage = await party.show('stage.html');
    await stage.evaluate(`player.dataset.voteState = 'lobby'`);
    const method = lobbyRules(stage).getByLabel('Way to decide');
    await expect.poll(() => method.isEnabled()).toBe(true);
    expect(await method.inputValue()).toBe('majority');
    const frame = stage.locator('iframe[title=Rules]');
    expect(await frame.evaluate((element: HTMLIFrameElement) => element.contentDocument)).toBeNull();
    await frame.evaluate((element) => (element.style.opacity = '0.01'));
    await expect.poll(() => method.isEnabled()).toBe(false);
  });

  test('the code stays on one line', async () => {
    const stage = await party.show('stage.html');
    const fitsOneLine = (code: Element) => {
      const range = document.createRange();
      range.selectNodeContents(code);
      const [line, ...more] = range.getClientRects();
      return more.length === 0 && line.right <= (code.parentElement?.getBoundingClientRect().right ?? 0);
    };
    expect(await party.popup.locator('.code').evaluate(fitsOneLine)).toBe(true);
    await stage.evaluate(`player.dataset.voteState = 'lobby'`);
    for (const width of [1920, 800, 500]) {
      await stage.setViewportSize({ width, height: 1000 });
      expect(await stage.locator('.large .code').evaluate(fitsOneLine)).toBe(true);
    }
  });

  test("the history keeps standings through a new code, and the host's questions apart; a locked phone is told to scan", async () => {
    const [a, b] = party.phones;
    const { popup } = party;
    const stage = await party.show('stage.html');
    const kept = () =>
      popup.evaluate(
        async () =>
          Object.entries(await chrome.storage.local.get(null)).find(([key]) => key.startsWith('party:'))?.[1],
      );
    const standing = async () => (await kept())?.guests.find(({ name }) => name === 'Otter');
    const sleeper = await joinLockingPhone(party.crowd, party.link);
    await sleeper.lock();
    await rename(a, 'Otter');
    await popup.getByText('Ask the room').click();
    await popup.getByLabel('Question').fill('Snacks?');
    await popup.getByRole('button', { name: 'Ask', exact: true }).click();
    for (const phone of [a, b]) await vote(phone, 'No');
    await party.closeRound();
    await expect
      .poll(async () => (await kept())?.polls)
      .toMatchObject([{ question: 'Snacks?', winner: '1' }]);
    const before = await until(standing);
    expect(JSON.stringify((await kept()).rounds)).not.toContain('Snacks?');

    await party.setting('Lock the room');
    for (let press = 0; press < 2; press++)
      await popup.getByRole('button', { name: 'Get a new code' }).click();
    await expect.poll(() => linkOn(popup)).not.toBe(party.link);
    await a.goto(await linkOn(popup));
    await offer(stage);
    await vote(a, 'Left');
    await expect.poll(standing).toEqual({ ...before, voted: before.voted + 1, won: before.won + 1 });
    await sleeper.unlock();
    await sleeper.page.getByText('Scan the QR code on the screen again').waitFor();
  });
});

test("the screen and the popup speak the browser's language", async () => {
  const party = await startParty({ guests: 0, language: 'de' });
  const stage = await party.show('stage.html');
  await stage.getByRole('heading', { name: 'Zum Abstimmen scannen' }).waitFor();
  await party.popup.getByRole('button', { name: 'Link kopieren' }).waitFor();
  const phone = await party.crowd.join(party.link);
  await offer(stage, { labels: Array.from({ length: 25 }, (_, index) => String(index)) });
  await stage.getByText('Diese Wahl hat 25 Optionen').waitFor();
  await offer(stage, { remaining: 200_000 });
  await vote(phone, 'Left');
  await stage.locator('aside[lang=de]').getByText('1 von 1').waitFor();
});

test("the QR code follows the computer's address", async () => {
  let name = 'localhost';
  const party = await startParty({ guests: 0, joinUrl: (port) => `http://${name}:${port}` });
  const stage = await party.show('stage.html');
  await stage.getByText('or open http://localhost').waitFor();
  name = 'wifi.test';
  await stage.getByText('or open http://wifi.test').waitFor();
  await party.crowd.join(await linkOn(party.popup));
  await stage.getByText('1 here').waitFor();
});
