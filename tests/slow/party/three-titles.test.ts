// A whole evening, from the command to the export: a Twine film, a film in Netflix's format and a web story.
import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { clip } from '../../support/browser/clips';
import { labelsOn, launchPhones, nameOf, option, vote } from '../../support/browser/phones';
import { button, drop, skipToChoice } from '../../support/browser/player';
import { scratchFolder } from '../../support/cleanup';
import { start } from '../../support/command/started';
import { writeFiles } from '../../support/media/twine-film';
import { tcpProxy } from '../../support/network/tcp-proxy';

const FERRY = `:: Start
Board the ferry?
[[Board->Deck]] [[Swim->Deck]]
:: Deck
Where to sit?
[[Bow->Harbour]] [[Stern->Harbour]]
:: Harbour
You have arrived.`;

const copiesOf = (folder: string, names: Record<string, string>) =>
  Object.fromEntries(Object.entries(names).map(([path, name]) => [path, { copyOf: `${folder}/${name}` }]));

const shelf = () =>
  writeFiles({
    'Ferry/story.twee': FERRY,
    'Ferry/Start.mp4': clip(1),
    ...copiesOf('player/demo', {
      'Heist/film.mp4': 'demo.mp4',
      'Heist/segments.json': 'segments.json',
      'Heist/moments.json': 'moments.json',
    }),
  });
const webStory = () =>
  writeFiles(copiesOf('tests/fixtures', { 'Cave/index.html': 'ink.html', 'Cave/story.js': 'story.js' })) +
  '/Cave';

async function exported(page: Page, name: string): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path(), 'utf8');
}

test('three titles, a reload, a dropped story and a dropped connection: the export holds what the phones did', async () => {
  const { link, screen, command, openOwn } = await start(scratchFolder(), [shelf()]);
  await screen.setViewportSize({ width: 1280, height: 720 });
  const wifi = await tcpProxy(Number(new URL(link).port));
  const crowd = await launchPhones();
  const phones = [
    await crowd.join(link),
    await crowd.join(link, { viewport: { width: 320, height: 568 } }),
    await crowd.join(link.replace(/:\d+/, `:${wifi.port}`)),
  ];
  const [first, small, flaky] = phones;
  const names = await Promise.all(phones.map(nameOf));
  const press = (name: string) => first.getByRole('button', { name, exact: true }).click();
  const titleOnScreen = () => screen.locator('[data-vote-player]').getAttribute('data-vote-player');

  /** What the phones did, round by round. The first phone always votes with the majority. */
  const done: { title: string; picks: string[] }[] = [];
  async function round(picks: string[], cast = vote) {
    await option(first, picks[0]).waitFor();
    const ballot = await option(first, picks[0]).elementHandle();
    done.push({ title: await titleOnScreen(), picks });
    for (const [index, phone] of phones.entries()) await cast(phone, picks[index]);
    await expect.poll(() => ballot.evaluate((element) => element.isConnected)).toBe(false);
  }
  async function playToChoice(step: string) {
    await press(step);
    await screen.locator('[data-vote-state=playing]').waitFor();
    await skipToChoice(screen);
  }

  // Films and stories wait for every ballot, however slow the machine.
  const popup = await openOwn('popup.html');
  const hold = popup.getByLabel('Pause the film');
  await hold.evaluate((element) => element.closest('details').setAttribute('open', ''));
  await hold.selectOption('120 s');
  await popup.getByLabel('Countdown where the story waits').selectOption('120 s');
  await screen.bringToFront();

  // The Twine film, chosen from the shelf and watched to its ending.
  await press('Vote on what to watch');
  await expect.poll(() => labelsOn(small)).toHaveLength(2);
  const [, heist] = await labelsOn(small);
  await round(['Ferry', heist, 'Ferry']);
  await press('Start');
  await round(['Board', 'Board', 'Swim']);
  await round(['Stern', 'Bow', 'Stern']);
  await expect.poll(() => screen.locator('.fork').count()).toBe(2);

  // The second film, with a reload in the middle of its first round.
  await press('Back to the shelf');
  await round([heist, heist, heist]);
  await playToChoice('Start');
  await vote(first, 'Launch the goose');
  await screen.reload();
  await playToChoice('Resume');
  await round(['Launch the goose', 'Ring the bell', 'Launch the goose']);

  // The web story is dropped on that film. One guest loses the Wi-Fi, and votes and takes a name meanwhile.
  await drop(screen, webStory());
  await button(screen, 'Stop and open').click();
  await press('Start');
  await round(['Left', 'Right', 'Left'], async (phone, pick) => {
    if (phone !== flaky) return vote(phone, pick);
    await option(flaky, pick).waitFor();
    wifi.cut();
    await flaky.locator('button.name').click();
    await flaky.getByRole('textbox').fill((names[2] = 'Otter'));
    await flaky.keyboard.press('Enter');
    await option(flaky, pick).click();
    wifi.down = false;
  });
  await expect.poll(() => Promise.all(phones.map(nameOf))).toEqual(names);
  expect(command.output.match(/^Join: /gm)).toHaveLength(1);

  for (let press = 0; press < 2; press++) await popup.getByRole('button', { name: 'End the party' }).click();
  const titles = [done[1].title, done[4].title, 'Cave'];
  expect(new Set(titles).size).toBe(3);
  for (const title of titles) await small.getByText(title, { exact: true }).first().waitFor();

  const options = await openOwn('options.html');
  const party = JSON.parse(await exported(options, 'Export JSON'));
  const tallyOf = (picks: string[]) =>
    Object.fromEntries(picks.map((pick) => [pick, picks.filter((each) => each === pick).length]));
  expect(
    party.rounds.map(({ title, split, winner }) => ({
      title,
      winner: split.find(({ pick }) => pick === winner).label,
      tally: Object.fromEntries(
        split.filter(({ votes }) => votes > 0).map(({ label, votes }) => [label, votes]),
      ),
    })),
  ).toEqual(done.map(({ title, picks }) => ({ title, winner: picks[0], tally: tallyOf(picks) })));
  expect(party.guests.map(({ name, voted, won }) => ({ name, voted, won }))).toEqual(
    names.map((name, index) => ({
      name,
      voted: done.length,
      won: done.filter(({ picks }) => picks[index] === picks[0]).length,
    })),
  );

  const winningRows = (await exported(options, 'Export CSV'))
    .split('\r\n')
    .filter((row) => row.includes('"yes"'));
  expect(winningRows).toEqual(
    done.map(({ title, picks: [winner], picks }) =>
      expect.stringMatching(`^"${title}",.*,"${winner}",${tallyOf(picks)[winner]},`),
    ),
  );
});
