// The host is told when a press does nothing.
import { expect, test } from 'vitest';
import { type HostAction, perform } from '../../../party/screens/controls';
import type { Command } from '../../../shared/protocol/up';
import { timed } from '../../support/virtual/virtual-party';
import { wholePartyOf } from '../../support/virtual/whole-party';

test('each action that the room refuses is answered with its reason, and no other is', async () => {
  const [party] = await wholePartyOf(1);
  const act = (action: HostAction) => perform(party.party, action)?.text;
  const order = (command: Command) => act({ type: 'command', command });
  const guest = party.phones[0].id;
  await party.offer();
  const round = party.roundId;
  expect(order({ type: 'close', round })).toContain('Nobody has voted');
  expect(order({ type: 'pick', round, pick: '0' })).toBeUndefined();
  expect(order({ type: 'pick', round, pick: '1' })).toContain('already closed');
  expect(order({ type: 'review', guest, kind: 'name', text: 'Gone', approved: true })).toContain(
    'no longer waiting',
  );
  expect(act({ type: 'appoint', guest })).toBeUndefined();
  expect(act({ type: 'appoint', guest: 'x'.repeat(12) })).toContain('no longer possible');
  await party.offer(timed(9000));
  expect(order({ type: 'recap', shown: true })).toContain('once this round has closed');
  expect(act({ type: 'ask', question: 'Snacks?', options: ['Yes', 'No'] })).toContain('no longer possible');
  await party.order({ type: 'end' });
  expect(order({ type: 'settings', change: { locked: true } })).toContain('no longer possible');
  expect(act({ type: 'start' })).toBeUndefined();
});
