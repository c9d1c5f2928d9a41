// A room of strangers, on every screen that shows a guest's words.
import { expect, test } from 'vitest';
import { seriousFindings } from '../../support/browser/axe';
import { startParty } from '../../support/browser/party';
import { labelsOn, nameOf, vote } from '../../support/browser/phones';
import { suggest } from '../../support/browser/story';

test('a name and a suggestion are shown only once the host or the co-host approves them', async () => {
  const party = await startParty({ guests: 3 });
  const { popup, host } = party;
  const [cohost, stranger, other] = party.phones;
  await (await party.setting('Approve names and suggestions first')).check();
  await (await party.setting('Hide the tally')).check();
  await popup
    .getByRole('button', { name: `Give controls: ${await nameOf(cohost)}` })
    .first()
    .click();
  const stream = await party.crowd.open(party.link.replace('/remote/', '/screen/'));
  const screen = await party.show('passage.html');
  await screen.evaluate(`passage('<p>Name your boat: <input value="Tub"></p><button>Sail</button>')`);

  await stranger.locator('button.name').click();
  await stranger.getByRole('textbox', { name: 'Your name' }).fill('<b>Bea');
  await stranger.keyboard.press('Enter');
  await stranger.getByText('Others will see your name once the host approves it').waitFor();
  for (const text of ['Rude', 'Gull']) await suggest(stranger, text);
  await stranger.getByText('waiting for the host’s approval').waitFor();
  await screen.getByText('To approve: 3').waitFor();
  await expect.poll(() => host.options.evaluate(() => chrome.action.getBadgeText({}))).toBe('3');
  await stream.getByText('Tub', { exact: true }).waitFor();
  for (const each of [screen, stream, other])
    expect(await each.getByText(/Bea(?!ver)|Rude|Gull/).count()).toBe(0);
  expect(await popup.getByText(/Bea(?!ver)|Rude|Gull/).count()).toBe(0);
  await popup.getByText('To approve: 3').click();
  expect(await seriousFindings(popup)).toEqual([]);

  await popup.getByRole('button', { name: 'Decline: Rude' }).click();
  await popup.getByRole('button', { name: 'Approve: <b>Bea' }).click();
  await cohost.getByRole('button', { name: 'To approve: 1' }).click();
  await cohost.getByRole('button', { name: 'Approve: Gull' }).click();
  await expect.poll(() => labelsOn(other)).toEqual(['Tub', 'Gull']);
  await stream.getByText('Gull').waitFor();
  await vote(other, 'Gull');
  await screen.locator('.waiting').getByText('<b>Bea').waitFor();
  await party.closeRound();
  await expect.poll(() => screen.locator('input').inputValue()).toBe('Gull');
});
