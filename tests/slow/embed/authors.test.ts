// The script tag, on the kinds of page and site that authors have.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { afterwards, scratchFolder } from '../../support/cleanup';
import { runNode } from '../../support/command/command';
import {
  codeOn,
  forkPage,
  hostTag,
  openControls,
  serveAuthor,
  startPageHost,
} from '../../support/browser/page-host';
import { labelsOn, nameOf, vote } from '../../support/browser/phones';
import { skipToChoice } from '../../support/browser/player';
import { chosenOn } from '../../support/browser/stage';
import { startPubNub } from '../../support/network/stand-in-pubnub';
import { startTwitch } from '../../support/network/stand-in-twitch';
import { localCertificate, serveStatic } from '../../support/network/static-site';
import { until } from '../../support/until';

test.each([
  ['with an origin', 'allow-scripts allow-same-origin', 0],
  ['with no origin, and so no storage', 'allow-scripts', 1],
])("in a portal's frame %s, the party works", async (_, sandbox, warnings) => {
  const party = await startPageHost();
  const game = await serveAuthor({ '/': forkPage(hostTag(party.site)) }, { name: 'games.test' });
  const portal = await party.open(
    await serveAuthor({
      '/': `<iframe src="${game}" sandbox="${sandbox}" width="960" height="600"></iframe>`,
    }),
  );
  const frame = await until(() => portal.frame({ url: /games\.test/ }));
  await frame.getByRole('button', { name: 'Vote with friends' }).click();
  for (const phone of await party.join(frame)) await vote(phone, 'Right');
  await expect.poll(() => chosenOn(frame)).toEqual(['Right']);
  expect(await frame.getByText('lets the page store nothing').count()).toBe(warnings);
  await (await openControls(frame)).getByText('Guests (2)').waitFor();
});

test('two stories on one origin have a party each', async () => {
  const party = await startPageHost();
  const page = forkPage(hostTag(party.site, 'data-start'));
  const portal = await serveAuthor({ '/one/': page, '/two/': page });
  const [one, two] = [await party.open(`${portal}/one/`), await party.open(`${portal}/two/`)];
  expect(await codeOn(one)).not.toBe(await codeOn(two));
});

test('the party goes on through a story with a file for each scene, and after the Back button', async () => {
  const party = await startPageHost();
  const scene = (links: Record<string, string>) =>
    `<!doctype html>${hostTag(party.site)}<main data-vote-player="Rooms"><p data-vote-choice>${Object.entries(
      links,
    )
      .map(([label, to]) => `<a data-vote-option href="${to}">${label}</a>`)
      .join(' ')}</p></main>`;
  const author = await serveAuthor({
    '/tale/': scene({ Cellar: 'down/cellar.html', Attic: 'attic.html' }),
    '/tale/down/cellar.html': scene({ Dig: 'dig.html', Leave: '../' }),
  });
  const screen = await party.open(`${author}/tale/`);
  await screen.getByRole('button', { name: 'Vote with friends' }).click();
  const phones = await party.join(screen);
  for (const phone of phones) await vote(phone, 'Cellar');
  await expect.poll(() => labelsOn(phones[0])).toEqual(['Dig', 'Leave']);
  await screen.goBack({ waitUntil: 'commit' });
  await expect.poll(() => labelsOn(phones[1])).toEqual(['Cellar', 'Attic']);
});

test('the host has a co-host, asks the room, and ends the party, which a reload does not start again', async () => {
  const party = await startPageHost();
  const screen = await party.open(await serveAuthor({ '/': forkPage(hostTag(party.site)) }));
  await screen.getByRole('button', { name: 'Vote with friends' }).click();
  const [phone] = await party.join(screen, 1);
  const controls = await openControls(screen);
  await controls.getByRole('button', { name: new RegExp(`Give controls.*${await nameOf(phone)}`) }).click();
  await phone.getByRole('button', { name: /controls/i }).waitFor();
  await controls.locator('summary', { hasText: 'Ask the room' }).click();
  await controls.getByLabel('Question').fill('Pizza?');
  await controls.getByRole('button', { name: 'Ask', exact: true }).click();
  await vote(phone, 'Yes');
  await controls.getByRole('button', { name: 'End the party' }).click();
  await controls.getByRole('button', { name: 'End the party' }).click();
  await controls.getByRole('button', { name: 'Start a party' }).waitFor();
  await screen.reload();
  await screen.getByText('The party has ended.').waitFor();
  await screen.goto(`${screen.url()}?later`);
  await screen.getByRole('button', { name: 'Vote with friends' }).waitFor();
});

