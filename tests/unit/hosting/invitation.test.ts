// When the QR code comes back, after the party has begun.
import { expect, test } from 'vitest';
import { timed } from '../../support/virtual/virtual-party';
import { wholePartyOf } from '../../support/virtual/whole-party';

/** Three guests, who have decided one round. */
async function partyUnderWay(settings = {}) {
  const [party, guest] = await wholePartyOf(3);
  await party.offer();
  guest.vote('0');
  await party.world.pass(300);
  await party.closeRound();
  party.show({});
  await party.order({ type: 'settings', change: settings });
  const size = () => party.overlay?.invite?.size;
  async function rescan(index: number) {
    party.rejoin(party.phones[index], `Guest ${index}`);
    await party.world.pass(1000);
    return size();
  }
  expect(size()).toBeUndefined();
  return { party, size, rescan };
}

test.each([{}, { locked: true }])(
  'after a new code it stays until all have scanned again, with %j',
  async (settings) => {
    const { party, size, rescan } = await partyUnderWay(settings);
    await party.order({ type: 'new-code' });
    expect([size(), await rescan(0)]).toEqual(['small', 'small']);
    await party.offer(timed(9000));
    expect([size(), await rescan(1), await rescan(2)]).toEqual(['small', 'small', undefined]);
  },
);

test('it does not wait for a removed guest, nor for ever', async () => {
  const { party, size, rescan } = await partyUnderWay();
  await party.order({ type: 'remove', guest: party.phones[2].id, removed: true });
  await party.order({ type: 'new-code' });
  expect([await rescan(0), await rescan(1)]).toEqual(['small', undefined]);
  await party.order({ type: 'new-code' });
  await rescan(0);
  await party.world.pass(15 * 60_000);
  expect(size()).toBeUndefined();
});

test('a code that the host has hidden stays hidden', async () => {
  const { party, size } = await partyUnderWay({ hideCode: true });
  await party.order({ type: 'new-code' });
  expect(size()).toBeUndefined();
});

test('a pause during a timed choice shows it, but a player that pauses for its own choice does not', async () => {
  const { party, size } = await partyUnderWay();
  const choice = await party.offer(timed(9000));
  party.show({ choice: { ...choice, deadline: { remainingMs: 8000, running: false } }, playback: 'paused' });
  expect(size()).toBe('small');
  party.show({ choice: await party.offer(), playback: 'paused' });
  expect(size()).toBeUndefined();
});
