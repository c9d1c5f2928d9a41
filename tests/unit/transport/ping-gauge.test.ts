import { expect, test } from 'vitest';
import { PingGauge } from '../../../shared/transport/ping-gauge';
import { VirtualWorld } from '../../support/virtual/virtual-world';

test('a slow line is no backlog, and a ping that takes longer than its quickest is', async () => {
  const world = new VirtualWorld();
  const gauge = new PingGauge(world);
  const readings = [];
  for (const roundTripMs of [400, 400, 2400, 400]) {
    expect(gauge.needsPing).toBe(true);
    gauge.sent();
    await world.pass(roundTripMs);
    const unanswered = gauge.unreadMs;
    gauge.answered();
    readings.push([unanswered, gauge.unreadMs, gauge.needsPing]);
    await world.pass(1000);
  }
  expect(readings).toEqual([0, 0, 2000, 0].map((ms) => [ms, ms, false]));
});

test('a line that stays slower is taken as it is after a minute', async () => {
  const world = new VirtualWorld();
  const gauge = new PingGauge(world);
  const readings = [];
  for (const roundTripMs of [20, ...Array(61).fill(1000)]) {
    gauge.sent();
    await world.pass(roundTripMs);
    gauge.answered();
    readings.push(gauge.unreadMs);
  }
  expect([readings[50], readings.at(-1)]).toEqual([980, 0]);
});
