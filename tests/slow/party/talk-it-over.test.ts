// "Talk it over", as a teacher uses it: from the lobby's switch to the recap.
import type { FrameLocator, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { seriousFindings } from '../../support/browser/axe';
import { codeOn, openControls, startPageHost } from '../../support/browser/page-host';
import { startParty } from '../../support/browser/party';
import { nameOf, vote } from '../../support/browser/phones';
import { filmSeconds, skipToChoice } from '../../support/browser/player';
import { lobbyRules } from '../../support/browser/stage';
import { openStory } from '../../support/browser/web-story';

const SMALL = { viewport: { width: 320, height: 568 } };

const STORY = `<title>The well</title><main id="story"></main><script>
  const passages = {
    start: ['The village well has run dry, and the only spring is on the land of your neighbour.', 'Ask her', 'Dig by night'],
    'Ask her': ['She listens for a long while, and then she fetches the key to her gate.', 'Continue'],
    Continue: ['The water runs again. The village argues about who should thank her.', 'Go alone', 'Send everyone'],
  };
  function show(name) {
    const [text, ...ways] = passages[name];
    story.innerHTML = '<p>' + text + '</p>' + ways.map((way) => '<p><button>' + way + '</button></p>').join('');
  }
  story.onclick = ({ target }) => show(target.textContent);
  show('start');
</script>`;

const onScreen = (screen: Page) => screen.frameLocator('iframe[title="Talk it over"]');
const press = (place: Page | FrameLocator, name: string) =>
  place.getByRole('button', { name, exact: true }).click();

const expectSplit = (place: Page | FrameLocator, rows: string[]) =>
  expect
    .poll(() =>
      place
        .locator('.split-table tbody tr')
        .evaluateAll((all) => all.map((row) => [...row.children].map((cell) => cell.textContent).join(' '))),
    )
    .toEqual(rows);

test('a page host: names are asked for, the film waits, and the second vote stands beside the first', async () => {
  const party = await startPageHost();
  const screen = await party.open('/play/?demo&party');
  await lobbyRules(screen).getByLabel('Talk it over').check();
  const controls = await openControls(screen);
  for (const [section, rule] of [
    [/^Room$/, 'Ask for names'],
    [/^Rules$/, 'Leave the rankings out'],
  ] as const) {
    await controls.locator('summary', { hasText: section }).click();
    await controls.getByLabel(rule).check();
  }
  const phones = [];
  for (const name of ['Ada', 'Ben']) {
    const phone = await party.crowd.open(`${party.site}/remote/${await codeOn(screen)}`, SMALL);
    await phone.getByLabel('Your name', { exact: true }).fill(name);
    await press(phone, 'Join');
    await expect.poll(() => nameOf(phone)).toBe(name);
    phones.push(phone);
  }
  const [ada, ben] = phones;
  await ada.reload();
  await ada.getByText('The host says when to go on').waitFor();
  expect(await ada.getByRole('button', { name: 'Start' }).count()).toBe(0);
  await press(controls, 'Hide this panel');
  await press(screen, 'Start');
  await screen.locator('[data-vote-state=playing]').waitFor();
  await skipToChoice(screen);

  await vote(ada, 'Launch the goose');
  await vote(ben, 'Ring the bell');
  await ben.getByText('If we go on, the winner is drawn').waitFor();
  const heldAt = await filmSeconds(screen);
  await press(onScreen(screen), 'Vote again');
  for (const phone of phones) await vote(phone, 'Launch the goose');
  for (const place of [screen, ben]) await expectSplit(place, ['Ring the bell 1 0', 'Launch the goose 1 2']);
  expect(await seriousFindings(ben)).toEqual([]);
  expect(await filmSeconds(screen)).toBe(heldAt);
  await press(onScreen(screen), 'Go on');
  await ben.getByRole('heading', { name: 'The room chose Launch the goose' }).waitFor();
  await expect.poll(() => filmSeconds(screen)).not.toBe(heldAt);

  await press(await openControls(screen), 'Show the recap');
  await ben.locator('.branch.taken', { hasText: '1 → 2' }).waitFor();
  expect(await ben.getByText('got their way').count()).toBe(0);
});

test('the extension: a story waits through a stopped worker, and the screen, popup and co-host lead it on', async () => {
  const party = await startParty({ guests: 0 });
  const { popup, crowd, link, host } = party;
  const [cohost, guest] = [await crowd.join(link, SMALL), await crowd.join(link, SMALL)];
  await popup.getByRole('button', { name: `Give controls: ${await nameOf(cohost)}` }).click();
  await (await party.setting('Talk it over')).check();
  const screen = await openStory(party, STORY);

  await vote(cohost, 'Dig by night');
  await press(popup, 'Show the split now');
  await expectSplit(popup, ['Ask her 0', 'Dig by night 1']);
  await screen.bringToFront();
  await press(onScreen(screen), 'Vote again');
  for (const phone of [cohost, guest]) await vote(phone, 'Ask her');
  await expectSplit(guest, ['Ask her 0 2', 'Dig by night 1 0']);
  await host.stopWorker();
  await expectSplit(screen, ['Ask her 0 2', 'Dig by night 1 0']);
  await press(cohost, 'Go on');

  await guest.getByText('fetches the key').waitFor();
  await guest.getByText('The host says when to go on').waitFor();
  await press(popup, 'Go on: Continue');
  await vote(guest, 'Go alone');
});
