import { execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../../scripts/bootstrap/dependencies.mjs';
import { scratchFolder } from '../../support/cleanup';
import { button, usePlayerSite } from '../../support/browser/player';
import { bytesOf } from '../../support/media/player-stories';
import { MARKUP, card, corridor, walked } from '../../support/browser/story-map';

const site = usePlayerSite();

test('without the layout library the choices are listed, in the browser’s language, and still play on', async () => {
  const page = await walked(site, 3, { locale: 'de' }, (each) =>
    each.route('**/layout.*', (route) => route.abort()),
  );
  await page.getByText('Die Karte ließ sich nicht zeichnen').waitFor();
  await page.getByText('Gefundene Enden: 1 von 2').waitFor();
  await card(page, 'On 2').click();
  await button(page, 'Aside 2').waitFor();
});

test.each([
  ['npm', 'npm run --loglevel=notice story --'],
  ['the packaged command', `"${process.execPath}" dist/cli/show-of-hands.cjs story`],
])('`story map` by %s writes an SVG file whose text is whole and inside its boxes', async (_, command) => {
  const [story, map] = ['story é.json', 'map.svg'].map((name) => join(scratchFolder(), name));
  writeFileSync(story, bytesOf({ ...corridor(3), title: `${MARKUP}\u0007\uffff` }));
  execSync(`${command} map "${story}" > "${map}"`, { cwd: ROOT });
  const page = await site.open();
  await page.route('**/map.svg', (route) =>
    route.fulfill({ body: readFileSync(map), contentType: 'image/svg+xml' }),
  );
  await page.goto(site.url('/map.svg'));
  expect([await page.title(), await page.locator('parsererror, img').count()]).toEqual([
    `${MARKUP}: 5 segments, 2 endings`,
    0,
  ]);
  const overflowing = await page
    .locator('g:has(> .box) > text')
    .evaluateAll((texts) =>
      texts.filter(
        (text) =>
          text.getBoundingClientRect().width >
          (text.parentNode?.querySelector('.box')?.getBoundingClientRect().width ?? 0),
      ),
    );
  expect([overflowing, await page.getByText('Secret two').count()]).toEqual([[], 1]);
});

test('the layout library’s licence is in the notices of the player and of the command', () => {
  for (const folder of ['web/play', 'cli'])
    expect(readFileSync(join(ROOT, 'dist', folder, 'THIRD-PARTY-NOTICES.txt'), 'utf8')).toMatch(
      /@dagrejs\/dagre .*Chris Pettitt/s,
    );
});
