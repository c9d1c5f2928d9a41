import { expect, test } from 'vitest';
import { exportName } from '../../../ui/host/export-name';
import { afterwards } from '../../support/cleanup';

test.each([
  ['America/Los_Angeles', '2026-03-01T22:20:00-08:00', 'party-2026-03-01'],
  ['Pacific/Auckland', '2026-01-01T00:30:00+13:00', 'party-2026-01-01'],
])('an export in %s is named by the local date', (zone, time, name) => {
  const { TZ } = process.env;
  afterwards(() => (TZ === undefined ? delete process.env.TZ : (process.env.TZ = TZ)));
  process.env.TZ = zone;
  expect(exportName(Date.parse(time))).toBe(name);
});
