// Stories that name no showing, in a party that a page hosts, so that each new page starts the party's script anew.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { hostTag, openControls, serveAuthor, startPageHost } from '../../support/browser/page-host';
import { option, vote } from '../../support/browser/phones';

const links = (to: string, ...labels: string[]) =>
  labels.map((label) => `<a href="${to}?${label}">${label}</a>`).join(' ');

const PAGES = {
  '/dock.html': `<title>The Ferry</title><p>A ferry waits.</p>${links('deck.html', 'Board', 'Swim')}`,
  '/deck.html': `<title>On deck</title><p>The wind rises.</p>${links('shore.html', 'Bow', 'Stern')}`,
  '/shore.html': '<title>Ashore</title><p>You have arrived.</p>',
  '/tower.html': `<title>The Tower</title><p id="said">A stair.</p><p id="ways"><button>Climb</button> <button>Crawl</button></p>
    <script>
      let floor = 0;
      ways.addEventListener('click', () => {
        history.pushState(null, '', 'floor-' + ++floor);
        document.title = said.textContent = 'Floor ' + floor + '.';
        ways.innerHTML = floor < 2 ? '<button>Jump</button> <button>Rest</button>' : '';
      });
    </script>`,
};

test('stories whose titles change as they go keep their own rounds, through a reload', async () => {
  const party = await startPageHost();
  const tagged = Object.entries(PAGES).map(([path, page]) => [path, hostTag(party.site) + page]);
  const author = await serveAuthor(Object.fromEntries(tagged));
  const screen = await party.open(`${author}/dock.html`);
  await screen.getByRole('button', { name: 'Vote with friends' }).click();
  const phones = await party.join(screen, 3);
  const method = (await openControls(screen)).getByLabel('Way to decide');
  await method.evaluate((element) => element.closest('details').setAttribute('open', ''));
  await method.selectOption('Fair share');
  const round = (...picks: string[]) => Promise.all(picks.map((pick, index) => vote(phones[index], pick)));
  const recap = phones[0].locator('.recap');
  const path = () => recap.locator('.showing h3, .taken').allTextContents();

  await phones[0].getByText('Fair share').first().waitFor();
  await round('Board', 'Board', 'Swim');
  await vote(phones[0], 'Bow');
  await screen.reload();
  await screen.getByText('1 of 3').waitFor();
  await option(phones[1], 'Bow').click();
  await option(phones[2], 'Bow').click();
  const ferry = ['The Ferry', '✓ BoardPoints: 2', '✓ BowPoints: 4'];
  await expect.poll(path).toEqual(ferry);

  await screen.goto(`${author}/tower.html`);
  await round('Climb', 'Climb', 'Climb');
  await round('Rest', 'Jump', 'Jump');
  const tower = ['The Tower', '✓ ClimbPoints: 3', '✓ JumpPoints: 2'];
  await expect.poll(path).toEqual(tower);

  const controls = await openControls(screen);
  for (let press = 0; press < 2; press++)
    await controls.getByRole('button', { name: 'End the party' }).click();
  await expect.poll(path).toEqual([...ferry, ...tower]);
  await controls.locator('summary', { hasText: 'Past parties' }).click();
  const [download] = await Promise.all([
    screen.waitForEvent('download'),
    controls.getByRole('button', { name: 'Export CSV' }).click(),
  ]);
  const winners = readFileSync(await download.path(), 'utf8').matchAll(/^"(.*?)",(\d),.*"yes"/gm);
  expect([...winners].map(([, title, number]) => `${number} ${title}`)).toEqual([
    '1 The Ferry',
    '2 The Ferry',
    '3 The Tower',
    '4 The Tower',
  ]);
});
