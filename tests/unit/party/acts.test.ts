// What a phone by itself does with its guest’s acts.
import { describe, expect, test } from 'vitest';
import { joined } from '../../support/virtual/lone-ends';

describe('acts', () => {
  const acts = (phone: ReturnType<typeof joined>) => phone.sent.filter((message) => message.type === 'act');
  const rename = (name: string) => ({ type: 'rename', name }) as const;

  test("go one at a time, numbered on from the host's record", async () => {
    const phone = joined();
    const acknowledge = (acted: number) => phone.tell({ receipt: { me: { ...phone.me, acted } } });
    acknowledge(5);
    for (const name of 'ab') phone.guest.act(rename(name));
    acknowledge(5);
    expect(acts(phone)).toHaveLength(1);
    acknowledge(6);
    acknowledge(7);
    await phone.world.pass(3000);
    expect(acts(phone)).toMatchObject([
      { n: 6, act: rename('a') },
      { n: 7, act: rename('b') },
    ]);
  });

  test('are given up after six tries; eight can wait, and a reaction never does', async () => {
    const phone = joined();
    phone.guest.act(rename('0'));
    phone.guest.act({ type: 'react', emoji: '👏' });
    for (const name of '123456789') phone.guest.act(rename(name));
    await phone.world.pass(100_000);
    expect(acts(phone).map(({ n, act }) => [n, act])).toEqual(
      [...'01234567'].flatMap((name) => Array(6).fill([Number(name) + 1, rename(name)])),
    );
  });

  test('of a guest who is not in the room are dropped', async () => {
    const phone = joined();
    phone.guest.act(rename('a'));
    expect(
      await phone.sentBy(() => phone.tell({ receipt: { status: 'removed', me: undefined } }), 3000),
    ).toEqual([]);
  });
});
