import { expect, test } from 'vitest';
import type { Act } from '../../shared/protocol/up';
import { Guest } from '../../shared/guest/guest';
import { RELAY_PACE } from '../../shared/transport/transport';
import { VirtualParty } from '../support/virtual-party';

test('going to sleep gives up the queued acts, but not a queued leave', async () => {
  const party = new VirtualParty();
  const sent: Act[] = [];
  const id = 'a'.repeat(12);
  const guest = new Guest({
    world: party.world,
    id,
    secret: 'secret',
    name: () => 'Guest',
    pace: () => RELAY_PACE,
    send: (message) => (message.type === 'act' ? sent.push(message.act) : party.host.receive(id, message)),
    probe: () => undefined,
    changed: () => undefined,
  });
  await party.world.pass(100);
  for (const { message } of party.sent) guest.receive(message);
  const leave: Act = { type: 'leave' };
  guest.act({ type: 'playback', play: false });
  guest.act(leave);
  guest.sleep();
  await party.world.pass(20_000);
  expect(sent[0].type).toBe('playback');
  expect(sent.slice(1).map((act) => act === leave)).toEqual(Array(6).fill(true));
});
