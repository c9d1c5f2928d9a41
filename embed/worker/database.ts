// What the page host keeps, in the page's IndexedDB. Every tab of the page sees the same records, so one of them is
// the owner, and each write checks in its own transaction that it still is.
import { createStore } from 'idb-keyval';

const OWNER = 'owner';

/** Each call settles when its transaction has ended. It rejects when storage is blocked, full or disconnected. */
export interface Database {
  get(key: string): Promise<unknown>;
  keys(): Promise<string[]>;
  /** False, with nothing written, when another tab is the owner. Undefined removes the record. */
  putAs(owner: string, key: string, value: unknown): Promise<boolean>;
  /** Works for any tab, so that room can be made in a storage too full to name an owner. */
  remove(key: string): Promise<void>;
  owner(): Promise<unknown>;
  setOwner(owner: string): Promise<void>;
  close(): Promise<void>;
}

export const isFull = (error: unknown): boolean =>
  error instanceof DOMException && error.name === 'QuotaExceededError';

/** One connection, which is opened by the first call. */
export function connectTo(name: string): Database {
  const store = createStore(name, 'records');
  let connection: IDBDatabase | undefined;

  async function transact<Result>(
    mode: IDBTransactionMode,
    ask: (records: IDBObjectStore) => IDBRequest<Result>,
  ): Promise<Result> {
    return store(mode, (records) => {
      const { transaction } = records;
      connection = transaction.db;
      const request = ask(records);
      return new Promise<Result>((resolve, reject) => {
        transaction.oncomplete = () => resolve(request.result);
        transaction.onabort = () => reject(transaction.error);
      });
    });
  }

  const get = (key: string): Promise<unknown> => transact('readonly', (records) => records.get(key));

  return {
    get,
    keys: async () => (await transact('readonly', (records) => records.getAllKeys())).map(String),
    remove: (key) => transact('readwrite', (records) => records.delete(key)),
    owner: () => get(OWNER),
    setOwner: async (owner) => void (await transact('readwrite', (records) => records.put(owner, OWNER))),
    async putAs(owner, key, value) {
      const found: unknown = await transact('readwrite', (records) => {
        const asking = records.get(OWNER);
        asking.onsuccess = () => {
          if (asking.result !== owner) return;
          if (value === undefined) records.delete(key);
          else records.put(value, key);
        };
        return asking;
      });
      return found === owner;
    },
    close: async () => connection?.close(),
  };
}
