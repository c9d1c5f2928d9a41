// Works around two faults of Safari's IndexedDB.
// - A worker that ends with a read and a write in flight can hang its database, even across reloads (WebKit bug 324094).
//   Leaving a page ends its worker at any moment, so only one transaction is ever started at a time.
// - A background tab's connection is cut, and its calls then fail with UnknownError. So a call that fails is tried
//   once more, on a new connection.
import { type Database, isFull } from './database';

export function carefulDatabase(connect: () => Database): Database {
  let connection = connect();
  let lastCall: Promise<unknown> = Promise.resolve();

  async function tryTwice<Result>(call: (database: Database) => Promise<Result>): Promise<Result> {
    try {
      return await call(connection);
    } catch (error) {
      if (isFull(error)) throw error;
      await connection.close();
      connection = connect();
      return call(connection);
    }
  }

  function inTurn<Result>(call: (database: Database) => Promise<Result>): Promise<Result> {
    const result = lastCall.then(() => tryTwice(call));
    lastCall = result.catch(() => undefined);
    return result;
  }

  return {
    get: (key) => inTurn((database) => database.get(key)),
    keys: () => inTurn((database) => database.keys()),
    putAs: (owner, key, value) => inTurn((database) => database.putAs(owner, key, value)),
    remove: (key) => inTurn((database) => database.remove(key)),
    owner: () => inTurn((database) => database.owner()),
    setOwner: (owner) => inTurn((database) => database.setOwner(owner)),
    close: () => inTurn((database) => database.close()),
  };
}
