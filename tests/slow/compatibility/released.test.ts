// The two promises: what a release stored opens whole, and each of its halves works with today's other half.
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { afterwards, scratchFolder } from '../../support/cleanup';
import { runNode } from '../../support/command/command';
import { launchHost, linkOn } from '../../support/browser/host';
import { joinLockingPhone } from '../../support/browser/locking-phone';
import { enterCode, launchPhones, nameOf, rename, tallyOn, vote } from '../../support/browser/phones';
import { filmSeconds, skipToChoice } from '../../support/browser/player';
import { RELEASES, buildRelease } from '../../support/released';
import { serveFixtures, testRelay } from '../../support/network/servers';
import { chosenOn, offer } from '../../support/browser/stage';
import { startPubNub } from '../../support/network/stand-in-pubnub';
import { start } from '../../support/command/started';
import { until } from '../../support/until';

const stored = (page: Page) => page.evaluate(() => chrome.storage.local.get(null));

describe.each(RELEASES)('release %s', (commit) => {
  let dist: string;
  let program: string[];
  beforeAll(() => {
    dist = buildRelease(commit);
    program = [join(dist, 'cli/show-of-hands.cjs')];
  }, 600_000);

  test('wrote a profile, and phones, that open whole', async () => {
    const [profile, fixtures, crowd] = [scratchFolder(), await serveFixtures(), await launchPhones()];
    const story = `http://story.test:${fixtures}`;
    const old = await start(profile, [], {}, program);
    await old.allow(`${story}/*`);
    const rules = { version: 1, rules: [{ origin: story, selector: '#scene button' }] };
    const options = await old.openOwn('options.html');
    await options.locator('input[type=file]').setInputFiles({
      name: 'rules.json',
      mimeType: 'application/json',
      buffer: Buffer.from(JSON.stringify(rules)),
    });
    await options.getByText('Rules imported: 1').waitFor();
    const popup = await old.openOwn('popup.html');
    await popup.getByText('Rules', { exact: true }).click();
    await popup.getByLabel('Way to decide').selectOption('Lottery');
    await popup.getByLabel('Pause the film').selectOption('60 s');

    const phone = await crowd.join(old.link);
    await rename(phone, 'Otter');
    await old.screen.bringToFront();
    await phone.getByRole('button', { name: 'Start' }).click();
    await old.screen.locator('[data-vote-state=playing]').waitFor();
    await old.screen.keyboard.press('m');
    await skipToChoice(old.screen);
    await vote(phone, 'Launch the goose');
    await old.screen.locator('[data-vote-option]:enabled').first().waitFor({ state: 'detached' });
    await skipToChoice(old.screen);
    await old.screen.getByText('Paused', { exact: true }).waitFor();
    const place = await filmSeconds(old.screen);
    await until(async () => JSON.parse((await stored(options)).room?.json ?? '{}').round?.options[0].image);
    const before = await stored(options);
    await old.command.stop();

    const today = await start(profile, ['--port', new URL(old.link).port]);
    expect(today.link).toBe(old.link);
    await today.screen.getByRole('button', { name: 'Piece of Cake' }).click();
    await today.screen.getByText('Your place is saved, 1 choice in').waitFor();
    await phone.reload();
    expect(await nameOf(phone)).toBe('Otter');
    await phone.getByText('Lottery: one ballot is drawn').waitFor();

    const page = await today.openOwn('options.html');
    await page.getByText('Rounds: 1 · Guests: 1').waitFor();
    await page.getByText('#scene button').waitFor();
    await page.getByRole('button', { name: `Stop using on ${story}` }).waitFor();
    const apartFromTheRun = (all: object) => ({ ...all, room: null, site: null, log: null });
    // The party goes on, so its rounds are filed under its one showing. Nothing else may change.
    const party = Object.keys(before).find((key) => key.startsWith('party:')) ?? '';
    const rounds = before[party].rounds.map((round) => ({ ...round, showing: 1, title: 'Piece of Cake' }));
    await expect
      .poll(async () => apartFromTheRun(await stored(page)))
      .toEqual(apartFromTheRun({ ...before, [party]: { ...before[party], rounds } }));

    await today.screen.bringToFront();
    await phone.getByRole('button', { name: 'Resume' }).click();
    await today.screen.getByText('Paused', { exact: true }).waitFor();
    expect(await filmSeconds(today.screen)).toBeCloseTo(place, -0.5);
    expect(await today.screen.evaluate(`document.querySelector('[data-vote-video]').muted`)).toBe(true);
    await vote(phone, 'Pot plant');
    await expect
      .poll(async () => (await stored(page))[party])
      .toMatchObject({ rounds: [{ winner: '1' }, { winner: '2' }], guests: [{ voted: 2 }] });
    // Between rounds, the phone may be reloading itself as today's version.
    for (const each of [phone, today.screen])
      await expect
        .poll(() => each.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('damaged'))))
        .toEqual([]);
  });

  test('has phones that get in when names are asked for, and vote twice when a choice is talked over', async () => {
    const site = runNode([...program, '--no-browser', '--host', '127.0.0.1', '--port', '0']);
    const port = await site.printed(/localhost:(\d+)/);
    const [host, crowd, fixtures] = await Promise.all([
      launchHost(`http://localhost:${port}`),
      launchPhones(),
      serveFixtures(),
    ]);
    const popup = await host.popup();
    for (const section of ['Rules', 'Room']) await popup.getByText(section, { exact: true }).click();
    for (const rule of ['Talk it over', 'Ask for names']) await popup.getByLabel(rule).check();
    const phone = await crowd.join((await linkOn(popup)).replace('127.0.0.1', 'party.test'));
    const stage = await host.open(`http://localhost:${fixtures}/stage.html`);
    await offer(stage);
    for (const [label, button] of [
      ['Left', 'Vote again'],
      ['Right', 'Go on'],
    ]) {
      await vote(phone, label);
      await phone.getByText('Eyes on the screen').waitFor();
      expect(await chosenOn(stage)).toEqual([]);
      await popup.getByRole('button', { name: button }).click();
    }
    await phone.getByRole('heading', { name: 'The room chose Right' }).waitFor();
    await expect.poll(() => chosenOn(stage)).toEqual([1]);
  });

  describe.each(['the relay', 'PubNub'])('over %s', (route) => {
    async function pubNub() {
      const standIn = route === 'PubNub' ? await startPubNub() : undefined;
      afterwards(() => standIn?.close());
      return standIn;
    }

    /** Pictures, a code, a locked phone, the host's question and controls, and the recap. */
    async function holdParty(port: number, extension?: string) {
      const [host, crowd, fixtures] = await Promise.all([
        launchHost(`http://localhost:${port}`, { extension }),
        launchPhones(),
        serveFixtures(),
      ]);
      const popup = await host.popup();
      const link = (await linkOn(popup)).replace('127.0.0.1', 'party.test');
      const [a, sleeper] = [await crowd.join(link), await joinLockingPhone(crowd, link)];
      const b = sleeper.page;
      const stage = await host.open(`http://localhost:${fixtures}/stage.html`);
      await rename(a, 'Otter');
      await popup.getByRole('button', { name: 'Give controls: Otter' }).click();

      await sleeper.lock();
      await offer(stage, { remaining: 200_000, images: ['cone.svg', 'plant.svg'] });
      await vote(a, 'Right');
      await sleeper.unlock();
      await vote(b, 'Right');
      await expect.poll(() => tallyOn(a)).toEqual([0, 2]);
      await a.getByRole('button', { name: 'Host controls' }).click();
      await a.getByRole('button', { name: 'Close the round now' }).click();
      await a.getByRole('button', { name: 'Close', exact: true }).click();
      await expect.poll(() => chosenOn(stage)).toEqual([1]);

      await offer(stage, { digits: 3 });
      for (const phone of [a, b]) await enterCode(phone, '007');
      await expect.poll(() => chosenOn(stage)).toEqual([1, '007']);

      await popup.getByText('Ask the room').click();
      await popup.getByLabel('Question').fill('Snacks?');
      await popup.getByRole('button', { name: 'Ask', exact: true }).click();
      for (const phone of [a, b]) await vote(phone, 'Yes');
      await b.getByRole('heading', { name: 'The room chose Yes' }).waitFor();
      for (let press = 0; press < 2; press++)
        await popup.getByRole('button', { name: 'End the party' }).click();
      await b.getByText('The party is over').waitFor();
      expect((await b.locator('.branch.taken').allTextContents()).slice(0, 2)).toEqual([
        '✓ Right2',
        '✓ 0072',
      ]);
    }

    test("has phones that vote with today's extension", async () => {
      const site = runNode([...program, '--no-browser', '--host', '127.0.0.1', '--port', '0'], {
        env: (await pubNub())?.env,
      });
      await holdParty(Number(await site.printed(/localhost:(\d+)/)));
    });

    test("has an extension that hosts on today's site", async () => {
      const { port } = await testRelay({ transport: (await pubNub())?.config });
      await holdParty(port, join(dist, 'extension'));
    });
  });
});
