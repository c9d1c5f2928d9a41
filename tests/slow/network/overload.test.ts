// Full halls with a busy host, on a virtual clock, with phones of the latest release among today's.
import { beforeAll, expect, test } from 'vitest';
import type { Phone } from '../../../shared/guest/phone';
import { simulateOverload } from '../../simulation/overload/overload';
import { releasedPhone } from '../../support/released';

let Released: typeof Phone;
beforeAll(async () => void (Released = await releasedPhone()), 600_000);

const hall = { seed: 1, guests: 2000, checksPerSecond: 400 };

test.each(['relay', 'pubnub'] as const)(
  'on %s, a stall as the round opens costs no ballot',
  async (transport) => {
    const [stalls, released] = [[{ atMs: 200, ms: 3000 }], { Phone: Released, every: 10 }];
    expect(await simulateOverload({ ...hall, transport, stalls, released })).toMatchObject({ counted: 2000 });
  },
);

test('a host that goes silent for most of a minute is sent less than the lanes take, and recovers', async () => {
  const stalls = [{ atMs: 2000, ms: 45_000 }];
  const { peak } = await simulateOverload({ ...hall, transport: 'pubnub', stalls });
  expect(peak).toSatisfy((perSecond) => perSecond > 300 && perSecond < 885);
});

test('the referee fails a hall whose phones repeat at a fixed pace', async () => {
  const stalls = [{ atMs: 2000, ms: 45_000 }];
  await expect(
    simulateOverload({ ...hall, guests: 1000, transport: 'relay', stalls, Today: Released }),
  ).rejects.toThrow(/transport takes|load does not grow/);
});

test.each([0.1, 0.8])(
  'past what a host can take, with %d of its cost in reading, more guests make it count no fewer',
  async (readShare) => {
    const counts = [];
    for (const guests of [1200, 2000])
      counts.push(
        (await simulateOverload({ ...hall, transport: 'relay', checksPerSecond: 70, guests, readShare }))
          .counted,
      );
    expect(counts[0]).toBeLessThan(1200);
    expect(counts[1]).toBeGreaterThan(0.9 * counts[0]);
  },
);
