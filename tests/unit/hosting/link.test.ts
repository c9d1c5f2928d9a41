// The party's link to its site, as it drops and comes back.
import { expect, test } from 'vitest';
import { PUBNUB_CADENCE } from '../../../shared/transport/transport';
import { timed } from '../../support/virtual/virtual-party';
import { wholePartyOf } from '../../support/virtual/whole-party';

test('a round that opened while the link was down is sent when it is back, and each change is logged once', async () => {
  const [party, guest] = await wholePartyOf(1, { cadence: PUBNUB_CADENCE });
  const link = party.links.get(party.code ?? '');
  for (const state of ['limited', 'limited', 'connecting'] as const) link?.setState(state);
  await party.offer();
  await party.world.pass(5000);
  expect(guest.state.view?.round).toBeNull();
  link?.setState('online');
  await party.world.pass(500);
  expect(guest.state.view?.round?.question).toBe('Which?');
  expect(await party.log()).toEqual([
    'connected: to PubNub',
    'dropped: the connection to PubNub is "limited"',
    'connected: to PubNub',
  ]);
});

test('the link is probed during a silent countdown, and a hall holds its replies back while it is busy', async () => {
  const [party, guest] = await wholePartyOf(30, { cadence: PUBNUB_CADENCE });
  await party.offer(timed(60_000));
  await party.world.pass(5000);
  const { probes } = party.line;
  await party.world.pass(3000);
  expect(party.line.probes).toBe(probes + 3);
  party.line.backlog = 100;
  guest.vote('1');
  await party.world.pass(2000);
  expect(guest.state.ballot?.state).toBe('sending');
  party.line.backlog = 0;
  await party.world.pass(200);
  expect(guest.state.ballot?.state).toBe('counted');
});

test('an old code tells the site that it has ended, and takes nothing more', async () => {
  const [party] = await wholePartyOf(1);
  await party.setAudience({ sms: true });
  await party.offer();
  await party.order({ type: 'new-code' });
  const [old, current] = [...party.links.values()].map(({ listener }) => listener);
  old.sms({ v: 1, voter: 'voter', id: 'id', digits: '1', at: 0 });
  old.refused('junk');
  expect([old.hasEnded(), current.hasEnded(), party.controls.live.audience?.voters]).toEqual([
    true,
    false,
    0,
  ]);
  expect((await party.log()).join()).not.toContain('junk');
});

test('a site address that is the same changes nothing, and another starts no party', async () => {
  const [party] = await wholePartyOf(0);
  const { hosted } = party.party;
  party.party.useSite(party.party.site);
  expect(party.party.hosted).toBe(hosted);
  await party.order({ type: 'end' });
  party.party.useSite('https://other.test');
  expect([party.controls.running, party.controls.site]).toEqual([false, 'https://other.test']);
});
