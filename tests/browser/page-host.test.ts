// A party with nothing installed: an author's page and a dropped story.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  codeOn,
  forkPage,
  hostTag,
  openControls,
  serveAuthor,
  startPageHost,
} from '../support/browser/page-host';
import { tallyOn, vote } from '../support/browser/phones';
import { drop } from '../support/browser/player';
import { chosenOn } from '../support/browser/stage';
import { writeFiles } from '../support/media/twine-film';

test("an author's tag does nothing until it is pressed; a reload keeps the party, and a second tab stays out", async () => {
  const party = await startPageHost();
  const author = await serveAuthor({ '/': forkPage(hostTag(party.site)), '/plain': forkPage('') });
  const screen = await party.open(`${author}/plain`);
  const globals = () => screen.evaluate('Object.getOwnPropertyNames(window).filter((name) => isNaN(name))');
  const before = await globals();
  const asked: string[] = [];
  screen.on('request', (request) => asked.push(request.url()));
  await screen.goto(author);
  const start = screen.getByRole('button', { name: 'Vote with friends' });
  await start.waitFor();
  expect(asked.filter((address) => address.startsWith(party.site))).toEqual([`${party.site}/host.js`]);
  await start.click();

  const code = await codeOn(screen);
  const [a, b, c] = await party.join(screen, 3);
  await vote(a, 'Right');
  await screen.reload();
  await screen.locator('.tally').waitFor();
  await vote(b, 'Left');
  await expect.poll(() => tallyOn(c)).toEqual([1, 1]);

  const second = await party.context.newPage();
  await second.goto(author);
  await second.getByRole('button', { name: 'Vote with friends' }).click();
  await second.getByText('This party is running in another tab.').waitFor();
  await vote(c, 'Right');
  await expect.poll(() => chosenOn(screen)).toEqual(['Right']);
  expect(await (await openControls(screen)).locator('.invitation .code').innerText()).toBe(code);
  expect([await chosenOn(screen), await chosenOn(second)]).toEqual([['Right'], []]);
  expect(await globals()).toEqual(before);
});

test("a dropped story is voted on, and reaches neither the site's storage nor the page around it", async () => {
  const party = await startPageHost();
  const screen = await party.open('/play/?party');
  const phones = await party.join(screen);
  await screen.evaluate(`localStorage.setItem('show-of-hands:device', 'secret')`);
  const fixture = (name: string) => readFileSync(`tests/fixtures/${name}`);
  await drop(screen, writeFiles({ 'index.html': fixture('ink.html'), 'story.js': fixture('story.js') }));
  await screen.getByText('A web story').waitFor();
  await phones[0].getByRole('button', { name: 'Start' }).click();
  for (const phone of phones) await vote(phone, 'Left');
  const frame = screen.frame({ url: /host\/story/ });
  await expect.poll(() => chosenOn(frame)).toEqual(['Left']);

  const attempt = (code: string) =>
    frame.evaluate(`(() => { try { return ${code} } catch (error) { return error.name } })()`);
  expect(await attempt('origin')).toBe('null');
  expect(await attempt(`localStorage.getItem('show-of-hands:device')`)).toBeNull();
  for (const code of ['parent.localStorage', 'parent.document'])
    expect(await attempt(code)).toBe('SecurityError');
  expect(await attempt('parent.length')).toBe(1);
});
