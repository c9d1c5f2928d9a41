// PubNub's official SDK, when a long poll dies without a word. PubNub is the loopback stand-in.
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { afterwards } from '../../support/cleanup';
import { type TestParty, startParty } from '../../support/browser/party';
import { option, vote } from '../../support/browser/phones';
import { setUpOnce } from '../../support/shared-fixture';
import { chosenOn, offer } from '../../support/browser/stage';
import { startPubNub } from '../../support/network/stand-in-pubnub';
import { until } from '../../support/until';

let standIn: Awaited<ReturnType<typeof startPubNub>>;
setUpOnce(async () => afterwards((standIn = await startPubNub()).close));

describe('a party over PubNub', () => {
  let party: TestParty;
  setUpOnce(async () => (party = await startParty({ transport: standIn.config })));

  test('a round survives dead long polls at both ends, and new polls leave no listeners behind', async () => {
    const [a, b] = party.phones;
    const devtools = await b.context().newCDPSession(b);
    const { result } = await devtools.send('Runtime.evaluate', { expression: 'window' });
    const listeners = async () =>
      (await devtools.send('DOMDebugger.getEventListeners', { objectId: result.objectId ?? '' })).listeners
        .length;
    const before = await listeners();
    const stage = await party.show('stage.html');
    await until(() => standIn.killPolls('-down'));
    await offer(stage, { remaining: 240_000, stays: true });
    for (const phone of [a, b]) await phone.touchscreen.tap(2, 2);
    for (const phone of [a, b]) await option(phone, 'Left').waitFor();
    await until(() => standIn.killPolls('-up'));
    await vote(a, 'Right');
    await party.closeRound();
    await expect.poll(() => chosenOn(stage)).toEqual([1]);
    expect(await listeners()).toBe(before);
  });

  test.each<[string, (phone: Page) => Promise<unknown>]>([
    ['touched anywhere', (phone) => phone.touchscreen.tap(2, 2)],
    ['woken', (phone) => phone.evaluate(() => document.dispatchEvent(new Event('visibilitychange')))],
    ['back online', (phone) => phone.evaluate(() => dispatchEvent(new Event('online')))],
  ])('a phone that is %s replaces its long poll', async (_, nudge) => {
    const phone = await party.crowd.open('about:blank');
    afterwards(() => phone.close());
    await phone.clock.install();
    await phone.goto(party.link);
    await phone.locator('button.name').waitFor();
    // Its clock then moves too little for the probes that it makes by itself.
    await phone.clock.pauseAt((await phone.evaluate(() => Date.now())) + 2000);
    // Any message would show that the poll is alive, and make a probe needless.
    await until(() => standIn.killPolls('-down'));
    const handshake = phone.waitForRequest(
      (request) => request.url().includes('/subscribe/') && !/[?&]tt=[1-9]/.test(request.url()),
    );
    await nudge(phone);
    await phone.clock.runFor(1500);
    expect((await handshake).url()).toContain(`hands-${party.code}-down`);
  });
});
