import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { pubNubFrom, readEnvironment } from '../../../cli/settings/environment';
import { browserCandidates, findBrowser } from '../../../cli/browser/find-browser';
import { parseOptions } from '../../../cli/settings/options';
import { smsIdentity } from '../../../relay/sms/webhook';
import { scratchFolder } from '../../support/cleanup';
import { runNode, runUnbuilt, unbuiltCommand } from '../../support/command/command';
import { scriptedHost } from '../../support/network/scripted-host';
import { testRelay } from '../../support/network/servers';
import { writeFiles } from '../../support/media/twine-film';

test.each([
  [['--port', 'abc'], '--port must be a number'],
  [['--port', '70000'], '--port must be a number'],
  [['--prot', '1'], "Unknown option '--prot'"],
  [['no such folder'], 'There is no folder'],
  [['--open', 'javascript:1'], '--open must be'],
  [['--public-url', 'https://a.example/party'], 'cannot have a path'],
  [['--port', '65536'], '--port must be a number'],
  [['--port', '80x'], '--port must be a number'],
  [['--host', ''], '--host needs'],
  [['--public-url', 'no address'], '--public-url must be'],
  [['.', '.'], 'one folder or file only'],
  [['.', '--open', 'http://localhost'], 'not both'],
])('the arguments %j are refused', (args, message) => expect(() => parseOptions(args)).toThrow(message));

test('each option is read, and has its default', () => {
  expect(parseOptions([])).toEqual({ help: false, port: 8420, headless: false, browser: true });
  const line =
    '--port 65535 --host ::1 --public-url a.example --open http://b.test --twitch c --profile d --headless --no-browser -h';
  expect(parseOptions(line.split(' '))).toEqual({
    help: true,
    port: 65535,
    host: '::1',
    publicUrl: 'https://a.example',
    open: 'http://b.test',
    twitch: 'c',
    profile: resolve('d'),
    headless: true,
    browser: false,
  });
  expect(parseOptions(['player/demo']).path).toBe(resolve('player/demo'));
});

test.each([
  ['ProgramFiles', 'ProgramFiles(x86)', 'LocalAppData'],
  ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'],
  ['ProgramW6432', 'programfiles', 'localappdata'],
])('on Windows, Chrome is preferred wherever %s, %s or %s puts it', (...names) => {
  const bases = ['C:\\Program Files', 'C:\\Program Files (x86)', 'C:\\Users\\José\\AppData\\Local'];
  const env = Object.fromEntries(names.map((name, index) => [name, bases[index]]));
  expect(browserCandidates('win32', env, '').slice(0, 3)).toEqual(
    bases.map((base) => `${base}\\Google\\Chrome\\Application\\chrome.exe`),
  );
});

test('on Linux, browsers are looked for along the PATH, and never in the current folder', () => {
  expect(browserCandidates('linux', { PATH: '/a::/b' }, '').slice(0, 3)).toEqual([
    '/a/google-chrome-stable',
    '/b/google-chrome-stable',
    '/a/google-chrome',
  ]);
});

test('CHROME_PATH may be in quotes or name a Mac application, and must lead to a file', () => {
  const folder = writeFiles({ 'My Browser.app/Contents/MacOS/My Browser': '' });
  const program = join(folder, 'My Browser.app/Contents/MacOS/My Browser');
  for (const CHROME_PATH of [program, `"${program}" `, join(folder, 'My Browser.app')])
    expect(findBrowser({ CHROME_PATH })).toBe(program);
  expect(() => findBrowser({ CHROME_PATH: folder })).toThrow('there is no such file');
});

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
    expect(pubNubFrom({ PUBNUB_PUBLISH_KEY: ' ' })).toBeUndefined();
    expect(() => pubNubFrom({ PUBNUB_SUBSCRIBE_KEY: 'sub' })).toThrow('PUBNUB_PUBLISH_KEY is missing');
    expect(() => pubNubFrom({ PUBNUB_PUBLISH_KEY: 'pub', PUBNUB_SUBSCRIBE_KEY: 'sec-c-1' })).toThrow(
      'secret key',
    );
    expect(() =>
      pubNubFrom({ PUBNUB_PUBLISH_KEY: 'p', PUBNUB_SUBSCRIBE_KEY: 's', PUBNUB_ORIGIN: 'no host' }),
    ).toThrow('PUBNUB_ORIGIN must be');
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
  test('prints a QR code and the link for each host, and tells the extension of its services', async () => {
    const env = { TWILIO_AUTH_TOKEN: ' secret ', TWILIO_PHONE_NUMBER: '+15005550006' };
    const command = runUnbuilt(['--no-browser', '--twitch', 'Someone'], env);
    const port = Number(await command.printed(/serving http:\/\/localhost:(\d+)/));
    const { code } = scriptedHost({ port });
    expect((await command.printed(/▀[^]*^Join: (.*)$/m)).replaceAll('-', '')).toBe(
      `http://127.0.0.1:${port}/remote/${code}`,
    );
    expect(command.output).toContain('Twilio cannot reach this computer');
    expect(command.output).not.toContain('No Chrome');
    expect((await (await fetch(`http://127.0.0.1:${port}/config.json`)).json()).audience).toEqual({
      channel: 'someone',
      sms: { key: smsIdentity('secret').key, number: '+15005550006', on: true },
    });
  });

  test('gives the relay the PubNub keys and the Twilio token', async () => {
    const keys = { PUBNUB_PUBLISH_KEY: 'p', PUBNUB_SUBSCRIBE_KEY: 's', PUBNUB_ORIGIN: 'http://127.0.0.1:1' };
    const command = runUnbuilt(['--no-browser'], { ...keys, TWILIO_AUTH_TOKEN: 'secret' });
    const site = `http://127.0.0.1:${await command.printed(/localhost:(\d+), with votes over PubNub/)}`;
    expect((await (await fetch(`${site}/config.json`)).json()).transport).toMatchObject({
      publishKey: 'p',
      subscribeKey: 's',
    });
    expect((await fetch(`${site}/sms/123456789012`, { method: 'POST' })).status).toBe(403);
  });

  test('takes back the options that npm kept', async () => {
    const env = {
      npm_config_host: '127.0.0.1',
      npm_config_port: '0',
      npm_config_browser: '',
      npm_config_twitch: 'true',
    };
    const command = runNode([unbuiltCommand(), 'someone'], { env: { ...env, npm_config_userconfig: '' } });
    const port = await command.printed(/site address to http:\/\/localhost:(\d+)/);
    expect((await (await fetch(`http://127.0.0.1:${port}/config.json`)).json()).audience).toEqual({
      channel: 'someone',
    });
  });

  test('says that a port is taken', async () => {
    const { port } = await testRelay();
    const command = runUnbuilt(['--port', String(port), '--no-browser']);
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
      const command = runUnbuilt(
        ['--public-url', 'https://party.test', '--profile', scratchFolder(), ...args],
        env,
      );
      expect(await command.printed(/"Load unpacked" and pick (.*)/)).toMatch(/show of hands \w+.extension$/);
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
