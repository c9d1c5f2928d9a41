// A stream's chat with the built extension. Twitch is a stand-in.
import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { seriousFindings } from '../support/browser/axe';
import { startParty } from '../support/browser/party';
import { tallyOn, vote } from '../support/browser/phones';
import { barsOn, chosenOn, isPaused, offer } from '../support/browser/stage';
import { startTwitch } from '../support/network/stand-in-twitch';
import { until } from '../support/until';

const journalOf = (popup: Page) =>
  popup.evaluate(async () =>
    JSON.stringify(
      Object.entries(await chrome.storage.session.get(null)).filter(([key]) => key.startsWith('audience:')),
    ),
  );

test("a channel's chat decides a film with no phone, through a stop of the worker; a page for OBS only watches", async () => {
  const twitch = await startTwitch();
  const party = await startParty({ guests: 0, audience: { chatUrl: twitch.url } });
  const { popup } = party;
  async function read(channel: string) {
    await (await party.setting('Twitch channel')).fill(channel);
    await popup.getByRole('button', { name: 'Read chat' }).click();
  }
  await read('two words');
  await popup.getByText('That is not a channel’s name').waitFor();
  await read('suspended');
  await popup.getByText('The channel suspended does not exist').waitFor();
  await read('https://www.twitch.tv/Sofa');
  await popup.getByText('Reading the chat of sofa').waitFor();
  await (await party.setting('Pause the film')).selectOption('120 s');
  expect(await seriousFindings(popup)).toEqual([]);

  const obs = await party.crowd.open(await popup.getByText('/screen/').innerText(), {
    isMobile: false,
    viewport: { width: 1280, height: 720 },
  });
  const stage = await party.show('stage.html');
  await expect.poll(() => isPaused(stage)).toBe(false);
  await offer(stage, { remaining: 9000 });
  await stage.getByText('To vote, type a number in chat').waitFor();
  await expect.poll(() => isPaused(stage)).toBe(true);
  for (const [viewer, text] of [
    [101, '1'],
    [102, '#2'],
    [103, 'right'],
    [104, '1Head <b>x</b>'],
    [105, '1'],
    [106, '1'],
    [101, '!vote 2'],
  ] as const)
    twitch.say(viewer, text);
  twitch.ban(106);
  for (const page of [stage, obs])
    await expect.poll(() => barsOn(page)).toEqual(['1 Left 25%', '2 Right 75%']);
  await obs.getByRole('heading', { name: 'Which way?' }).waitFor();
  expect(await stage.getByText('1Head').count()).toBe(0);
  expect(
    await obs.evaluate(
      '[document.documentElement, document.body].map((each) => getComputedStyle(each).backgroundColor)',
    ),
  ).toEqual(Array(2).fill('rgba(0, 0, 0, 0)'));
  await popup.getByText('Guests (0)').waitFor();

  await expect.poll(() => journalOf(popup)).toMatch(/c106(\\n|")/);
  const [reader] = twitch.readers;
  await party.host.stopWorker();
  await until(() => twitch.readers.size === 1 && !twitch.readers.has(reader));
  twitch.say(102, '1');
  twitch.say(107, '2');
  await expect.poll(() => barsOn(stage)).toEqual(['1 Left 40%', '2 Right 60%']);
  await expect.poll(() => journalOf(popup)).toContain('c107');
  await party.closeRound();
  await expect.poll(() => chosenOn(stage)).toEqual([1]);
  await obs.getByText('The room chose Right').waitFor();
  await expect.poll(() => journalOf(popup)).toBe('[]');

  const phone = await party.crowd.join(party.link);
  await popup.getByLabel('The audience counts').selectOption('As one guest');
  await popup.getByText('The audience’s favourite gets one vote').waitFor();
  await offer(stage, { labels: ['Up', 'Down'] });
  await vote(phone, 'Up');
  await stage.locator('.bar', { hasText: 'Up' }).waitFor();
  const first = Number(await stage.locator('.number').first().textContent());
  for (const viewer of [101, 102]) twitch.say(viewer, String(first + 1));
  await expect
    .poll(() => barsOn(stage))
    .toEqual([`${first} Up audience 0% 50%`, `${first + 1} Down audience 100% 50%`]);
  await expect.poll(() => tallyOn(phone)).toEqual([1, 1]);

  const { options } = party.host;
  await options.reload();
  const [download] = await Promise.all([
    options.waitForEvent('download'),
    options.getByRole('button', { name: 'Export CSV' }).click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(
    /"audience"\r\n.*"Left",2,2,"no","votes",2\r\n/,
  );
  await popup.getByRole('button', { name: 'Stop', exact: true }).click();
  await expect.poll(() => [twitch.readers.size]).toEqual([0]);
  await expect.poll(() => barsOn(stage)).toEqual(['Up 1', 'Down 0']);
});
