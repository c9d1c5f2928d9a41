// What the room sees when ballots reach the host late.
import { expect, test } from 'vitest';
import { launchHost, linkOn } from '../../support/browser/host';
import { launchPhones, vote } from '../../support/browser/phones';
import { chosenOn, isPaused, offer } from '../../support/browser/stage';
import { serveFixtures, testRelay } from '../../support/network/servers';
import { tcpProxy } from '../../support/network/tcp-proxy';

test('a host that is behind keeps the film waiting, says that it is counting, and counts what it reads meanwhile', async () => {
  const relay = await testRelay();
  const line = await tcpProxy(relay.port);
  const [host, crowd, fixtures] = await Promise.all([
    launchHost(`http://localhost:${line.port}`),
    launchPhones(),
    serveFixtures(),
  ]);
  const link = await linkOn(await host.popup());
  const phone = await crowd.join(link.replace(String(line.port), String(relay.port)));
  const stage = await host.open(`http://localhost:${fixtures}/stage.html`);
  await expect.poll(() => isPaused(stage)).toBe(false);
  line.delayMs = 800;
  await offer(stage, { remaining: 5000 });

  for (const page of [stage, phone]) await page.getByText('Counting…').waitFor();
  await expect.poll(() => isPaused(stage)).toBe(true);
  await vote(phone, 'Right');
  await expect.poll(() => chosenOn(stage)).toEqual([1]);
  expect(await isPaused(stage)).toBe(false);
});
