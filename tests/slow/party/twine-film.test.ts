// docs/making-a-film.md, followed word for word and played from a phone.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/cleanup';
import { addClips, guide, writeStory } from '../../support/media/guide';
import { enterCode, labelsOn, launchPhones, vote } from '../../support/browser/phones';
import { start } from '../../support/command/started';

test('the guide’s film plays before it is shot and after', { timeout: 180_000 }, async () => {
  const [, name] = /```sh\nnpm start -- (.+)\n/.exec(guide) ?? [];
  const folder = join(writeStory(), name);
  const { link, screen } = await start(scratchFolder(), [folder]);
  const phone = await (await launchPhones()).join(link);
  const remaining = async () =>
    Number(await screen.locator('[data-vote-choice]').getAttribute('data-vote-remaining'));

  await phone.getByRole('button', { name: 'Start' }).click();
  await screen.locator('.card', { hasText: 'Which door?' }).waitFor();
  await expect.poll(() => labelsOn(phone)).toEqual(['The green door', 'The black door']);
  await phone.getByRole('button', { name: 'Pause' }).click();
  await screen.getByText('Paused').waitFor();
  expect(await remaining()).toBeGreaterThan(0);

  addClips(folder);
  await screen.reload();
  await phone.getByRole('button', { name: 'Resume' }).click();
  await screen.locator('video.showing[src$="Start.mp4"]').waitFor();
  // The vote closes by the film's own deadline, on the held frame.
  await vote(phone, 'The green door');
  await screen.locator('video.showing[src$="garden.MOV"]').waitFor();
  await expect.poll(() => labelsOn(phone)).toEqual(['The green door', 'The black door', 'The front door']);
  await vote(phone, 'The black door');

  await screen.locator('img.showing[src$="Cellar.png"]').waitFor();
  await phone.getByRole('heading', { name: 'What opens the safe?' }).waitFor();
  for (const page of [screen, phone]) expect(await page.content()).not.toMatch(/[\s"'>]451[\s"'<.]/);
  await enterCode(phone, '451');
  await screen.locator('.card', { hasText: 'You are rich.' }).waitFor();
  await screen.locator('[data-vote-state=ended]').waitFor();
});
