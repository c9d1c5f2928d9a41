// A story that was zipped on a Mac runs the same in a browser, whether the command serves it or it is dropped.
import { join } from 'node:path';
import type { FrameLocator, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { openForParty } from '../../../cli/opening/opening';
import { workAt } from '../../../cli/opening/work';
import { serveStory } from '../../../cli/serving/story-server';
import { startPageHost } from '../../support/browser/page-host';
import { drop } from '../../support/browser/player';
import { afterwards } from '../../support/cleanup';
import { writeFiles } from '../../support/media/twine-film';
import { zipOf } from '../../support/media/zip';

const STORY = zipOf([
  { name: '/' },
  {
    name: 'index.html',
    content: `<!doctype html><meta charset=utf-8><p id=said></p><img src="Art\\Dot.svg">
      <script src="Fähre.js"></script><script type=module src="js/main.js"></script>`,
  },
  { name: 'Fa\u0308hre.js', content: 'said.textContent = "Ferry"' },
  {
    name: 'js/main.js',
    content: 'import { to } from "./Quay.js"; said.textContent += to + document.compatMode',
  },
  { name: 'js/quay.js', content: 'import "./main.js"; export const to = " to the quay in "', method: 0 },
  {
    name: 'art/dot.svg',
    content: '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    method: 0,
  },
]);

async function expectWhole(story: Page | FrameLocator) {
  await story.getByText('Ferry to the quay in CSS1Compat').waitFor();
  await expect.poll(() => story.locator('img').evaluate((img: HTMLImageElement) => img.naturalWidth)).toBe(9);
}

test('its scripts, modules and pictures are found, served and dropped', async () => {
  const archive = join(writeFiles({ 'story.zip': STORY }), 'story.zip');
  const party = await startPageHost();
  const screen = await party.open('/play/');
  await drop(screen, archive);
  await screen.getByRole('button', { name: 'Start', exact: true }).click();
  await expectWhole(screen.frameLocator('[data-vote-story]'));

  const { webStory } = await openForParty(await workAt(archive));
  const server = await serveStory(webStory.page, webStory.home);
  afterwards(server.close);
  await screen.goto(server.address);
  await expectWhole(screen);
});
