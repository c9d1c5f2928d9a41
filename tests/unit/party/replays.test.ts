import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from '../../../shared/protocol/parts';
import { Up } from '../../../shared/protocol/up';
import { hear } from '../../../shared/room/guests';
import { VirtualParty } from '../../support/virtual/virtual-party';

describe('replays', () => {
  test('old messages of a guest change nothing, in this round or the next', async () => {
    const party = new VirtualParty();
    const [a] = await party.gather(2);
    const replay = async () => {
      for (const { id, message } of party.received.toReversed()) party.host.receive(id, message);
      await party.world.pass(300);
    };
    await party.offer();
    for (const pick of ['0', '1']) {
      a.vote(pick);
      a.act({ type: 'playback', play: false });
      await party.world.pass(200);
    }
    await replay();
    expect([a.state.live?.tally, party.effects.length]).toEqual([[['1', 1]], 2]);
    await party.offer();
    await replay();
    expect(party.room.round?.ballots).toEqual({});
  });

  test('old messages of the host neither turn a phone back nor fool a new one', async () => {
    const party = new VirtualParty();
    const [a] = await party.gather(1);
    await party.play(['1']);
    const [before, recorded] = [a.state.view, party.sent.map(({ message }) => message)];
    const reloaded = party.join('Again', party.phones[0].id);
    party.phones[1].cutOff = true;
    for (const message of recorded.slice(0, -3)) for (const phone of [a, reloaded]) phone.receive(message);
    expect([a.state.view, reloaded.state.view]).toEqual([before, undefined]);
  });

  test("no sequence of valid messages from one guest touches another's ballot or the settings", async () => {
    const party = new VirtualParty();
    const [a] = await party.gather(2);
    await party.offer();
    a.vote('1');
    await party.world.pass(200);
    const [victim, sender] = party.phones.map(({ id }) => id);
    const round = party.room.round?.id;
    const commands = [
      { type: 'end' },
      { type: 'new-code' },
      { type: 'close', round },
      { type: 'pick', round, pick: '0' },
      { type: 'remove', guest: victim, removed: true },
      { type: 'settings', change: { locked: true } },
    ];
    const acts = fc.oneof(
      fc.constantFrom(...commands).map((command) => ({ type: 'command', command })),
      fc.record({ type: fc.constantFrom('rename', 'leave'), name: fc.string() }),
    );
    const messages = fc.record({
      v: fc.constant(1),
      type: fc.constantFrom('hello', 'ballot', 'act'),
      id: fc.constant(victim),
      party: fc.constant(party.room.party),
      round: fc.constantFrom(round, 'other', '__proto__'),
      n: fc.nat(),
      pick: fc.nat(5).map(String),
      memo: fc.constant('A'.repeat(16)),
      force: fc.boolean(),
      nonce: fc.constant('n'),
      name: fc.string(),
      rev: fc.nat(),
      act: acts,
    });
    const guarded = (room: typeof party.room) => [
      room.guests[victim],
      room.round?.ballots[victim],
      room.round?.forces,
      room.settings,
      room.ended,
    ];
    fc.assert(
      fc.property(fc.array(messages), (sequence) => {
        const room = structuredClone(party.room);
        for (const message of sequence)
          hear(room, sender, parse(Up, message) as Up, {
            now: party.world.now(),
            random: Math.random,
            effects: [],
          });
        expect(guarded(room)).toEqual(guarded(party.room));
      }),
    );
  });
});
