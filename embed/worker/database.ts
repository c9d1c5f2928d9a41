// What the page host keeps, in the page's IndexedDB. Every tab of the page sees the same records, so one of them is
// the owner, and each write checks in its own transaction that it still is.
import { type UseStore, createStore, del, get, keys, promisifyRequest, set } from 'idb-keyval';

const OWNER = 'owner';

/** Each call rejects when storage is blocked, and a write also when it is full. */
export interface Database {
  get(key: string): Promise<unknown>;
  keys(): Promise<string[]>;
  /** False, with nothing written, when another tab is the owner. Undefined removes the record. */
  putAs(owner: string, key: string, value: unknown): Promise<boolean>;
  /** Works for any tab, so that room can be made in a storage too full to name an owner. */
  remove(key: string): Promise<void>;
  owner(): Promise<unknown>;
  setOwner(owner: string): Promise<void>;
}

export function openDatabase(name: string): Database {
  const opened = createStore(name, 'records');
  // Where storage is blocked, opening it throws. This turns that into a rejection.
  const store: UseStore = async (mode, use) => opened(mode, use);
  return {
    get: (key) => get(key, store),
    keys: () => keys<string>(store),
    remove: (key) => del(key, store),
    owner: () => get(OWNER, store),
    setOwner: (owner) => set(OWNER, owner, store),
    putAs: (owner, key, value) =>
      store('readwrite', async (records) => {
        const asking = records.get(OWNER);
        asking.onsuccess = () => {
          if (asking.result !== owner) return;
          if (value === undefined) records.delete(key);
          else records.put(value, key);
        };
        await promisifyRequest(records.transaction);
        return asking.result === owner;
      }),
  };
}
