// The party's two stores, on one database. What cannot be written stays in memory, so the party goes on regardless.
import type { ListedStore, Stores } from '../../party/ports';
import { isPastPartyKey } from '../../party/records/history';
import type { Claim } from './claim';
import type { Database } from './database';

const SESSION = 'session:';

export interface StoreEvents {
  /** A write has failed. */
  full(): void;
  /** Another tab has become the owner. The write that found this out never ends, so nothing follows from it. */
  lost(): void;
}

type HeldClaim = Exclude<Claim, 'elsewhere'>;

class TabStore implements ListedStore {
  /** Values that are on their way to the database, or that it did not take. */
  private readonly unsaved = new Map<string, unknown>();

  constructor(
    private readonly database: Database,
    private readonly claim: HeldClaim,
    private readonly events: StoreEvents,
  ) {}

  async get(key: string): Promise<unknown> {
    if (this.unsaved.has(key)) return this.unsaved.get(key);
    return this.mayRead(key) ? this.database.get(key).catch(() => undefined) : undefined;
  }

  async keys(): Promise<string[]> {
    const stored = this.claim === 'blocked' ? [] : await this.database.keys().catch(() => []);
    return [...new Set([...stored.filter((key) => this.mayRead(key)), ...this.unsaved.keys()])];
  }

  async set(key: string, value: unknown): Promise<boolean> {
    // A copy, because the party goes on changing what it has handed over.
    const copy = structuredClone(value);
    this.unsaved.set(key, copy);
    const isSaved = await this.write(key, copy);
    if (isSaved && this.unsaved.get(key) === copy) this.unsaved.delete(key);
    return isSaved;
  }

  async remove(key: string): Promise<void> {
    this.unsaved.delete(key);
    if (typeof this.claim === 'object') await this.write(key, undefined);
    else if (this.mayRead(key)) await this.database.remove(key).catch(() => undefined);
  }

  /** A tab that is not the owner must not find the key or the room. Past parties it may list, and delete. */
  private mayRead(key: string): boolean {
    return typeof this.claim === 'object' || (this.claim === 'full' && isPastPartyKey(key));
  }

  private async write(key: string, value: unknown): Promise<boolean> {
    if (typeof this.claim !== 'object') return false;
    try {
      if (await this.database.putAs(this.claim.owner, key, value)) return true;
    } catch {
      this.events.full();
      return false;
    }
    this.events.lost();
    return new Promise(() => undefined);
  }
}

/** The session's records outlive a reload of the tab, and are dropped unless `resumes`. */
export async function openStores(
  database: Database,
  claim: HeldClaim,
  events: StoreEvents,
  resumes: boolean,
): Promise<Stores> {
  const store = new TabStore(database, claim, events);
  const stale = resumes ? [] : (await store.keys()).filter((key) => key.startsWith(SESSION));
  await Promise.all(stale.map((key) => store.remove(key)));
  return {
    lastingStore: store,
    sessionStore: {
      get: (key) => store.get(SESSION + key),
      set: (key, value) => store.set(SESSION + key, value),
      remove: (key) => store.remove(SESSION + key),
    },
  };
}
