import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { pubNubFrom, readEnvironment } from '../../cli/environment';
import { browserCandidates } from '../../cli/find-browser';
import { lanAddress } from '../../cli/lan-address';
import { parseOptions } from '../../cli/options';
import { scratchFolder } from '../support/cleanup';
import { NPM_START, runNode } from '../support/command';
import { testRelay } from '../support/servers';

describe('the address given to phones', () => {
  const among = (addresses: Record<string, string>) =>
    lanAddress(
      Object.fromEntries(
        Object.entries(addresses).map(([name, address]) => [
          name,
          [{ address, family: 'IPv4', internal: name === 'lo', mac: 'a4:00:00:00:00:01' }],
        ]),
      ) as never,
    );

  test.each([
    [
      {
        lo: '127.0.0.1',
        docker0: '172.17.0.1',
        'br-1a': '172.18.0.1',
        tun0: '10.8.0.2',
        wlp2s0: '192.168.1.5',
      },
      '192.168.1.5',
    ],
    [{ utun3: '10.1.1.1', bridge100: '192.168.64.1', en5: '169.254.3.3', en0: '10.0.0.7' }, '10.0.0.7'],
    [
      {
        'vEthernet (WSL)': '172.20.0.1',
        'VirtualBox Host-Only': '192.168.56.1',
        Tailscale: '100.64.0.1',
        'Ethernet 2': '192.168.0.9',
      },
      '192.168.0.9',
    ],
    [{ lo: '127.0.0.1', docker0: '172.17.0.1', veth1a2b: '172.17.0.2' }, undefined],
    [{ 'vEthernet (Default Switch)': '172.20.0.1', 'vEthernet (External)': '192.168.0.9' }, '192.168.0.9'],
    [{ 'vEthernet (Lab)': '192.168.7.1', Ethernet: '192.0.2.7' }, '192.0.2.7'],
    [{ 'vEthernet (WSL)': '172.20.0.1', 'vEthernet (nat)': '172.21.0.1' }, undefined],
  ])('among %j is %s', (addresses, expected) => expect(among(addresses)).toBe(expected));
});

test.each([
  [['--port', 'abc'], '--port must be a number'],
  [['--port', '70000'], '--port must be a number'],
  [['--prot', '1'], "Unknown option '--prot'"],
  [['no such folder'], 'There is no folder'],
  [['--open', 'javascript:1'], '--open must be'],
  [['--public-url', 'https://a.example/party'], 'cannot have a path'],
  [['.', '--open', 'http://localhost'], 'not both'],
])('the arguments %j are refused', (args, message) => expect(() => parseOptions(args)).toThrow(message));

test('browsers are looked for where macOS and Windows keep them', () => {
  expect(browserCandidates('darwin', {}, '/Users/me')).toContain(
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  );
  expect(browserCandidates('win32', { 'PROGRAMFILES(X86)': 'C:\\Program Files (x86)' }, '')).toContain(
    'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
  );
});

describe('PubNub keys', () => {
  test.each(['utf8', 'utf16le'] as const)(
    'are read from a .env saved as %s with a byte-order mark',
    (encoding) => {
      const folder = scratchFolder();
      writeFileSync(
        join(folder, '.env'),
        '\uFEFFFIRST_KEY=pub\r\n# note\r\nSECOND_KEY="sub"\r\nPATH=ignored\r\n',
        encoding,
      );
      expect(readEnvironment([folder])).toMatchObject({
        FIRST_KEY: 'pub',
        SECOND_KEY: 'sub',
        PATH: process.env.PATH,
      });
    },
  );

  test('must both be set, and neither be the secret key', () => {
    expect(() => pubNubFrom({ PUBNUB_PUBLISH_KEY: 'pub' })).toThrow('PUBNUB_SUBSCRIBE_KEY is missing');
    expect(() => pubNubFrom({ PUBNUB_PUBLISH_KEY: 'sec-c-1', PUBNUB_SUBSCRIBE_KEY: 'sub' })).toThrow(
      'secret key',
    );
    expect(
      pubNubFrom({ PUBNUB_PUBLISH_KEY: 'p', PUBNUB_SUBSCRIBE_KEY: 's', PUBNUB_ORIGIN: 'own.example' })
        ?.origin,
    ).toBe('https://own.example');
  });
});

describe('the start command', () => {
  test('says that a port is taken', async () => {
    const { port } = await testRelay();
    const command = runNode([...NPM_START, '--host', '127.0.0.1', '--port', String(port), '--no-browser']);
    expect(await command.exited).toBe(1);
    expect(command.output).toContain(`Port ${port} is already in use`);
  });

  test.each([
    [['--no-browser'], {}],
    [['--headless'], { CHROME_PATH: process.execPath }],
    ...(process.platform === 'linux' ? [[[], { DISPLAY: '', WAYLAND_DISPLAY: '' }]] : []),
  ] as [string[], object][])(
    'with no browser to open (%j %j) keeps serving and explains',
    async (args, env) => {
      const where = [
        '--host',
        '127.0.0.1',
        '--port',
        '0',
        '--public-url',
        'https://party.test',
        '--profile',
        scratchFolder(),
      ];
      const command = runNode([...NPM_START, ...where, ...args], { env });
      expect(await command.printed(/"Load unpacked" and pick (.*)/)).toMatch(/dist.extension$/);
      const port = await command.printed(/site address to http:\/\/localhost:(\d+)/);
      expect(await (await fetch(`http://127.0.0.1:${port}/config.json`)).json()).toMatchObject({
        joinUrl: 'https://party.test',
      });
      expect(await command.stop()).toBe(0);
    },
  );
});

test.each([
  ['20.9.0', 'needs Node 20.19 or later, and this is 20.9.0'],
  ['100.0.0', 'Fine'],
])('under Node %s the check of its version says: %s', (version, text) => {
  const pretence = `data:text/javascript,Object.defineProperty(process.versions,'node',{value:'${version}'})`;
  const check = `import('./scripts/bootstrap/dependencies.mjs').then((tools) => console.error(tools.requireNode() ?? 'Fine'))`;
  const { stderr } = spawnSync(process.execPath, ['--import', pretence, '-e', check], { encoding: 'utf8' });
  expect(stderr).toContain(text);
});
