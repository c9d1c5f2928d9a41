// How the relay serves the web site.
import { describe, expect, test } from 'vitest';
import { miniatureSite } from '../../support/command/miniature-dist';
import { code, request } from '../../support/network/relay-clients';
import { testRelay } from '../../support/network/servers';

describe('the site', () => {
  test('serves its config to any origin, and its pages with a strict policy', async () => {
    const { port } = await testRelay({ webRoot: miniatureSite() });
    const config = await request(port, '/config.json');
    expect(JSON.parse(config.body)).toEqual({
      version: 1,
      transport: { type: 'relay' },
      joinUrl: `http://party.test:${port}`,
    });
    expect(config.headers['access-control-allow-origin']).toBe('*');
    for (const path of ['/', '/remote/1234-5678-9012', '/play/', '/play']) {
      const { status, headers } = await request(port, path);
      expect([status, headers['content-type']]).toEqual([200, 'text/html; charset=utf-8']);
      // The player's sound decoder is WebAssembly.
      const policy = String(headers['content-security-policy']);
      expect(path.startsWith('/play') ? policy.replace("'wasm-unsafe-eval'", '') : policy).toMatch(
        /^default-src 'self';(?!.*unsafe)/,
      );
    }
  });

  test('spares only what can never be a page the policy, and lets no type be guessed', async () => {
    const { port } = await testRelay({ webRoot: miniatureSite() });
    const script = '/assets/remote.1234abcd.js';
    const answers = await Promise.all(
      [script, '/config.json', '/sw.js', '/icons/icon.svg', '/relay/poll'].map((path) => request(port, path)),
    );
    expect(answers.map(({ headers }) => 'content-security-policy' in headers)).toEqual([
      false,
      false,
      true,
      true,
      true,
    ]);
    for (const { headers } of answers) expect(headers['x-content-type-options']).toBe('nosniff');
  });

  test.each([
    ['/', 'remote', 'no-cache'],
    ['/remote/1234.5678.9012?from=qr', 'remote', 'no-cache'],
    ['/screen/1234-5678-9012', 'screen', 'no-cache'],
    ['/play/?demo', 'player', 'no-cache'],
    ['/sw.js', 'worker', 'no-cache'],
    ['/play/demo/demo.mp4', 'film', 'no-cache'],
    ['/assets/remote.1234abcd.js', 'script', 'public, max-age=31536000, immutable'],
    ['/play/assets/player.1234abcd.js', 'player script', 'public, max-age=31536000, immutable'],
    ['/assets/gone.1234abcd.js', 'Not found.\n', undefined],
  ])('answers %s with the %s, to be cached as: %s', async (path, text, caching) => {
    const { body, headers } = await request((await testRelay({ webRoot: miniatureSite() })).port, path);
    expect([body, headers['cache-control']]).toEqual([text, caching]);
  });

  test('answers HEAD as it does GET', async () => {
    const { port } = await testRelay({ webRoot: miniatureSite() });
    const { status, headers } = await fetch(`http://127.0.0.1:${port}/play/demo/demo.mp4`, {
      method: 'HEAD',
    });
    expect([status, headers.get('content-length')]).toEqual([200, '4']);
  });

  test('sends a script compressed to a browser that can take it so', async () => {
    const { port } = await testRelay({ webRoot: miniatureSite() });
    const response = await fetch(`http://127.0.0.1:${port}/assets/remote.1234abcd.js`);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-encoding': 'gzip',
      'content-type': 'text/javascript; charset=utf-8',
      vary: 'Accept-Encoding',
    });
    expect(await response.text()).toBe('script');
  });

  test('lets a page connect to its own transport only, and keeps the code from other sites', async () => {
    const headersOf = async (options: object, Host: string) =>
      (await request((await testRelay({ webRoot: miniatureSite(), ...options })).port, '/', { Host }))
        .headers;
    const connections = async (options: object, host = 'party.test:1') =>
      /connect-src ([^;]*)/.exec(String((await headersOf(options, host))['content-security-policy']))?.[1];
    const transport = { type: 'pubnub', publishKey: 'p', subscribeKey: 's' };
    expect(await connections({})).toBe("'self' ws://party.test:1 wss://party.test:1");
    expect(await connections({}, 'a *')).toBe("'self'");
    expect(await connections({ transport })).toBe("'self' https://*.pndsn.com https://*.pubnubapi.com");
    expect(await connections({ transport: { ...transport, origin: 'https://own.test' } })).toBe(
      "'self' https://own.test",
    );
    expect(await headersOf({}, 'party.test')).toMatchObject({
      'referrer-policy': 'no-referrer',
      'content-security-policy': expect.stringMatching(/object-src 'none'.*frame-ancestors 'none'/),
    });
  });

  test('has neither text messages nor a folder unless it was given them, and its config is never cached', async () => {
    const { port } = await testRelay();
    expect((await fetch(`http://127.0.0.1:${port}/sms/${code}`, { method: 'POST' })).status).toBe(404);
    expect((await request(port, '/folder/any/')).status).toBe(404);
    expect((await request(port, '/config.json')).headers['cache-control']).toBe('no-store');
  });

  test('answers bad paths and ranges with an error', async () => {
    const { port } = await testRelay({ webRoot: miniatureSite() });
    const statuses = await Promise.all(
      ['/../../package.json', '/%2e%2e/%2e%2e/package.json', '/%zz.js', '/a%00.js', '/missing.js'].map(
        async (path) => (await request(port, path)).status,
      ),
    );
    expect(statuses).toEqual([403, 403, 400, 400, 404]);
    expect((await request(port, '/play/demo/demo.mp4', { Range: 'bytes=999999999-' })).status).toBe(416);
  });
});
