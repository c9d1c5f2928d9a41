// A told scene of a starter story, as a room sees it.
import { expect, test } from 'vitest';
import { startPageHost } from '../../support/browser/page-host';
import { vote } from '../../support/browser/phones';

test('a starter story is told line by line over its picture, and asks its question clear of the options', async () => {
  const party = await startPageHost();
  const screen = await party.open('/play/?party');
  await screen.getByRole('button', { name: 'Nine Thousand Bees in a Raincoat' }).click();
  await screen.getByRole('heading', { name: 'Nine Thousand Bees in a Raincoat' }).waitFor();
  const [phone] = await party.join(screen, 1);
  await phone.getByRole('button', { name: 'Start' }).click();
  const told = screen.locator('.told');
  await told.getByText('We live on the roof of a laundry.').waitFor();
  expect(await screen.locator('img.shot.showing').getAttribute('src')).toContain('city.svg');

  const option = screen.getByRole('button', { name: 'Good for the begonias' });
  await option.waitFor();
  await screen.keyboard.press('Space');
  await phone.getByRole('heading', { name: 'What kind of night is it?' }).waitFor();
  expect(await screen.locator('.film').getByText('What kind of night is it?').count()).toBe(1);
  const [question, button] = [await told.boundingBox(), await option.boundingBox()];
  expect(question && button && button.y - question.y - question.height).toBeGreaterThan(0);
  await vote(phone, 'Good for the begonias');
  await screen.keyboard.press('Space');
  await told.getByText('We are an optimistic species.').waitFor();
}, 120_000);
