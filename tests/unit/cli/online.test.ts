// `--online` and the flags around it. The command runs a stand-in for cloudflared.
import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { PassThrough } from 'node:stream';
import { describe, expect, test, vi } from 'vitest';
import { cloudflaredCandidates, findCloudflared } from '../../../cli/online/find-cloudflared';
import { tunnelPlanFrom } from '../../../cli/online/plan';
import { visit } from '../../../cli/online/visit';
import { parseOptions } from '../../../cli/settings/options';
import { PagePermission } from '../../../cli/terminal/page-permission';
import { afterwards } from '../../support/cleanup';
import {
  type Conditions,
  TUNNEL_TOKEN,
  isRunning,
  standInCloudflare,
} from '../../support/command/cloudflare';
import { runUnbuilt } from '../../support/command/command';
import { writeFiles } from '../../support/media/twine-film';
import { code, guestBy, host, request, socket } from '../../support/network/relay-clients';
import { scriptedHost } from '../../support/network/scripted-host';
import { freePort, listen } from '../../support/network/servers';
import { overHttps } from '../../support/network/static-site';

const NAMED = '--online --public-url https://party.test';

test.each([
  [NAMED, '', 'leave out --public-url'],
  ['--online', TUNNEL_TOKEN, "Give that tunnel's address too"],
  ['--online --public-url http://party.test', TUNNEL_TOKEN, "Give that tunnel's address too"],
  [NAMED, TUNNEL_TOKEN.slice(0, -9), "is not a tunnel's token"],
  [NAMED, `cloudflared service install ${TUNNEL_TOKEN}`, "is not a tunnel's token"],
  ['--online --proxy 127.0.0.1', '', 'leave out --proxy'],
  ['--online --server', '', 'leave out --server'],
  ['--allow-page a.test', '', 'is for --online'],
  ['--online --allow-page ftp://a.test', '', '--allow-page must be'],
  ['--proxy caddy', '', '--proxy must be an IP address'],
  ['--server .', '', '--server opens nothing'],
])('"%s" is refused (%#)', (line, CLOUDFLARED_TOKEN, message) => {
  expect(() => tunnelPlanFrom(parseOptions(line.split(' ')), { CLOUDFLARED_TOKEN })).toThrow(message);
});

test('cloudflared is looked for along the PATH, and never in the current folder', () => {
  expect(cloudflaredCandidates('linux', { PATH: '/a::.:/b' })).toEqual(['/a/cloudflared', '/b/cloudflared']);
  expect(cloudflaredCandidates('win32', { Path: 'C:\\a;;"C:\\Program Files (x86)\\b\\"' })).toEqual([
    'C:\\a\\cloudflared.exe',
    'C:\\Program Files (x86)\\b\\cloudflared.exe',
  ]);
});

test.each([
  ['win32', 'winget install --id Cloudflare.cloudflared'],
  ['darwin', 'brew install cloudflared'],
  ['linux', '.deb or .rpm'],
])('without a cloudflared that can run, %s is told how to get one', (platform, advice) => {
  expect(() => findCloudflared({ PATH: writeFiles({ cloudflared: '' }) }, platform)).toThrow(advice);
});

test.each([
  [200, { version: 1, transport: { type: 'relay' }, tunnel: 'connecting' }, 'party'],
  [200, { version: 1, transport: { type: 'relay' } }, 'stranger'],
  [302, 'a login', 'stranger'],
  [530, 'no tunnel', 'stranger'],
  [429, 'too many', 'full'],
  [403, 'a filter', 'nobody'],
])('a visit that is answered %i %j has found: %s', async (status, body, answer) => {
  const port = await listen(
    createServer((_, response) => response.writeHead(status).end(JSON.stringify(body))),
  );
  expect(await visit(`http://127.0.0.1:${port}`)).toBe(answer);
});

describe("another site's page", () => {
  function terminal(isTTY: boolean) {
    const log = vi.spyOn(console, 'log').mockReturnValue();
    afterwards(() => log.mockRestore());
    const keyboard = Object.assign(new PassThrough(), { isTTY });
    const permission = new PagePermission(['https://named.test'], keyboard);
    return {
      allows: (...names: string[]) => names.map((name) => permission.allowsPage(`https://${name}.test`)),
      said: () => log.mock.calls.join('\n'),
      type: (line: string) => Promise.all([once(keyboard, 'data'), keyboard.write(`${line}\n`)]),
    };
  }

  test('may host once it was allowed, and an answer is for one page alone', async () => {
    const { allows, said, type } = terminal(true);
    expect(allows('named', 'a', 'b', 'a')).toEqual([true, false, false, false]);
    await type('y');
    expect(allows('a', 'b')).toEqual([true, false]);
    await type('');
    expect(allows('a', 'b')).toEqual([true, false]);
    expect(said().match(/\S+(?= wants to host)/g)).toEqual(['https://a.test', 'https://b.test']);
  });

  test('is met with the flag that allows it, where nobody can type', () => {
    const { allows, said } = terminal(false);
    expect(allows('a')).toEqual([false]);
    expect(said()).toContain('--allow-page https://a.test');
  });
});

