import { expect, test } from 'vitest';
import { carefulDatabase } from '../../../embed/worker/careful-database';
import type { Database } from '../../../embed/worker/database';

/** Each connection fails with the next of `faults`, if there is one. */
function databaseWith(...faults: string[]) {
  const seen = { done: [] as string[], connections: 0, inFlight: 0, mostInFlight: 0 };
  function connect() {
    const fault = faults[seen.connections++];
    async function transact(name: string) {
      seen.mostInFlight = Math.max(seen.mostInFlight, ++seen.inFlight);
      await new Promise(setImmediate);
      seen.inFlight--;
      if (fault) throw new DOMException('', fault);
      return Boolean(seen.done.push(name));
    }
    return {
      get: (key) => transact(`get ${key}`),
      putAs: (_, key) => transact(`put ${key}`),
      close: async () => void seen.done.push('close'),
    } as Database;
  }
  return { seen, database: carefulDatabase(connect) };
}

test('a read and a write are never in flight together, and closing waits for both', async () => {
  const { seen, database } = databaseWith();
  await Promise.all([database.putAs('me', 'a', 1), database.get('b'), database.close()]);
  expect(seen).toMatchObject({ done: ['put a', 'get b', 'close'], mostInFlight: 1 });
});

test('a connection that has been cut is replaced, and writes keep their order', async () => {
  const { seen, database } = databaseWith('UnknownError');
  expect(await Promise.all(['a', 'b'].map((key) => database.putAs('me', key, 1)))).toEqual([true, true]);
  expect(seen).toMatchObject({ done: ['close', 'put a', 'put b'], connections: 2 });
});

test('a call that fails twice does not stop the next', async () => {
  const { database } = databaseWith('UnknownError', 'UnknownError');
  await expect(database.get('a')).rejects.toMatchObject({ name: 'UnknownError' });
  expect(await database.get('a')).toBe(true);
});

test('a full storage is not reconnected to', async () => {
  const { seen, database } = databaseWith('QuotaExceededError');
  await expect(database.putAs('me', 'a', 1)).rejects.toMatchObject({ name: 'QuotaExceededError' });
  expect(seen.connections).toBe(1);
});
