// Where the command listens, which address it gives to phones, and what it says when none arrives.
import { describe, expect, test, vi } from 'vitest';
import { lanAddress } from '../../../cli/serving/lan-address';
import { PhoneWatch, noPhoneAdvice } from '../../../cli/terminal/no-phone';
import { addressesToBind, joinUrl, listenProblem } from '../../../cli/serving/serve';
import { afterwards } from '../../support/cleanup';

describe('the address given to phones', () => {
  /** An address may be followed by the start of its adapter's hardware address. */
  const among = (adapters: Record<string, string>) =>
    lanAddress(
      Object.fromEntries(
        Object.entries(adapters).map(([name, text]) => {
          const [address, mac = 'a4:00:00'] = text.split(' ');
          const family = address.includes(':') ? 'IPv6' : 'IPv4';
          return [name, [{ address, family, internal: name === 'lo', mac: `${mac}:00:00:00` }]];
        }),
      ) as never,
    );

  test.each([
    { lo: '127.0.0.1' },
    { en0: '169.254.3.3' },
    { en0: '192.0.0.2' },
    { en0: 'fe80::2' },
    ...[
      'docker0',
      'br-1a',
      'veth1a2b',
      'virbr0',
      'tun0',
      'wg0',
      'utun3',
      'bridge100',
      'vmenet0',
      'feth12',
      'Tailscale',
      'Radmin VPN',
      'Hamachi',
      'VirtualBox Host-Only',
      'VMware Network Adapter VMnet8',
      'Bluetooth-Netzwerkverbindung',
      'vEthernet (WSL)',
      'vEthernet (nat)',
      'vEthernet (Default Switch)',
    ].map((name) => ({ [name]: '192.168.5.5' })),
    ...['0a:00:27', '00:50:56:c0', '00:ff:12', '02:42:ac', '00:00:00'].map((mac) => ({
      'Ethernet 2': `192.168.5.5 ${mac}`,
    })),
    { 'vEthernet (Commutateur par défaut)': '172.20.0.1 00:15:5d' },
  ])('is never that of %j, even when there is no other', (adapters) =>
    expect(among(adapters)).toBeUndefined(),
  );

  test.each([
    { 'vEthernet (External)': '192.168.0.9' },
    { Ethernet: '192.168.0.9 00:15:5d' },
    { 'Local Area Connection* 2': '192.168.137.1' },
    { eth0: '192.0.2.7' },
  ])('is that of %j when there is no other', (adapters) =>
    expect(among(adapters)).toBe(Object.values(adapters)[0].split(' ')[0]),
  );

  test.each([
    { docker0: '172.17.0.1', tun0: '10.8.0.2', wlp2s0: '192.168.1.5' },
    { utun3: '10.1.1.1', bridge100: '192.168.64.1', en5: '169.254.3.3', en0: '10.0.0.7' },
    { 'vEthernet (WSL)': '172.20.0.1', Tailscale: '100.64.0.1', 'Ethernet 2': '192.168.0.9' },
    { 'vEthernet (Default Switch)': '172.20.0.1', 'vEthernet (External)': '192.168.0.9' },
    { 'vEthernet (Lab)': '192.168.7.2', Ethernet: '192.0.2.7' },
    { wlan0: '192.0.2.7', eth0: '172.31.0.9' },
    { wlan0: '172.32.0.9', eth0: '10.0.0.9' },
    { other0: '10.0.0.8', eth0: '10.0.0.9' },
    { 'Ethernet 3': '192.168.56.1', 'Подключение по локальной сети': '192.168.0.9' },
    { 'LAN-Verbindung* 10': '192.168.137.2', 'LAN-Verbindung': '192.168.0.9' },
    ...['wlan0', 'Wi-Fi', 'WLAN', 'Беспроводная сеть', 'Conexión de red inalámbrica'].map((name) => ({
      Ethernet: '10.0.0.8',
      [name]: '10.0.1.9',
    })),
  ])('among %j is the last, in whichever order they come', (adapters) => {
    const reversed = Object.fromEntries(Object.entries(adapters).reverse());
    const last = Object.values(adapters).at(-1);
    expect([among(adapters), among(reversed)]).toEqual([last, last]);
  });
});

test.each([
  [undefined, ['0.0.0.0'], 'http://192.0.2.7:8420'],
  ['::', ['::'], 'http://192.0.2.7:8420'],
  ['localhost', ['127.0.0.1'], 'http://localhost:8420'],
  ['127.0.0.1', ['127.0.0.1'], 'http://127.0.0.1:8420'],
  ['192.0.2.9', ['192.0.2.9', '127.0.0.1'], 'http://192.0.2.9:8420'],
  ['2001:db8::1', ['2001:db8::1', '127.0.0.1'], 'http://[2001:db8::1]:8420'],
])('--host %s binds %j, and phones are given %s', (host, bound, given) => {
  expect([addressesToBind(host), joinUrl({ host, port: 8420 }, '192.0.2.7')]).toEqual([bound, given]);
});

test('with no network, the link is for this computer', () =>
  expect(joinUrl({ port: 8420 }, undefined)).toBe('http://localhost:8420'));

test.each([
  ['EADDRINUSE', 8420, 'linux', /already in use.*--port 8421\./],
  ['EACCES', 80, 'linux', /may not serve on port 80.*--port 8420\./],
  ['EACCES', 8420, 'win32', /Windows has reserved port 8420.*--port 18420\./],
  ['EADDRNOTAVAIL', 8420, 'darwin', /party.test is not an address of this computer/],
  ['ENOTFOUND', 8420, 'darwin', /party.test is not an address of this computer/],
])('%s on port %i of %s is explained', (code, port, platform, text) =>
  expect(listenProblem(code, { port, host: 'party.test' }, platform)).toMatch(text),
);

describe('when no phone arrives', () => {
  const LINK = 'http://192.0.2.7:8421/remote/1234-5678-9012';

  test.each([
    ['win32', {}, 'Public'],
    ['darwin', {}, 'System Settings'],
    ['linux', {}, 'ufw allow 8421/tcp'],
    ['linux', { WSL_DISTRO_NAME: 'Debian' }, 'WSL'],
  ])('the advice on %s %j is about %s', (platform, env, topic) => {
    const advice = noPhoneAdvice(LINK, platform, env);
    expect(advice.match(/Public|System Settings|ufw allow \S+|WSL/g)).toEqual([topic]);
    expect(advice).toContain('If 192.0.2.7 is not');
  });

  /** Each step is a link that is shown, seconds that pass, or a phone. */
  test.each([
    [[LINK, 59], []],
    [[LINK, 60], [LINK]],
    [[LINK, 60, `${LINK}?new`, 600], [LINK]],
    [[LINK, 30, `${LINK}?new`, 60], [`${LINK}?new`]],
    [[LINK, 30, 'phone', 600], []],
    [['phone', LINK, 600], []],
    [[LINK, 30, 'http://localhost:8420/', 600], []],
    [['http://127.0.0.1:8420/', 600], []],
  ])('after %j it has been given for %j', (steps, expected) => {
    vi.useFakeTimers();
    afterwards(() => vi.useRealTimers());
    const advised: string[] = [];
    const watch = new PhoneWatch((link) => advised.push(link));
    for (const step of steps) {
      if (typeof step === 'number') vi.advanceTimersByTime(1000 * step);
      else if (step === 'phone') watch.arrived();
      else watch.invited(step);
    }
    expect(advised).toEqual(expected);
  });
});