describe('the command', () => {
  async function online(args: string[], conditions: Conditions, env = {}) {
    const cloudflare = await standInCloudflare(conditions);
    const command = runUnbuilt(['--no-browser', '--online', ...args], { ...cloudflare.env, ...env });
    const port = Number(await command.printed(/serving http:\/\/localhost:(\d+)/));
    const config = async () => JSON.parse((await request(port, '/config.json')).body);
    return { cloudflare, command, port, config };
  }

  test('runs a named tunnel, tells of its loss, keeps its token secret, and leaves no process', async () => {
    const namedPort = await freePort();
    const address = `https://party.test:${namedPort}`;
    const { cloudflare, command, port, config } = await online(
      ['--public-url', address],
      { namedPort, isOffline: true },
      { CLOUDFLARED_TOKEN: TUNNEL_TOKEN, TUNNEL_NAME: 'other', PUBNUB_PUBLISH_KEY: 'p' },
    );
    await host(port);
    expect(await config()).toEqual({ version: 1, transport: { type: 'relay' }, tunnel: 'connecting' });
    expect(command.output).toContain('The PubNub keys are not used');
    expect(command.output).not.toContain('Join:');

    cloudflare.change({ isOffline: false });
    expect(await command.printed(/^Join: (.*)\/remote/m)).toBe(address);
    expect(await config()).toMatchObject({ joinUrl: address, tunnel: 'open' });
    cloudflare.change({ isOffline: true });
    await command.printed(/(The tunnel is down)/);
    expect(await config()).not.toHaveProperty('joinUrl');
    cloudflare.change({ isOffline: false });
    await expect.poll(config).toHaveProperty('joinUrl');

    const said = command.output.length;
    process.kill(cloudflare.runs()[0].pid, 'SIGKILL');
    await expect.poll(() => command.output.slice(said)).toMatch(/is down.*\n\nThe party is online/);
    expect(await command.stop()).toBe(0);
    const [, { pid, args, variables }] = cloudflare.runs();
    expect([isRunning(pid), variables]).toEqual([false, ['TUNNEL_TOKEN']]);
    expect(args + command.output).not.toContain(TUNNEL_TOKEN);
  });

  test("lets a guest through the tunnel, but no host, and nobody at the film's folder", async () => {
    const namedPort = await freePort();
    const address = `https://party.test:${namedPort}`;
    const { cloudflare, command, port } = await online(
      ['player/demo', '--public-url', address],
      { namedPort },
      { CLOUDFLARED_TOKEN: TUNNEL_TOKEN },
    );
    const folder = `/folder/${await command.printed(/folder=([\w-]+)[^]*is online/)}/`;
    // A dashboard can be set to rewrite the Host header like this.
    const outside = overHttps(address, cloudflare.certificate, { headers: { Host: `localhost:${port}` } });
    const [response] = await once(get({ ...outside, path: folder }), 'response');
    expect([response.resume().statusCode, (await request(port, folder)).status]).toEqual([403, 200]);

    const stranger = socket(namedPort, `code=${code}&why`, outside);
    await expect.poll(() => stranger.goodbye).toContain('not-this-computer');
    const own = await host(port);
    (await guestBy(socket)(namedPort, 'a', code, outside)).send('hello');
    await expect.poll(() => own.messages.join()).toContain('hello');
  });

  test('names the terms of a quick tunnel, takes no error for its address, and gets through without UDP', async () => {
    const { cloudflare, command, config } = await online([], { isOffline: true, blocksUdp: true });
    expect(await command.printed(/cloudflared said: (.*)/)).toMatch(/^failed to request quick Tunnel/);
    expect(command.output).toMatch(/for testing.* 200 requests in flight/);
    cloudflare.change({ isOffline: false });
    await expect.poll(config).toEqual({ version: 1, transport: { type: 'relay' }, tunnel: 'spreading' });
  });

  test("as a server, prints no party's code, and tells of a proxy that is not named", async () => {
    const command = runUnbuilt(['--server', '--public-url', 'https://party.test']);
    const port = Number(await command.printed(/localhost:(\d+)/));
    const { states } = scriptedHost({ port });
    await expect.poll(() => states).toContain('online');
    await fetch(`http://127.0.0.1:${port}/relay/open?code=123456789012&guest=aaaaaaaaaaaa`, {
      method: 'POST',
      headers: { 'X-Forwarded-For': '192.0.2.1' },
    });
    expect(await command.printed(/add --proxy (.*)\./)).toBe('127.0.0.1');
    expect(await command.stop('SIGTERM')).toBe(0);
    expect(command.output).not.toMatch(/Join|chrome/i);
  });
});
