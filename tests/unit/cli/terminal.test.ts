// What the terminal says as a party starts. The relay is replaced, so that no real network's address is bound.
import { createServer } from 'node:net';
import { expect, test, vi } from 'vitest';
import { parseOptions } from '../../../cli/settings/options';
import { serve } from '../../../cli/serving/serve';
import { startRelay } from '../../../relay/server';
import { afterwards } from '../../support/cleanup';
import { listen } from '../../support/network/servers';

vi.mock('../../../relay/server');

async function serving(...args: string[]) {
  const log = vi.spyOn(console, 'log').mockReturnValue();
  afterwards(() => log.mockRestore());
  await serve(parseOptions(['--host', '192.0.2.7', '--port', '0', ...args]), 'dist', {});
  const { onHost, onVisitor, joinUrl } = vi.mocked(startRelay).mock.lastCall?.[0] ?? {};
  vi.useFakeTimers();
  afterwards(() => vi.useRealTimers());
  return {
    host: (code = '123456789012') => onHost?.(code, joinUrl?.(8420)),
    visit: () => onVisitor?.(),
    async saidInAMinute() {
      await vi.advanceTimersByTimeAsync(60_000);
      return log.mock.calls.join('\n').match(/^(Join: .*|No phone)/gm);
    },
  };
}
const JOIN = 'Join: http://192.0.2.7:8420/remote/1234-5678-9012';

test('a link is printed once, however often its host connects, and the advice follows it', async () => {
  const party = await serving();
  party.host();
  party.host();
  expect(await party.saidInAMinute()).toEqual([JOIN, 'No phone']);
  party.host('000000000000');
  expect(await party.saidInAMinute()).toEqual([JOIN, 'No phone', expect.stringMatching(/0000$/)]);
});

test('there is no advice once a phone has arrived', async () => {
  const party = await serving();
  party.host();
  party.visit();
  expect(await party.saidInAMinute()).toEqual([JOIN]);
});

test('there is no advice behind a proxy', async () => {
  const party = await serving('--public-url', 'https://party.test');
  party.host();
  expect(await party.saidInAMinute()).toEqual(['Join: https://party.test/remote/1234-5678-9012']);
});

test('a port that is taken on loopback alone counts as taken', async () => {
  await expect(serving('--port', String(await listen(createServer())))).rejects.toThrow('already in use');
});
