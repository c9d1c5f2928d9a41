// What the host is told when a service or a phone does not do as expected.
import { type RequestListener, createServer } from 'node:http';
import { expect, test } from 'vitest';
import { seriousFindings } from '../../support/browser/axe';
import { type TestParty, startParty } from '../../support/browser/party';
import { connect } from '../../support/network/scripted-phone';
import { listen } from '../../support/network/servers';
import { setUpOnce } from '../../support/shared-fixture';
import { startTwitch } from '../../support/network/stand-in-twitch';

const LOGIN_FORM = '<form method="post"><input type="password" name="password"></form>';
const HTML = { 'Content-Type': 'text/html' };

let party: TestParty;
let twitch: Awaited<ReturnType<typeof startTwitch>>;
setUpOnce(async () => {
  twitch = await startTwitch();
  party = await startParty({ guests: 0, audience: { chatUrl: twitch.url } });
});

const refuses: RequestListener = (_, response) => response.writeHead(401, HTML).end(LOGIN_FORM);
const redirects: RequestListener = ({ url }, response) =>
  url === '/login'
    ? response.writeHead(200, HTML).end(LOGIN_FORM)
    : response.writeHead(302, { Location: '/login' }).end();
const readably =
  (answer: RequestListener): RequestListener =>
  (request, response) =>
    answer(request, response.setHeader('Access-Control-Allow-Origin', '*'));

test.each<[string, RequestListener, string]>([
  ['refuses', refuses, 'a login page is probably in the way'],
  ['redirects', redirects, 'a login page is probably in the way'],
  ['refuses readably', readably(refuses), 'answers with a login page'],
  ['redirects readably', readably(redirects), 'answers with a login page'],
  [
    'has no such file',
    readably((_, response) => response.writeHead(404).end()),
    'is not a Show of Hands site',
  ],
  ['hangs up', (request) => request.destroy(), 'Nothing answers'],
])('Test connection names the cause for a site that %s', async (_, answer, verdict) => {
  const { options } = party.host;
  // The extension has no permission for this name, as it has none for a deployed site.
  const site = `http://party.test:${await listen(createServer(answer))}`;
  await options.getByLabel('Site address').fill(site);
  await options.getByRole('button', { name: 'Test connection' }).click();
  expect(await options.getByRole('status').getByText(site).innerText()).toContain(verdict);
});

test("a video's address is refused, and a chat mode that stops votes is shown until it is turned off", async () => {
  const { popup } = party;
  async function read(channel: string) {
    await (await party.setting('Twitch channel')).fill(channel);
    await popup.getByRole('button', { name: 'Read chat' }).click();
  }
  await read('https://www.twitch.tv/videos/123');
  await popup.getByText('That address names no channel').waitFor();
  twitch.setModes({ 'emote-only': 1 });
  await read(twitch.channel);
  const film = await party.host.open(`${party.site}/play/?demo`);
  const warnings = [popup, film].map((page) => page.getByText('Type /emoteonlyoff'));
  for (const warning of warnings) await warning.waitFor();
  const [notice, lobby] = await Promise.all(
    [warnings[1], film.locator('.invite')].map((each) => each.boundingBox()),
  );
  expect(notice && lobby && notice.x + notice.width <= lobby.x).toBe(true);
  twitch.setModes({ 'emote-only': 0 });
  for (const warning of warnings) await warning.waitFor({ state: 'detached' });
  expect(await popup.getByRole('alert').count()).toBe(0);
  await film.close();
});

test('the log tells of a forged message and a stopped worker, and can be copied', async () => {
  const { options } = party.host;
  const logged = () => options.getByLabel('Log for a bug report').inputValue();
  const forger = connect(
    { port: party.relay.port },
    { role: 'guest', code: party.code, id: 'forger000000' },
    { message: () => undefined, connection: (state) => state === 'online' && forger.send('vote for me') },
  );
  await expect.poll(logged).toContain('refused: a message that is not signed for this code');
  await party.host.stopWorker();
  await expect.poll(logged).toContain('restarted: the browser stopped the host during a party');
  await options.bringToFront();
  await options.getByRole('button', { name: 'Copy the log' }).click();
  await options.getByText('Copied').waitFor();
  await options.getByLabel('Site address').fill('');
  await options.keyboard.press('ControlOrMeta+V');
  const pasted = await options.getByLabel('Site address').inputValue();
  expect(pasted).toMatch(/^Show of Hands 1\..*Chrome.*not signed.*restarted/);
  for (const secret of [party.code, party.link.slice(-14), 'forger', 'vote for me'])
    expect(pasted).not.toContain(secret);
  expect(await seriousFindings(options)).toEqual([]);
});
