// `npm start -- --online`, with a stand-in for cloudflared and a name server that remembers a miss.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { launchBrowser } from '../../support/browser/chromium';
import { forkPage } from '../../support/browser/page-host';
import { launchPhones, vote } from '../../support/browser/phones';
import { chosenOn } from '../../support/browser/stage';
import { afterwards } from '../../support/cleanup';
import { isRunning, standInCloudflare } from '../../support/command/cloudflare';
import { NPM_START, runNode } from '../../support/command/command';
import { writeFiles } from '../../support/media/twine-film';

test('a phone votes through a quick tunnel, and again through the one that replaces it', async () => {
  const cloudflare = await standInCloudflare();
  const [browser, crowd] = await Promise.all([launchBrowser(), launchPhones([cloudflare.browserFlag])]);
  afterwards(() => browser.close());
  const story = join(writeFiles({ 'fork.html': forkPage('') }), 'fork.html');
  const command = runNode([...NPM_START, story, '--online', '--no-browser', '--port', '0'], {
    env: cloudflare.env,
    group: true,
  });
  const screen = await browser.newPage();
  await screen.goto(await command.printed(/To host in any browser, open (\S+)/));
  const invite = screen.locator('.invite');
  await invite.getByText('until phones can find its address').waitFor();
  expect([await invite.locator('svg[role=img]').count(), command.output.includes('Join:')]).toEqual([
    0,
    false,
  ]);

  const link = await command.printed(/The party is online[^]*^Join: (.*)$/m);
  await invite.getByText(new URL(link).host).waitFor();
  await vote(await crowd.join(link), 'Right');
  await expect.poll(() => chosenOn(screen)).toEqual(['Right']);

  const visitor = await crowd.open(new URL(link).origin, {
    viewport: { width: 1280, height: 720 },
    isMobile: false,
  });
  await visitor.getByText('Host a party').click();
  await visitor.getByText('Only the computer that runs').first().waitFor();
  await visitor.close();

  process.kill(cloudflare.runs()[0].pid, 'SIGKILL');
  await command.printed(/(The tunnel is down)/);
  await screen.getByText(/The tunnel is down|until phones can find/).waitFor();
  const next = await command.printed(/with a new address[^]*^Join: (.*)$/m);
  expect(next).not.toBe(link);
  await invite.getByText(new URL(next).host).waitFor();
  await vote(await crowd.join(next), 'Left');
  await expect.poll(() => chosenOn(screen), { timeout: 60_000 }).toEqual(['Right', 'Left']);

  expect(await command.stop()).toBe(0);
  expect(cloudflare.runs().map(({ pid }) => isRunning(pid))).toEqual([false, false]);
  expect(command.output.match(/The tunnel is down/g)).toHaveLength(1);
});
