// Whom the relay counts a request against, and who is its own computer.
import { describe, expect, test, vi } from 'vitest';
import { Addresses, type ProxyOptions, parseProxy } from '../../../relay/admission/addresses';
import { whyNotHosting } from '../../../relay/admission/hosting';

const from = (remoteAddress: string, headers = {}) => ({ socket: { remoteAddress }, headers }) as never;
const CADDY: ProxyOptions = { proxies: [{ peer: '172.28.0.0/16', header: 'x-forwarded-for' }] };
const TUNNEL: ProxyOptions = { proxies: [{ peer: '127.0.0.1', header: 'cf-connecting-ip' }] };
const UNNAMED: ProxyOptions = { behindUnnamedProxy: true };
const BOTH = { 'x-forwarded-for': '192.0.2.1, 192.0.2.2', 'cf-connecting-ip': '2001:db8:0:7::9' };

test.each<[string, ProxyOptions, string, object, string | undefined]>([
  ['IPv6 by its /64', {}, '2001:db8:1:2:aaaa:bbbb:cccc:dddd', {}, '2001:db8:1:2::/64'],
  ['IPv6 with a zone', {}, 'fe80::1%eth0', {}, 'fe80::/64'],
  ['a mapped address as IPv4', {}, '::ffff:192.0.2.9', {}, '192.0.2.9'],
  ['no header where no proxy is named', {}, '127.0.0.1', BOTH, '127.0.0.1'],
  ['no header from another peer', CADDY, '172.29.0.2', BOTH, '172.29.0.2'],
  ['no header from a peer of the other family', CADDY, '::1', BOTH, '::/64'],
  ['the last entry of X-Forwarded-For', CADDY, '::ffff:172.28.0.2', BOTH, '192.0.2.2'],
  ['a mapped entry as IPv4', CADDY, '172.28.0.2', { 'x-forwarded-for': '::ffff:c000:209' }, '192.0.2.9'],
  ['only the named header', TUNNEL, '127.0.0.1', BOTH, '2001:db8:0:7::/64'],
  [
    'the proxy itself without its header',
    TUNNEL,
    '127.0.0.1',
    { 'x-forwarded-for': '192.0.2.1' },
    '127.0.0.1',
  ],
  [
    'the proxy itself for what is no address',
    CADDY,
    '172.28.0.2',
    { 'x-forwarded-for': '12345' },
    '172.28.0.2',
  ],
  ['nobody behind an unnamed proxy', UNNAMED, '127.0.0.1', BOTH, undefined],
  ['one who comes past an unnamed proxy', UNNAMED, '192.0.2.9', BOTH, '192.0.2.9'],
])('counts %s', (_, options, peer, headers, address) =>
  expect(new Addresses(options).ofRequest(from(peer, headers))).toBe(address),
);

test('a local proxy that is not named is reported once, and nobody else is', () => {
  const onUnnamedProxy = vi.fn();
  const addresses = new Addresses({ ...CADDY, onUnnamedProxy });
  addresses.ofRequest(from('10.0.0.1'));
  for (const peer of ['172.28.0.2', '192.0.2.9', '::ffff:10.0.0.2', '10.0.0.3'])
    addresses.ofRequest(from(peer, BOTH));
  expect(onUnnamedProxy.mock.calls).toEqual([['10.0.0.2']]);
});

test('a proxy is an address or a range, and perhaps a header', () => {
  expect(['::1', 'fd00::/8', ' 10.0.0.0/8=CF-Connecting-IP'].map(parseProxy)).toEqual([
    { peer: '::1', header: 'x-forwarded-for' },
    { peer: 'fd00::/8', header: 'x-forwarded-for' },
    { peer: '10.0.0.0/8', header: 'cf-connecting-ip' },
  ]);
  expect(['', 'caddy', '8420', '10.0.0.0/33', '10.0.0.0/', '::1=', '::1=via'].filter(parseProxy)).toEqual([]);
  expect(() => new Addresses({ proxies: [{ peer: 'caddy', header: 'x-forwarded-for' }] })).toThrow('"caddy"');
});

describe('where only this computer may host', () => {
  const hosting = { allowsPage: (origin: string) => origin === 'https://author.test' };
  test.each<[string, object, string | undefined]>([
    ['127.0.0.1', {}, undefined],
    ['::1', { origin: 'http://localhost:8420' }, undefined],
    ['127.0.0.1', { origin: 'http://127.0.0.1:20001' }, undefined],
    ['127.0.0.1', { origin: `chrome-extension://${'a'.repeat(32)}` }, undefined],
    ['127.0.0.1', { origin: 'https://author.test' }, undefined],
    ['127.0.0.1', { origin: 'https://stranger.test' }, 'page-not-allowed'],
    ['127.0.0.1', { origin: 'http://localhost.stranger.test' }, 'page-not-allowed'],
    ['127.0.0.1', { origin: 'null' }, 'page-not-allowed'],
    ['127.0.0.1', { host: 'stranger.test:8420' }, 'not-this-computer'],
    ['127.0.0.1', { 'cf-connecting-ip': '127.0.0.1', origin: 'https://author.test' }, 'not-this-computer'],
    ['192.0.2.9', {}, 'not-this-computer'],
  ])('%s with %j: %s', (peer, headers, why) =>
    expect(whyNotHosting(from(peer, { host: 'localhost:8420', ...headers }), hosting)).toBe(why),
  );

  test('what is not a plain origin is never passed on, to be printed', () => {
    const allowsPage = vi.fn(() => false);
    whyNotHosting(from('::1', { host: 'localhost', origin: 'https://a.test/ press y' }), { allowsPage });
    expect(allowsPage.mock.calls).toEqual([['null']]);
  });
});
