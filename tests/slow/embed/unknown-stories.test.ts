// Stories in no known format, in a party that a page hosts.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { launchHost, linkOn } from '../../support/browser/host';
import { hostTag, serveAuthor, startPageHost } from '../../support/browser/page-host';
import { labelsOn, launchPhones, vote } from '../../support/browser/phones';
import { drop } from '../../support/browser/player';
import { testRelay } from '../../support/network/servers';
import { passageOn } from '../../support/browser/story';
import { writeFiles } from '../../support/media/twine-film';

/** Only their listeners tell that its options are any. */
const ONE_PAGE = `<p id="said">A gate.</p><div id="climb">Climb</div><div id="dig">Dig</div><script>
  for (const way of [climb, dig])
    way.addEventListener('click', () => {
      said.textContent = 'You chose ' + way.id + '.';
      climb.remove();
      dig.remove();
    });
</script>`;

const SCENES = {
  'index.html': `<p>A fork.</p><a href="scenes/cave.html" onclick="localStorage.lamp = 'lit'">Cave</a> <a href="hill.html">Hill</a>`,
  'scenes/cave.html': `<p id="said"></p><a href="../lake.html">Wade</a> <a href="../index.html">Turn</a>
    <script>said.textContent = 'The lamp is ' + localStorage.lamp + '.'</script>`,
  'lake.html': '<p>Ashore.</p>',
};

const offers = (phone: Page, ...labels: string[]) => expect.poll(() => labelsOn(phone)).toEqual(labels);
const reads = (phone: Page, line: string) => expect.poll(() => passageOn(phone)).toEqual([line]);
const again = (phone: Page) => phone.locator('.step', { hasText: 'Play again' });

const OPENERS = {
  async dropped(pages: Record<string, string>): Promise<Page> {
    const party = await startPageHost();
    const screen = await party.open('/play/?party');
    const [phone] = await party.join(screen, 1);
    await drop(screen, writeFiles(pages));
    await phone.getByRole('button', { name: 'Start' }).click();
    return phone;
  },
  async 'dropped, with the extension'(pages: Record<string, string>): Promise<Page> {
    const site = `http://localhost:${(await testRelay()).port}`;
    const host = await launchHost(site);
    const phone = await (await launchPhones()).join(await linkOn(await host.popup()));
    await drop(await host.open(`${site}/play/`), writeFiles(pages));
    await phone.getByRole('button', { name: 'Start' }).click();
    return phone;
  },
  async tagged(pages: Record<string, string>): Promise<Page> {
    const party = await startPageHost();
    const tagged = Object.entries(pages).map(([path, page]) => [`/${path}`, hostTag(party.site) + page]);
    const screen = await party.open(`${await serveAuthor(Object.fromEntries(tagged))}/index.html`);
    await screen.getByRole('button', { name: 'Vote with friends' }).click();
    return (await party.join(screen, 1))[0];
  },
};

test.each(Object.keys(OPENERS))('%s: a page that is redrawn is read at once, to its end', async (how) => {
  const phone = await OPENERS[how]({ 'index.html': ONE_PAGE });
  await offers(phone, 'Climb', 'Dig');
  await vote(phone, 'Dig');
  await reads(phone, 'You chose dig.');
  await again(phone).waitFor();
});

test.each(Object.keys(OPENERS))('%s: a file for each scene is played to its end, and again', async (how) => {
  const phone = await OPENERS[how](SCENES);
  await vote(phone, 'Cave');
  await reads(phone, 'The lamp is lit.');
  await vote(phone, 'Wade');
  await reads(phone, 'Ashore.');
  await again(phone).click();
  await offers(phone, 'Cave', 'Hill');
});
