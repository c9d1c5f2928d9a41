import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { startBareHost } from '../../support/browser/bare-host';
import { afterwards } from '../../support/cleanup';
import { launchPhones, vote } from '../../support/browser/phones';
import { startPubNub } from '../../support/network/stand-in-pubnub';

test('after five minutes with no choice and no debugger on the worker, a round works on both transports', async () => {
  const standIn = await startPubNub();
  afterwards(standIn.close);
  const crowd = await launchPhones();
  const parties = [];
  for (const env of [{}, standIn.env]) {
    const host = await startBareHost(env);
    // With the phone gone, nothing but the worker itself can keep it awake.
    await (await crowd.join(host.link)).close();
    parties.push({ host, worker: await host.workerId() });
  }
  const sitter = await startBareHost(standIn.env);
  const seated = await crowd.join(sitter.link);
  await delay(5 * 60_000);

  for (const { host, worker } of parties) {
    expect(await host.workerId()).toBe(worker);
    const phone = await crowd.join(host.link);
    await host.offer();
    await vote(phone, 'Right');
    await expect.poll(() => host.evaluate('chosen')).toEqual([1]);
  }
  await sitter.offer();
  await vote(seated, 'Left');
  await expect.poll(() => sitter.evaluate('chosen')).toEqual([0]);
});
