// Skipped where the story files are not beside the checkout.
import { expect, test } from 'vitest';
import { alerts, button, pick, skipToChoice, usePlayerSite } from '../../support/browser/player';
import { REAL_FILES } from '../../support/media/player-stories';
import { standInVideo } from '../../support/media/video';
import { NEEDS_REAL_STORY } from '../../support/outside-files';

const site = usePlayerSite();

test('Bandersnatch opens on the stand-in and takes the branch chosen', NEEDS_REAL_STORY, async () => {
  const page = await site.open();
  await pick(page, [standInVideo(), ...REAL_FILES]);
  await button(page, 'Start').waitFor();
  expect(await alerts(page)).toBe('');
  await button(page, 'Start').click();
  await skipToChoice(page);
  expect(await page.locator('[data-vote-option]').count()).toBe(2);
  const first = await page.locator('[data-vote-choice]').getAttribute('data-vote-question');
  await page.keyboard.press('2');
  await skipToChoice(page);
  expect(await page.locator('[data-vote-choice]').getAttribute('data-vote-question')).not.toBe(first);
  await page.reload();
  await pick(page, [standInVideo(), ...REAL_FILES]);
  await page.getByText('Your place is saved, 1 choice in.').waitFor();
});
