// What the host does to the guest list holds: in the saved recap, and under a new code.
import { describe, expect, test } from 'vitest';
import { deleteParty, recapOfParty } from '../../../party/records/history';
import { wholePartyOf } from '../../support/virtual/whole-party';

describe('after the last round', () => {
  /** The first guest has forced their choice on the others. */
  async function played() {
    const [party, a, ...others] = await wholePartyOf(3, { overrides: 1 });
    await party.offer();
    a.vote('1', true);
    for (const guest of others) guest.vote('0');
    await party.world.pass(5000);
    return { party, a, saved: async () => recapOfParty((await party.history())[0]) };
  }

  test('a rename reaches the saved recap', async () => {
    const { party, a, saved } = await played();
    a.act({ type: 'rename', name: 'Renamed' });
    await party.world.pass(300);
    await party.order({ type: 'end' });
    for (const recap of [await saved(), party.overlay?.recap])
      expect(recap).toMatchObject({ most: [{ name: 'Renamed' }], path: [{ by: 'Renamed' }] });
  });

  test('a guest who is removed is in no recap, until they are let back', async () => {
    const { party, saved } = await played();
    const remove = (removed: boolean) => party.order({ type: 'remove', guest: party.phones[0].id, removed });
    await party.restart();
    await remove(true);
    await party.order({ type: 'recap', shown: true });
    expect(JSON.stringify([await saved(), party.controls.view])).not.toContain('Guest 0');
    await remove(false);
    expect(await saved()).toMatchObject({ most: [{ name: 'Guest 0' }], path: [{ by: 'Guest 0' }] });
  });

  test('a rename does not bring back a record that the host has deleted', async () => {
    const { party, a } = await played();
    await deleteParty(party.lasting.openFor(party.script), party.room.party);
    a.act({ type: 'rename', name: 'Renamed' });
    await party.world.pass(300);
    await party.restart();
    expect(await party.history()).toEqual([]);
  });
});

test('a lock and a removal outlast a new code, which only earlier guests can join by', async () => {
  const [party] = await wholePartyOf(2);
  const removed = party.phones[1].id;
  await party.order({ type: 'settings', change: { locked: true } });
  await party.order({ type: 'remove', guest: removed, removed: true });
  for (let codes = 0; codes < 2; codes++) await party.order({ type: 'new-code' });
  const phones = [...party.phones.map((phone) => party.rejoin(phone, phone.id)), party.join('Stranger')];
  const statuses = () => phones.map(({ state }) => state.receipt?.status);
  await party.world.pass(1000);
  expect([party.room.settings.locked, ...statuses()]).toEqual([true, 'in', 'removed', 'locked']);
  await party.order({ type: 'remove', guest: removed, removed: false });
  await party.world.pass(1000);
  expect(statuses()).toEqual(['in', 'in', 'locked']);
});

describe('names', () => {
  async function namesOf(...wanted: string[]) {
    const [party] = await wholePartyOf(0);
    for (const name of wanted) {
      party.join(name);
      await party.world.pass(300);
    }
    return party.controls.roster.map(({ name }) => name);
  }

  test.each([
    ['a combining mark', 'Zoë', 'Zoe\u0308'],
    ['a doubled mark', 'Zoë', 'Zoë\u0308'],
    ['a zero-width space', 'Ann', 'An\u200bn'],
    ['a filler', 'Ann', 'Ann \u3164'],
    ['a variation selector', '❤', '❤\ufe0f'],
    ['full-width letters', 'Ann', 'Ａｎｎ'],
    ['Cyrillic letters', 'Zoë', 'Z\u043e\u0451'],
    ['a Greek letter and case', 'ann', '\u0391nn'],
    ['case, in Cyrillic', 'вова', 'ВОВА'],
    ['a capital I', 'Al', 'AI'],
    ['a zero', 'BOB', 'B0B'],
    ['an apostrophe', "D'Arcy", 'D’Arcy'],
  ])('that differ only by %s are numbered apart', async (_, one, other) => {
    expect(await namesOf(one, other)).toEqual([one, `${other.normalize()} 2`]);
  });

  test('that can be told apart stay as they were typed', async () => {
    const names = ['Zoe', 'Zoë', 'Ian', 'Lan', 'Ilia', 'Lila', 'Анна', 'Anna', '👩‍🚀', 'علی\u200cرضا', '...'];
    expect(await namesOf(...names)).toEqual(names);
  });

  test.each(['\u200b', '\u3164\u3164', '\u2800', '\u0308', '\u200d\ufe0f', '\u{e0041}', '\u115f'.repeat(40)])(
    'of which nothing can be seen are not shown (%#)',
    async (name) => expect(await namesOf(name)).toEqual(['Guest']),
  );
});
