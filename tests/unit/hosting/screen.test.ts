// What the page is ordered to do, and what its overlay shows.
import { expect, test } from 'vitest';
import { timed } from '../../support/virtual/virtual-party';
import { wholePartyOf } from '../../support/virtual/whole-party';

test('the page is guarded and waits for a click only while somebody can decide its choice', async () => {
  const [party] = await wholePartyOf(0, { voteOnLinks: true });
  const orders = () => party.orders.at(-1);
  await party.offer({ timing: 'runs-on' });
  expect(orders()).toEqual({ active: true, guard: false, hold: false, voteOnLinks: true });
  const [guest] = await party.gather(1);
  expect(orders()).toMatchObject({ guard: true, hold: true, awaited: 'key1' });
  guest.vote('1');
  await party.world.pass(2500);
  expect(orders()).toMatchObject({ guard: true, hold: false, awaited: 'key1' });
  await party.offer(timed(5000));
  expect(orders()).toMatchObject({ guard: true, hold: false, awaited: 'key2' });
  await party.world.pass(5000);
  expect([orders()?.guard, orders()?.awaited]).toEqual([false, undefined]);
  party.show({});
  await party.world.pass(100);
  expect(orders()?.guard).toBe(true);
  await party.order({ type: 'end' });
  expect(orders()).toMatchObject({ active: false, guard: false });
});

test('the QR code is large in the lobby, keeps out of a countdown, and comes back for a pause', async () => {
  const [party] = await wholePartyOf(1);
  const sizes = [];
  for (const step of [
    () => party.show({ state: 'lobby' }),
    () => party.show({}),
    () => party.offer(timed(9000)),
    () => party.world.pass(9000).then(() => party.show({})),
    () => party.show({ playback: 'paused' }),
    () => party.order({ type: 'settings', change: { hideCode: true } }),
    () => party.order({ type: 'settings', change: { hideCode: false, locked: true } }),
  ]) {
    await step();
    sizes.push(party.overlay?.invite?.size);
  }
  expect(sizes).toEqual(['large', 'brief', undefined, undefined, 'small', undefined, undefined]);
});

test('a connection that is down takes the place of the QR code, or else is a notice', async () => {
  const [party] = await wholePartyOf(1);
  party.show({ state: 'lobby' });
  party.links.get(party.code ?? '')?.setState('offline');
  const down = expect.stringContaining('is down');
  expect(party.overlay).toMatchObject({ invite: { invitation: null, problem: down }, notice: null });
  await party.offer(timed(9000));
  expect([party.overlay?.notice, party.controls.notices]).toEqual([down, [down]]);
});

test('a host who is alone sees no tally but that of their own question', async () => {
  const [party] = await wholePartyOf(0);
  await party.offer();
  expect(party.overlay?.round).toBeNull();
  await party.ask();
  expect(party.overlay?.round?.question).toBe('Snacks?');
});

test('the controls are given to a guest, and the recap stays on screen after the end', async () => {
  const [party, guest] = await wholePartyOf(1);
  await party.act({ type: 'appoint', guest: party.phones[0].id });
  await party.offer();
  guest.act({ type: 'command', command: { type: 'pick', round: party.roundId, pick: '2' } });
  guest.act({ type: 'command', command: { type: 'end' } });
  await party.world.pass(1000);
  expect(party.overlay).toMatchObject({ invite: null, last: null, recap: { path: [{ winner: '2' }] } });
});
