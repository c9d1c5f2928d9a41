// How often a phone repeats itself, in a big room and to a host that is behind.
import { describe, expect, test } from 'vitest';
import { lanesFor } from '../../../shared/transport/channels';
import { PUBNUB_CADENCE, RELAY_CADENCE } from '../../../shared/transport/transport';
import { lonePhone, roundNamed } from '../../support/virtual/lone-ends';

const round = roundNamed('round');

function inRoomOf(present: number, cadence = RELAY_CADENCE) {
  const phone = lonePhone(cadence);
  phone.lanes = cadence.addressed ? undefined : lanesFor(present);
  for (const view of [{ round }, undefined]) phone.tell({ view, live: { present }, receipt: {} });
  return phone;
}

describe.each([
  ['the relay', RELAY_CADENCE],
  ['PubNub', PUBNUB_CADENCE],
])('on %s', (_, cadence) => {
  test.each([8, 200, 500, 501, 1000, 2000])(
    '%i phones that vote, rename and keep reconnecting to a silent host stay under what the transport takes',
    async (guests) => {
      const phone = inRoomOf(guests, cadence);
      phone.guest.vote('0');
      phone.guest.act({ type: 'rename', name: 'Otter' });
      const firstSends = phone.sent.length;
      for (let second = 0; second < 60; second++) await phone.sentBy(() => phone.guest.connected(), 1000);
      const perSecond = (guests * (phone.sent.length - firstSends)) / 60;
      expect(perSecond).toBeLessThan(cadence.messagesPerSecond * (phone.lanes ?? 1));
      expect(phone.sent.filter(({ type }) => type === 'ballot').length).toBeGreaterThan(8);
    },
  );

  test('a full hall that has never heard its host backs off to what the transport takes', async () => {
    const phone = lonePhone(cadence);
    await phone.world.pass(600_000);
    const sent = await phone.sentBy(() => undefined, 1_200_000);
    expect((2000 * sent.length) / 1200).toBeLessThan(cadence.messagesPerSecond);
    expect(await phone.sentBy(() => phone.tell({ live: { present: 1 } }))).toEqual(['hello']);
  });
});

test('in a full hall a tap and its correction go at once, a third waits, and an answer lifts the wait', async () => {
  const phone = inRoomOf(2000, PUBNUB_CADENCE);
  for (const pick of ['0', '1', '0']) phone.guest.vote(pick);
  expect(phone.sent.slice(-2)).toMatchObject([{ pick: '0' }, { pick: '1' }]);
  await phone.world.pass(3300);
  expect(phone.last('ballot').pick).toBe('0');
  phone.tell({ receipt: phone.held(phone.last('ballot')) });
  expect(await phone.sentBy(() => phone.guest.vote('1'))).toEqual(['ballot']);
});

test('a second tap on the pick that is being sent makes no new ballot', () => {
  const phone = inRoomOf(8);
  phone.guest.vote('1');
  phone.guest.vote('1');
  expect(phone.sent.slice(-2)).toEqual([phone.last('ballot'), phone.last('ballot')]);
});

test('a phone waits for a host that says it is behind, and does not call it silent', async () => {
  const phone = inRoomOf(8);
  phone.guest.vote('0');
  phone.behindMs = 3000;
  expect(await phone.sentBy(() => phone.tell({ live: { present: 8 } }), 4800)).toEqual([]);
  expect(phone.guest.state.hostSilent).toBe(false);
  expect(await phone.sentBy(() => undefined, 3400)).toEqual(['ballot']);
});

test('while the host is counting a phone does not ask for the result, unless that takes too long', async () => {
  const phone = inRoomOf(8);
  const timer = { remainingMs: 0, totalMs: 8300, running: false, counting: true };
  expect(await phone.sentBy(() => phone.tell({ live: { present: 8, timer } }), 7400)).toEqual([]);
  expect(await phone.sentBy(() => undefined, 200)).toEqual(['hello']);
});
