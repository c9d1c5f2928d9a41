// A whole evening with phones that lock.
import { expect, test } from 'vitest';
import { joinLockingPhone } from '../../support/browser/locking-phone';
import { startParty } from '../../support/browser/party';
import { labelsOn, nameOf, option, vote } from '../../support/browser/phones';
import { skipToChoice } from '../../support/browser/player';
import { lobbyRules } from '../../support/browser/stage';

test('five phones that lock between choices take the demo to an ending and back, with every ballot counted', async () => {
  const party = await startParty({ guests: 0 });
  const screen = await party.host.open(`${party.site}/play/?demo`);
  const phones = [];
  for (let count = 0; count < 5; count++) phones.push(await joinLockingPhone(party.crowd, party.link));
  const names = await Promise.all(phones.map(({ page }) => nameOf(page)));
  await lobbyRules(screen).getByLabel('Pause the film at each choice').selectOption('120 s');
  await lobbyRules(screen).getByLabel('Way to decide').selectOption('Hot seat');
  await (await party.setting('Hide the tally')).check();
  await screen.bringToFront();
  await phones[0].page.getByText('guests take turns').waitFor();
  await phones[0].page.getByRole('button', { name: 'Start' }).click();
  await screen.locator('[data-vote-state=playing]').waitFor();

  const choices = ['Launch the goose', 'Pot plant', 'Unplug him', 'Dance', '417', 'Take it and run'];
  for (const choice of choices) {
    await Promise.all(phones.map((phone) => phone.lock()));
    await skipToChoice(screen);
    for (const [index, { page, unlock }] of phones.entries()) {
      await expect.poll(() => screen.locator('.waiting bdi').allTextContents()).toEqual(names.slice(index));
      await unlock();
      if (choice !== '417') await vote(page, choice);
      else for (const digit of choice) await page.getByRole('button', { name: digit, exact: true }).click();
    }
    await screen
      .locator('[data-vote-option]:enabled, [data-vote-digit]:enabled')
      .first()
      .waitFor({ state: 'detached' });
  }
  await skipToChoice(screen);
  const taken = phones[4].page.locator('.branch.taken');
  await expect.poll(() => taken.allTextContents()).toEqual(choices.map((choice) => `✓ ${choice}5`));
  expect(await phones[4].page.locator('.fork em').allTextContents()).toEqual(
    [...names, names[0]].map((name) => `${name} chose`),
  );

  const recap = await screen.locator('.summary').boundingBox();
  await screen.getByRole('button', { name: 'What about the guard?' }).waitFor();
  for (const card of await screen.locator('.card').all()) {
    const { x = NaN, width = NaN } = (await card.boundingBox()) ?? {};
    expect(x + width).toBeLessThan(recap?.x ?? 0);
  }
  const [{ page: first }] = phones;
  await first.getByRole('button', { name: 'Go back to…' }).click();
  await screen.getByRole('button', { name: 'Cancel' }).click();
  await screen.locator('.summary').waitFor();
  await first.getByRole('button', { name: 'Go back to…' }).click();
  await first.getByRole('heading', { name: 'Where do we go back to?' }).waitFor();
  const guard = 'C · What about the guard? (not tried: Sing to him)';
  const labels = await labelsOn(first);
  expect([labels.length, labels[2], labels.at(-1)]).toEqual([7, guard, 'From the beginning']);
  await screen.locator('.card', { hasText: 'Pick a disguise' }).click();
  await screen.getByText('Vote on your phones').waitFor();
  for (const { page } of phones) await vote(page, guard);
  await option(first, 'Sing to him').waitFor();
});