test("a channel's chat votes in a party that the player hosts", async () => {
  const twitch = await startTwitch();
  const party = await startPageHost({ audience: { chatUrl: twitch.url } });
  const screen = await party.open('/play/?demo&party');
  const controls = await openControls(screen);
  await controls.locator('summary', { hasText: 'Audience' }).click();
  await controls.getByLabel('Twitch channel').fill('sofa');
  await controls.getByRole('button', { name: 'Read chat' }).click();
  await controls.getByText('Reading the chat of sofa').waitFor();
  await controls.getByRole('button', { name: 'Hide' }).click();
  await screen.locator('[data-vote-step]').click();
  await screen.locator('[data-vote-state=playing]').waitFor();
  await skipToChoice(screen);
  await screen.getByText('To vote, type a number in chat').waitFor();
  twitch.say(101, '2');
  await screen.locator('.bar', { hasText: 'Launch the goose' }).getByText('100%').waitFor();
});

test("the page's own look is as it was, and its styles do not reach the button", async () => {
  const party = await startPageHost();
  const styles = '<style>* { color: red !important } button { display: none }</style>';
  const author = await serveAuthor({
    '/': forkPage(styles + hostTag(party.site)),
    '/plain': forkPage(styles),
  });
  const look = `JSON.stringify([document.styleSheets.length, document.adoptedStyleSheets.length, document.body.getBoundingClientRect(), document.documentElement.scrollHeight])`;
  const [tagged, plain] = [await party.open(author), await party.open(`${author}/plain`)];
  const button = tagged.getByRole('button', { name: 'Vote with friends' });
  expect(await button.evaluate((element) => getComputedStyle(element).color)).not.toBe('rgb(255, 0, 0)');
  expect(await tagged.evaluate(look)).toBe(await plain.evaluate(look));
});

test('the security policy that the manual gives is enough', async () => {
  const party = await startPageHost();
  const { site } = party;
  const policy = `default-src 'none'; script-src 'self' ${site}; frame-src ${site}; media-src ${site}; worker-src blob:; img-src data:; connect-src ${site} ${site.replace('http', 'ws')}`;
  const page = forkPage(hostTag(site)).replace(/<script>[^]*?<\/script>/, '');
  const author = await serveAuthor({ '/': page }, { headers: { 'Content-Security-Policy': policy } });
  await party.context.addInitScript(`window.refused = [];
    addEventListener('securitypolicyviolation', (event) => refused.push(event.violatedDirective))`);
  const screen = await party.open(author);
  await screen.getByRole('button', { name: 'Vote with friends' }).click();
  const [phone] = await party.join(screen, 1);
  await vote(phone, 'Right');
  await screen.getByText('The room chose').waitFor();
  await (await openControls(screen)).getByText('Guests (1)').waitFor();
  expect(await screen.evaluate('refused')).toEqual([]);
});

test('a page whose policy forbids workers says so, and a site that has gone away does too', async () => {
  const party = await startPageHost();
  const strict = await serveAuthor(
    { '/': forkPage(hostTag(party.site, 'data-start')) },
    { headers: { 'Content-Security-Policy': "worker-src 'none'" } },
  );
  await (await party.open(strict)).getByText('The party could not start').waitFor();

  const screen = await party.open(await serveAuthor({ '/': forkPage(hostTag(party.site)) }));
  await party.relay.close();
  await screen.getByRole('button', { name: 'Vote with friends' }).click();
  await screen.getByText(`${party.site} does not answer`).waitFor();
});

test('on a static deploy, the player and a tag each host over PubNub', async () => {
  const { tls, flag } = await localCertificate();
  const [standIn, folder] = [await startPubNub(tls), scratchFolder()];
  afterwards(standIn.close);
  expect(await runNode(['scripts/run.mjs', 'site', folder], { env: standIn.env }).exited).toBe(0);
  expect(readFileSync(`${folder}/_headers`, 'utf8')).toContain('sandbox allow-scripts');
  const { origin } = await serveStatic(folder, tls);
  const { open, crowd } = await startPageHost({}, [flag]);

  const player = await open(`${origin}/play/?demo&party`);
  const phone = await crowd.join(`${origin}/remote/${await codeOn(player)}`);
  await phone.getByRole('button', { name: 'Start' }).click();
  await player.locator('[data-vote-state=playing]').waitFor();
  await skipToChoice(player);
  await vote(phone, 'Launch the goose');
  await phone.getByRole('heading', { name: 'The room chose' }).waitFor();
  await (await openControls(player)).getByText('Connected by PubNub').waitFor();
  await player.close();

  const story = await open(await serveAuthor({ '/': forkPage(hostTag(origin, 'data-start')) }));
  await vote(await crowd.join(`${origin}/remote/${await codeOn(story)}`), 'Right');
  await expect.poll(() => chosenOn(story)).toEqual(['Right']);
});
