// A whole party with nothing installed, from the site's front page to the export.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { voteToTheMoon } from '../../support/browser/demo-party';
import { openControls, startPageHost } from '../../support/browser/page-host';
import { lobbyRules } from '../../support/browser/stage';

test('from the front page, two phones take the demo to an ending, and the host exports the party', async () => {
  const party = await startPageHost();
  const screen = await party.open('/');
  const faults: string[] = [];
  screen.on('pageerror', (error) => faults.push(String(error)));
  screen.on('console', (line) => /Content Security Policy/.test(line.text()) && faults.push(line.text()));
  await screen.getByRole('link', { name: 'Host a party' }).click();
  await screen.getByRole('button', { name: 'Piece of Cake' }).click();
  await screen.getByRole('heading', { name: 'Piece of Cake' }).waitFor();
  expect(new URL(screen.url()).searchParams.has('party')).toBe(true);
  expect(await screen.evaluate('[isSecureContext, "locks" in navigator]')).toEqual([false, false]);
  const phones = await party.join(screen);
  await lobbyRules(screen).getByLabel('Way to decide').selectOption('Fair share');
  await phones[0].getByRole('button', { name: 'Start' }).click();

  await voteToTheMoon(screen, phones);
  for (const page of [screen, phones[1]]) await expect.poll(() => page.locator('.fork').count()).toBe(6);

  const controls = await openControls(screen);
  expect(await controls.getByLabel('Way to decide').inputValue()).toBe('fair-share');
  await controls.locator('summary', { hasText: 'Past parties' }).click();
  const saving = screen.waitForEvent('download');
  await controls.getByRole('button', { name: 'Export CSV' }).click();
  expect(readFileSync(await (await saving).path(), 'utf8')).toContain('Take it and run');
  expect(faults).toEqual([]);
}, 150_000);
