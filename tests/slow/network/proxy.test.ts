// The relay behind proxies.
import { writeFileSync } from 'node:fs';
import { request as forward } from 'node:http';
import { createServer } from 'node:https';
import { connect } from 'node:net';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../support/cleanup';
import { NPM_START, runNode } from '../../support/command/command';
import { launchHost, linkOn } from '../../support/browser/host';
import { type TestParty, startParty } from '../../support/browser/party';
import { launchPhones, vote } from '../../support/browser/phones';
import { listen, serveFixtures } from '../../support/network/servers';
import { setUpOnce } from '../../support/shared-fixture';
import { chosenOn, offer } from '../../support/browser/stage';
import { localCertificate } from '../../support/network/static-site';
import { UPGRADE_FAULTS, tcpProxy } from '../../support/network/tcp-proxy';

test('--public-url lets a host and a phone meet through a proxy, and the open folder stays private', async () => {
  const { tls, flag } = await localCertificate();
  const upstream = { host: '127.0.0.1', port: 0 };
  // It ends HTTPS and, as nginx does by default, hides that it is a proxy.
  const proxy = createServer(tls, (request, response) => {
    const headers = { ...request.headers, host: `localhost:${upstream.port}` };
    forward({ ...upstream, path: request.url, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers)),
    )
      .on('error', () => response.destroy())
      .end();
  }).on('upgrade', (request, near) => {
    const far = connect(upstream);
    far.write(
      `GET ${request.url} HTTP/1.1\r\n${Object.entries(request.headers)
        .map((header) => `${header.join(': ')}\r\n`)
        .join('')}\r\n`,
    );
    for (const socket of [near, far]) socket.on('error', () => [near, far].forEach((each) => each.destroy()));
    near.pipe(far).pipe(near);
  });
  const publicUrl = `https://party.test:${await listen(proxy)}`;
  const folder = scratchFolder();
  writeFileSync(join(folder, 'film.mp4'), 'private');
  const command = runNode([
    ...NPM_START,
    folder,
    '--no-browser',
    '--host',
    '127.0.0.1',
    '--port',
    '0',
    '--public-url',
    publicUrl,
  ]);
  upstream.port = Number(await command.printed(/localhost:(\d+)/));

  const host = await launchHost(publicUrl, { args: [flag] });
  const stage = await host.open(`http://localhost:${await serveFixtures()}/stage.html?offer`);
  const link = await command.printed(/^Join: (.*)$/m);
  expect([link.startsWith(publicUrl), await linkOn(await host.popup())]).toEqual([true, link]);
  const phone = await (await launchPhones([flag])).join(link);
  await vote(phone, 'Right');
  await expect.poll(() => chosenOn(stage)).toEqual([1]);

  const token = await command.printed(/folder=(\S+)/);
  expect(await (await fetch(`http://127.0.0.1:${upstream.port}/folder/${token}/film.mp4`)).text()).toBe(
    'private',
  );
  const seen = await phone.evaluate(
    `Promise.all(['/config.json', '/folder/', '/folder/film.mp4', '/play/'].map(async (path) => (await fetch(path)).text()))`,
  );
  expect(String(seen)).not.toMatch(new RegExp(`private|film\\.mp4|${token}`));
});

describe('a proxy that is set to', () => {
  let party: TestParty;
  setUpOnce(async () => (party = await startParty({ guests: 0 })));

  test.each(UPGRADE_FAULTS)('%s WebSockets lets a phone vote, and fails the host’s test', async (fault) => {
    const proxy = await tcpProxy(party.relay.port, fault);
    const { options } = party.host;
    await options.getByLabel('Site address').fill(`http://party.test:${proxy.port}`);
    await options.getByRole('button', { name: 'Test connection' }).click();

    const phone = await party.crowd.join(party.link.replace(`:${party.relay.port}`, `:${proxy.port}`));
    const stage = await party.show('stage.html');
    await offer(stage, { remaining: 240_000, stays: true });
    await vote(phone, 'Left');
    proxy.cut();
    await phone.getByText('No connection').waitFor();
    proxy.down = false;
    await vote(phone, 'Right');
    await party.closeRound();
    await expect.poll(() => chosenOn(stage)).toEqual([1]);
    await options.getByText('no WebSocket gets through').waitFor();
  });
});

test('the invitation follows the computer’s address', async () => {
  let name = 'localhost';
  const party = await startParty({ guests: 0, joinUrl: (port) => `http://${name}:${port}` });
  expect(party.link).toContain('//localhost:');
  name = 'wifi.test';
  await expect.poll(() => linkOn(party.popup)).toBe(party.link.replace('localhost', name));
});
