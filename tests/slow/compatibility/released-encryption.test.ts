// What today's half holds back until it knows that the other is a released one.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { launchHost, linkOn } from '../../support/browser/host';
import { launchPhones, nameOf } from '../../support/browser/phones';
import { runNode } from '../../support/command/command';
import { scriptedPhone } from '../../support/network/scripted-phone';
import { testRelay } from '../../support/network/servers';
import { RELEASES, buildRelease } from '../../support/released';

const BUILDING = { timeout: 600_000 };

test.each(RELEASES)('a typed name reaches the extension of release %s', BUILDING, async (commit) => {
  const extension = join(buildRelease(commit), 'extension');
  const { port } = await testRelay();
  const host = await launchHost(`http://localhost:${port}`, { extension });
  const code = (await linkOn(await host.popup())).slice(-14).replaceAll('-', '');
  const phone = scriptedPhone({ port }, code, 'Zebedee');
  await expect.poll(() => phone.state.receipt?.me?.name).toBe('Zebedee');
});

test("a released co-host reads what awaits approval at today's extension", BUILDING, async () => {
  const program = join(buildRelease('b3fe52d'), 'cli/show-of-hands.cjs');
  const site = runNode([program, '--no-browser', '--host', '127.0.0.1', '--port', '0']);
  const port = Number(await site.printed(/localhost:(\d+)/));
  const [host, crowd] = await Promise.all([launchHost(`http://localhost:${port}`), launchPhones()]);
  const popup = await host.popup();
  const link = await linkOn(popup);
  const cohost = await crowd.join(link.replace('127.0.0.1', 'party.test'));
  await popup.getByText('Room', { exact: true }).click();
  await popup.getByLabel('Approve names').check();
  await popup.getByRole('button', { name: `Give controls: ${await nameOf(cohost)}` }).click();
  const phone = scriptedPhone({ port }, link.slice(-14).replaceAll('-', ''), 'Zebedee');
  await cohost.getByRole('button', { name: 'To approve: 1' }).click();
  await cohost.getByRole('button', { name: 'Approve: Zebedee' }).click();
  await expect.poll(() => phone.state.receipt?.me?.name).toBe('Zebedee');
});
