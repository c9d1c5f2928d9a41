import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { StoredRecord } from '../../../shared/stored-record';

const Note = v.object({ version: v.literal(1), text: v.string() });

describe.each([
  ['at once', (value: unknown) => value],
  ['later', (value: unknown) => Promise.resolve(value)],
])('a record in storage that answers %s', (_, answer) => {
  function setUp(stored: unknown, full = false) {
    const held = new Map([['note', stored]]);
    const store = {
      get: (key: string) => answer(held.get(key)),
      set: (key: string, value: unknown) => answer(!full && Boolean(held.set(key, value))),
      remove: (key: string) => answer(void held.delete(key)),
    };
    return { held, record: new StoredRecord(store as never, 'note', Note) };
  }

  test('reads what was written', async () => {
    const { record } = setUp(undefined);
    expect(await record.open()).toEqual({ damaged: false });
    await record.write({ version: 1, text: 'Hello' });
    expect(await record.read()).toEqual({ version: 1, text: 'Hello' });
  });

  test('sets each damaged value aside, over none before it', async () => {
    const { held, record } = setUp('first');
    expect(await record.open()).toEqual({ damaged: true });
    held.set('note', { version: 2 });
    expect(await record.read()).toBeUndefined();
    expect(Object.fromEntries(held)).toEqual({ 'note.damaged': 'first', 'note.damaged.2': { version: 2 } });
  });

  test('leaves a damaged value in place when there is no room beside it', async () => {
    const { held, record } = setUp('first', true);
    expect(await record.open()).toEqual({ damaged: true });
    expect([...held]).toEqual([['note', 'first']]);
  });
});
