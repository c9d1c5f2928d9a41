// Published films, served by a static server that is not ours, under a path.
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import type { Page } from 'playwright-core';
import sirv from 'sirv';
import { expect, test } from 'vitest';
import { FORK, clip, clipOn } from '../../support/browser/clips';
import { serveAuthor, startPageHost } from '../../support/browser/page-host';
import { counted, enterCode, vote } from '../../support/browser/phones';
import { alerts, button } from '../../support/browser/player';
import { scratchFolder } from '../../support/cleanup';
import { runPublish } from '../../support/command/publishing';
import { addClips, writeStory } from '../../support/media/guide';
import { writeFiles } from '../../support/media/twine-film';
import { listen } from '../../support/network/servers';
import { until } from '../../support/until';

/** Serves a folder at the address that is returned. Each request first waits for `meet`, which may change it. */
async function serve(
  folder: string,
  meet: (request: IncomingMessage) => unknown = () => {},
): Promise<string> {
  const path = '/Films/my%20film/';
  const files = sirv(folder, { dev: true });
  const server = createServer(async (request, response) => {
    if (!request.url?.startsWith(path)) return void response.writeHead(404).end();
    request.url = request.url.slice(path.length - 1);
    await meet(request);
    files(request, response);
  });
  return `http://films.test:${await listen(server)}${path}`;
}

async function allAnswer(phones: Page[], answer: string): Promise<void> {
  const give = (phone: Page) =>
    /^\d+$/.test(answer) ? enterCode(phone, answer).then(() => counted(phone)) : vote(phone, answer);
  await Promise.all(phones.map(give));
}

test('the manual’s ten-scene film is published, and voted to two endings from its link', async () => {
  const [party, cwd] = [await startPageHost(), writeStory(undefined, 1)];
  addClips(join(cwd, 'ferry'), 1);
  const out = join(cwd, 'ferry-site');
  const { said } = await runPublish([join(cwd, 'ferry'), '--out', out, '--site', party.site]);
  expect(said).toContain('Published "The Last Ferry"');
  expect(said).not.toContain('Warning');

  const screen = await party.open(await serve(out));
  await screen.getByRole('heading', { name: 'The Last Ferry' }).waitFor();
  await screen.getByText('About 1 min').waitFor();
  await expect
    .poll(() => screen.locator('.column img').evaluate((image: HTMLImageElement) => image.naturalWidth))
    .toBe(640);
  await button(screen, 'Host a party').click();
  const phones = await party.join(screen);

  await button(screen, 'Play').click();
  for (const answer of ['Help her push', 'Share your sandwich', '451', 'Board as her crew'])
    await allAnswer(phones, answer);
  await screen.getByText('Endings found: 1 of 3').waitFor();
  await screen.locator('.ending-name', { hasText: 'The last ferry' }).waitFor();

  await button(screen, 'Another go').click();
  for (const answer of ['Run for the pier', 'Eat it yourself', '000']) await allAnswer(phones, answer);
  await screen.getByText('Endings found: 2 of 3').waitFor();
  await screen.locator('.ending-name', { hasText: 'A night on the pier' }).waitFor();
});

test('the first scene plays while the host withholds the later ones, and Play needs no site', async () => {
  const [party, out] = [await startPageHost(), scratchFolder()];
  const film = writeFiles({
    'a.twee': FORK,
    'Start.mp4': clip(3),
    'Left.mp4': clip(2),
    'Right.mp4': clip(2),
  });
  await runPublish([film, '--out', out, '--site', 'http://gone.invalid']);
  let release = (): void => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  const screen = await party.open(await serve(out, ({ url = '' }) => /left|right/.test(url) && released));

  await button(screen, 'Host a party').click();
  await expect.poll(() => alerts(screen)).toMatch(/gone\.invalid does not answer.*films\.test/);
  await button(screen, 'Play').click();
  await screen.getByRole('button', { name: 'Right' }).waitFor();
  expect((await clipOn(screen)).currentTime).toBeGreaterThan(2);
  release();
  await screen.getByRole('button', { name: 'Right' }).click();
  await screen.getByText('Endings found: 1 of 2').waitFor();
});

test('a clip is trimmed even where the host ignores ranges', async () => {
  const [party, out] = [await startPageHost(), scratchFolder()];
  const twee = FORK.replace('Which way?', '<video src="long.mp4#t=60,62">');
  await runPublish([writeFiles({ 'a.twee': twee, 'long.mp4': clip(90) }), '--out', out]);
  const screen = await party.open(await serve(out, ({ headers }) => delete headers.range));
  await button(screen, 'Play').click();
  await screen.getByRole('button', { name: 'Right' }).waitFor();
  expect((await clipOn(screen)).currentTime).toBeCloseTo(62, 0);
});

test('a ZIP hosts a party in a portal’s frame, whatever its files are called', async () => {
  const [party, zip] = [await startPageHost(), join(scratchFolder(), 'film.zip')];
  const twee = FORK.replace('Which way?', '<video src="_Prise%20n°1%20%23é%3F.MP4">');
  const film = writeFiles({ 'index.twee': twee, '_Prise n°1 #é?.MP4': clip(1) });
  await runPublish([film, '--out', zip, '--site', party.site]);
  const game = await serve(writeFiles(unzipSync(readFileSync(zip))));
  const portal = await party.open(
    await serveAuthor({ '/': `<iframe src="${game}index.html?v=1" width="960" height="600"></iframe>` }),
  );
  const frame = await until(() => portal.frame({ url: /films\.test/ }));
  await frame.getByRole('button', { name: 'Host a party' }).click();
  const phones = await party.join(frame);
  await button(phones[0], 'Start').click();
  await frame.locator('video.showing').waitFor();
  await allAnswer(phones, 'Right');
  await frame.getByText('Endings found: 1 of 2').waitFor();
});
