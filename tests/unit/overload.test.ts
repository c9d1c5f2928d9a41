// Small halls with a busy host. tests/slow/network/overload.test.ts has full ones, with released phones.
import { expect, test } from 'vitest';
import { simulateOverload } from '../simulation/overload/overload';

const hall = { seed: 1, guests: 100, checksPerSecond: 40, readShare: 0.8 };

test.each(['relay', 'pubnub'] as const)(
  'on %s, a slow host that stalls across the deadline loses no ballot',
  async (transport) => {
    const stalls = [{ atMs: 5500, ms: 3000 }];
    const { counted, countedMs } = await simulateOverload({ ...hall, transport, stalls });
    expect(counted).toBe(100);
    expect(countedMs).toBeGreaterThan(500);
  },
);
