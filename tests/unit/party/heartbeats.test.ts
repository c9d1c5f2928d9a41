// What is said between choices, where each message costs money.
import { describe, expect, test } from 'vitest';
import { PUBNUB_CADENCE, RELAY_CADENCE } from '../../../shared/transport/transport';
import { idOf, lonePhone, roundNamed, voting } from '../../support/virtual/lone-ends';
import { type VirtualParty, partyOf } from '../../support/virtual/virtual-party';

const nothing = () => undefined;

describe('a quiet party on PubNub', () => {
  const quiet = () => partyOf(2, { cadence: PUBNUB_CADENCE });

  test('costs a broadcast every 51 s and an unanswered word from each phone, and nobody is taken to be asleep', async () => {
    const [party] = await quiet();
    await party.world.pass(5000);
    const [sent, received] = [party.sent.length, party.received.length];
    await party.world.pass(560_000);
    expect(party.received.slice(received).map(({ message }) => message)).toEqual(
      Array(8).fill({ v: 1, type: 'here' }),
    );
    expect(
      party.sent
        .slice(sent)
        .map(({ message }) => [message.receipts, message.live?.people?.some(({ asleep }) => asleep)]),
    ).toEqual(Array(11).fill([undefined, false]));
  });

  test('a dead connection is noticed by the phone within 63.5 s, and by the host within 138 s', async () => {
    const [party, guest] = await quiet();
    party.phones[0].cutOff = true;
    await party.world.pass(63_500);
    expect(guest.state.hostSilent).toBe(true);
    await party.world.pass(138_000 - 63_500);
    expect(Object.values(party.room.guests).map(({ away }) => away)).toEqual([true, false]);
  });

  test('a phone whose word was lost is told, and puts it right', async () => {
    const [party] = await quiet();
    await party.world.pass(130_000);
    party.phones[0].cutOff = true;
    await party.world.pass(6000);
    party.phones[0].cutOff = false;
    await party.world.pass(3000);
    expect([party.received.at(-1)?.message.type, party.room.guests[party.phones[0].id].away]).toEqual([
      'hello',
      false,
    ]);
  });

  test('answers "still here" for a guest who has left, who may have missed being told', async () => {
    const end = await voting(2, PUBNUB_CADENCE);
    end.host.apply((room) => (room.guests[idOf(1)].satOut = 2));
    await end.world.pass(5000);
    for (const index of [0, 1]) end.host.receive(idOf(index), { v: 1, type: 'here' });
    expect((await end.sentWithin(1000)).flatMap(({ receipts = [] }) => receipts)).toMatchObject([
      { id: idOf(1), me: { left: true } },
    ]);
  });

  test('keeps up its heartbeat for as long as one phone is awake', async () => {
    const [party] = await quiet();
    await party.lock(0);
    await party.world.pass(5000);
    const received = party.received.length;
    await party.world.pass(120_000);
    expect(party.received.slice(received)).toEqual([]);
  });

  test('a phone that locks costs one broadcast, which is not repeated', async () => {
    const [party] = await quiet();
    await party.world.pass(5000);
    const sent = party.sent.length;
    await party.lock(0);
    await party.world.pass(10_000);
    expect(party.sent.slice(sent).map(({ message }) => message.live?.people?.[0].asleep)).toEqual([true]);
  });

  test('that a guest has left is repeated', async () => {
    const [party, guest] = await quiet();
    await party.world.pass(5000);
    const sent = party.sent.length;
    guest.act({ type: 'leave', forGood: true });
    await party.world.pass(10_000);
    expect(party.sent.slice(sent).map(({ message }) => message.live?.present)).toEqual([1, 1, 1]);
  });

  test('costs nothing once its phones are locked, or it has ended', async () => {
    for (const hush of [
      (party) => party.lock(0).then(() => party.lock(1)),
      (party) => party.order({ type: 'end' }),
    ] as ((party: VirtualParty) => unknown)[]) {
      const [party] = await quiet();
      await hush(party);
      await party.world.pass(15_000);
      const before = [party.sent.length, party.received.length];
      await party.world.pass(300_000);
      expect([party.sent.length, party.received.length]).toEqual(before);
    }
  });

  test("with a released host, a phone's heartbeat is not put off by broadcasts", async () => {
    const phone = lonePhone(PUBNUB_CADENCE);
    for (const view of [{}, undefined]) phone.tell({ view, receipt: {} });
    await phone.world.pass(50_000);
    phone.tell({ live: { present: 1 } });
    expect((await phone.sentBy(nothing, 10_000))[0]).toBe('hello');
  });
});

test.each([
  ['the relay', RELAY_CADENCE],
  ['PubNub with a released host', PUBNUB_CADENCE],
])('on %s a phone only ever says hello, however big the room', async (_, cadence) => {
  const phone = lonePhone(cadence);
  const live = { present: 2000 };
  for (let beat = 0; beat < 40; beat++) {
    phone.tell({ view: beat === 0 ? {} : undefined, live, receipt: {} });
    while ((await phone.sentBy(nothing, 100)).length === 0);
  }
  expect(new Set(phone.sent.map(({ type }) => type))).toEqual(new Set(['hello']));
});

test('in a hall, "still here" is spread over more than a minute, and never late', async () => {
  const phone = lonePhone(PUBNUB_CADENCE);
  const live = { present: 2000 };
  phone.lanes = 59;
  for (const view of [{}, undefined]) phone.tell({ view, live, receipt: {} });
  await phone.sentBy(() => phone.guest.wake(), 800);
  phone.tell({ receipt: {} });
  const from = phone.sent.length - 1;
  for (let beat = 0; beat < 300; beat++) await phone.sentBy(() => phone.tell({ live }), 50_000);
  const gaps = phone.sent.slice(from + 1).map(({ at }, index) => at - phone.sent[from + index].at);
  expect([Math.min(...gaps), Math.max(...gaps)]).toEqual([
    expect.closeTo(63_000, -3.8),
    expect.closeTo(132_500, -3.8),
  ]);
});

test("a big room's phones do not all probe a quiet round at once, and none waits over 1.5 s", async () => {
  const phone = lonePhone();
  const live = { present: 2000 };
  for (const view of [{ round: roundNamed('round') }, undefined]) phone.tell({ view, live, receipt: {} });
  await phone.world.pass(15_000);
  const gaps = phone.probes.slice(1).map((at, index) => at - phone.probes[index]);
  expect([Math.min(...gaps), Math.max(...gaps)]).toEqual([
    expect.closeTo(1050, -2),
    expect.closeTo(1450, -2),
  ]);
});
