// `npm start -- story.html`, as a user runs it.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../../scripts/bootstrap/dependencies.mjs';
import { scratchFolder } from '../../support/cleanup';
import { launchPhones, vote } from '../../support/browser/phones';
import { chosenOn } from '../../support/browser/stage';
import { start } from '../../support/command/started';

test("a web story opens apart from the site's origin, with the party started", async () => {
  const { command, link, screen } = await start(scratchFolder(), [join(ROOT, 'tests/fixtures/harlowe.html')]);
  await screen.getByText(link.slice(-14)).waitFor();
  const crowd = await launchPhones();
  await vote(await crowd.join(link), 'Left');
  await expect.poll(() => chosenOn(screen)).toEqual(['Left']);

  expect(new URL(screen.url()).port).not.toBe(new URL(link).port);
  await (await crowd.open(screen.url())).getByText('only for the browser that opened it').waitFor();
  expect(await command.stop()).toBe(0);
});
