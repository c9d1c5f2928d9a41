// A released extension shows phones one step only, so there the vote on where to go back to is opened on the screen.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { launchHost, linkOn } from '../../support/browser/host';
import { launchPhones, option, vote } from '../../support/browser/phones';
import { button, skipToChoice } from '../../support/browser/player';
import { RELEASES, buildRelease } from '../../support/released';
import { testRelay } from '../../support/network/servers';

test.each(RELEASES)(
  'the extension of release %s holds the map’s vote',
  { timeout: 600_000 },
  async (commit) => {
    const extension = join(buildRelease(commit), 'extension');
    const site = `http://localhost:${(await testRelay({})).port}`;
    const [host, crowd] = await Promise.all([launchHost(site, { extension }), launchPhones()]);
    const link = await linkOn(await host.popup());
    const screen = await host.open(`${site}/play/?demo`);
    await button(screen, 'Start').click();
    for (const keys of ['1', '1', '1', '1', '417', '1']) {
      await skipToChoice(screen);
      await screen.keyboard.type(keys);
    }
    await skipToChoice(screen);

    const phone = await crowd.join(link);
    await phone.getByRole('button', { name: 'Another go' }).waitFor();
    await button(screen, 'Go back to…').click();
    await vote(phone, 'D · How do we pass the lasers? (not tried: Dance)');
    await option(phone, 'Dance').waitFor();
    expect(await screen.locator('[data-vote-option]').allInnerTexts()).toEqual(['Sneak', 'Dance']);
  },
);
