// What the command's browser profile keeps from one start to the next.
import { expect, test } from 'vitest';
import { afterwards, scratchFolder } from '../../support/cleanup';
import { launchPhones, vote } from '../../support/browser/phones';
import { serveFixtures } from '../../support/network/servers';
import { startPubNub } from '../../support/network/stand-in-pubnub';
import { start } from '../../support/command/started';

test('the next start has the same code and the allowed sites, on another port and over PubNub', async () => {
  const [profile, fixtures, standIn] = [scratchFolder(), await serveFixtures(), await startPubNub()];
  afterwards(standIn.close);
  const first = await start(profile);
  await first.allow(`http://story.test:${fixtures}/*`);
  await first.command.stop();

  const second = await start(
    profile,
    ['--open', `http://story.test:${fixtures}/stage.html?offer`],
    standIn.env,
  );
  expect(second.link.slice(-14)).toBe(first.link.slice(-14));
  await vote(await (await launchPhones()).join(second.link), 'Right');
  await expect.poll(() => second.screen.evaluate('chosen')).toEqual([1]);
  expect(standIn.published.length).toBeGreaterThan(3);
});
