// A phone that sleeps through a new code, or the end, with the real command and a worker that is stopped meanwhile.
import { expect, test } from 'vitest';
import { afterwards, scratchFolder } from '../../support/cleanup';
import { joinLockingPhone } from '../../support/browser/locking-phone';
import { launchPhones, vote } from '../../support/browser/phones';
import { serveFixtures } from '../../support/network/servers';
import { chosenOn, offer } from '../../support/browser/stage';
import { startPubNub } from '../../support/network/stand-in-pubnub';
import { start } from '../../support/command/started';
import { until } from '../../support/until';

test.each(['the relay', 'PubNub'])(
  'over %s, it is told to scan again, and later gets the recap',
  async (route) => {
    const standIn = route === 'PubNub' ? await startPubNub() : undefined;
    afterwards(() => standIn?.close());
    const stage = `http://localhost:${await serveFixtures()}/stage.html`;
    const { command, link, context, screen, openOwn } = await start(
      scratchFolder(),
      ['--open', stage],
      standIn?.env,
    );
    const [crowd, popup] = [await launchPhones(), await openOwn('popup.html')];
    const printed = () => [...command.output.matchAll(/^Join: (.*)$/gm)].map(([, each]) => each);
    const stored = (key: string) => popup.evaluate((name) => chrome.storage.session.get(name), key);

    async function confirm(name: string) {
      const button = popup.getByRole('button', { name, includeHidden: true });
      await button.evaluate((element) => element.closest('details')?.setAttribute('open', ''));
      for (let press = 0; press < 2; press++) await button.click();
    }
    async function restartWorker() {
      const session = await context.newCDPSession(popup);
      await session.send('ServiceWorker.enable');
      await session.send('ServiceWorker.stopAllWorkers');
      await popup.reload();
      await popup.getByRole('heading', { name: 'Show of Hands' }).waitFor();
    }

    const first = await joinLockingPhone(crowd, link);
    await first.lock();
    await confirm('Get a new code');
    const next = await until(() => printed()[1]);
    await restartWorker();
    await first.unlock(60_000);
    await first.page.getByText('Scan the QR code on the screen again').waitFor();

    const second = await joinLockingPhone(crowd, next);
    await offer(screen);
    await vote(second.page, 'Right');
    await expect.poll(() => chosenOn(screen)).toEqual([1]);
    await second.lock();
    await confirm('End the party');
    await until(async () => JSON.parse((await stored('room')).room.json).ended);
    await restartWorker();
    await second.unlock(60_000);
    await second.page.getByText('The party is over').waitFor();
    expect(await second.page.locator('.branch.taken').allTextContents()).toEqual(['✓ Right1']);
    expect(printed()).toEqual([link, next]);
  },
);
