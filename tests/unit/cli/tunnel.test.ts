// When a tunnel's address is given to phones, on a virtual clock.
import { expect, test, vi } from 'vitest';
import { tunnelTeller } from '../../../cli/online/news';
import { Tunnel } from '../../../cli/online/tunnel';
import type { Answer } from '../../../cli/online/visit';
import { afterwards } from '../../support/cleanup';

/** Each run of a quick tunnel has a name of its own. */
function openTunnel(isQuick = true, isConnected = true) {
  vi.useFakeTimers();
  afterwards(() => vi.useRealTimers());
  const world = { isConnected, crashes: false, answer: 'party' as Answer };
  const runs: { hasEnded: boolean; complaint: string | undefined }[] = [];
  const visits: string[] = [];
  const said: string[] = [];
  const tunnel = new Tunnel({
    isQuick,
    run() {
      const address = `https://${isQuick ? runs.length + 1 : 'named'}.test`;
      const run = {
        hasEnded: world.crashes,
        complaint: world.crashes ? 'no such host' : undefined,
        address: async () => (world.isConnected && !run.hasEnded ? address : undefined),
        stop: async () => void (run.hasEnded = true),
      };
      runs.push(run);
      return run;
    },
    visit: async (address) => (visits.push(address), world.answer),
    tell: tunnelTeller(isQuick, (text) => said.push(text)),
  });
  afterwards(() => tunnel.close());
  void tunnel.keepOpen(8420);
  async function after(seconds: number, change: Partial<typeof world> = {}) {
    Object.assign(world, change);
    await vi.advanceTimersByTimeAsync(seconds * 1000);
    return [tunnel.state, tunnel.address].join(' ').trim();
  }
  return { tunnel, after, runs, visits, said };
}

test('a new name is not looked up until it has had time to spread', async () => {
  const { after, visits } = openTunnel();
  expect([await after(19), visits]).toEqual(['spreading', []]);
  expect([await after(2), visits]).toEqual(['open https://1.test', ['https://1.test']]);
});

test('the address waits until a visit finds the party', async () => {
  const { after } = openTunnel();
  expect(await after(30, { answer: 'stranger' })).toBe('spreading');
  expect(await after(1, { answer: 'party' })).toBe('open https://1.test');
});

test('an address that only this computer cannot open is given in the end, with a warning', async () => {
  const { after, said, runs } = openTunnel();
  expect(await after(30, { answer: 'nobody' })).toBe('spreading');
  expect([await after(600), runs.length]).toEqual(['unconfirmed https://1.test', 1]);
  expect(said.at(-1)).toContain('this computer cannot open https://1.test');
  expect(await after(16, { answer: 'party' })).toBe('open https://1.test');
});

test('a tunnel that reconnects by itself keeps its address, and each change is told once', async () => {
  const { after, said } = openTunnel();
  await after(21);
  expect(await after(1, { isConnected: false })).toBe('lost');
  await after(60);
  expect(await after(1, { isConnected: true })).toBe('open https://1.test');
  await after(600);
  expect(said.map((text) => /Opening|Waiting|online|down/.exec(text)?.[0]).join()).toBe(
    'Opening,Waiting,online,down,online',
  );
});

test('a program that has died is run again, and its new address is news for two minutes', async () => {
  const { after, runs, said } = openTunnel();
  await after(21);
  runs[0].hasEnded = true;
  expect(await after(1)).toBe('lost');
  expect(await after(15)).toBe('spreading');
  expect(await after(10)).toBe('moved https://2.test');
  expect(said.at(-1)).toContain('https://2.test. Everyone must scan again');
  expect(await after(135)).toBe('open https://2.test');
});

test.each([{ isConnected: false }, { answer: 'stranger' as const }])(
  'a quick tunnel that stays dead (%j) is replaced',
  async (fault) => {
    const { after, runs } = openTunnel();
    await after(21);
    expect([await after(100, fault), runs.length]).toEqual(['lost', 1]);
    await after(25);
    expect(runs.map(({ hasEnded }) => hasEnded)).toEqual([true, false]);
  },
);

test('a tunnel that never connects is told after half a minute', async () => {
  const { after } = openTunnel(true, false);
  expect([await after(29), await after(2)]).toEqual(['connecting', 'lost']);
});

test('a program that keeps failing is run ever less often, and its reason is told once', async () => {
  const { after, runs, said } = openTunnel();
  runs[0].hasEnded = true;
  expect(await after(600, { crashes: true })).toBe('lost');
  expect(runs).toHaveLength(15);
  expect(said.join().match(/cloudflared said: no such host/g)).toHaveLength(1);
});

test('a named tunnel is open at once, and comes back under the same address', async () => {
  const { after, runs } = openTunnel(false);
  expect(await after(0)).toBe('open https://named.test');
  runs[0].hasEnded = true;
  expect([await after(3), runs.length]).toEqual(['open https://named.test', 2]);
});

test('a named tunnel that leads elsewhere is left running, and the right route is named', async () => {
  const { after, runs, said } = openTunnel(false);
  expect([await after(600, { answer: 'stranger' }), runs.length]).toEqual(['misrouted', 1]);
  expect(said.at(-1)).toContain('http://127.0.0.1:8420');
});

test('a full tunnel is told, and keeps its address', async () => {
  const { after, said } = openTunnel();
  expect(await after(21, { answer: 'full' })).toBe('open https://1.test');
  expect(said.at(-1)).toContain('The tunnel is full');
});

test('a closed tunnel says no more, and runs nothing', async () => {
  const { tunnel, after, runs, said } = openTunnel();
  await after(21);
  await tunnel.close();
  await after(600);
  expect([said.length, runs]).toMatchObject([3, [{ hasEnded: true }]]);
});
