// The party's two stores, on one database. What cannot be written stays in memory and is tried again later, so the
// party goes on regardless.
import type { ListedStore, Stores } from '../../party/ports';
import { isPastPartyKey } from '../../party/records/history';
import { Alarm, type World } from '../../shared/world';
import type { Claim } from './claim';
import { type Database, isFull } from './database';

const SESSION = 'session:';
const RETRY_MS = 5000;

/** `blocked` lasts until the next load. The others end when everything has been saved after all. */
export type StorageProblem = 'blocked' | 'full' | 'failing';

export interface StorePorts {
  database: Database;
  world: World;
  /** Writes have begun to fail or, with undefined, have all been made good. */
  problem(problem: StorageProblem | undefined): void;
  /** A record has been set or removed, in memory at least. */
  written(key: string): void;
  /** Another tab has become the owner. The write that found this out never settles, so the party acts on nothing more. */
  lost(): void;
}

type HeldClaim = Exclude<Claim, 'elsewhere'>;

class TabStore implements ListedStore {
  /** All that this tab has written, with undefined for what it has removed. Reading it back cannot fail. */
  private readonly written = new Map<string, unknown>();
  /** The keys whose last write failed. */
  private readonly unsaved = new Set<string>();
  private readonly retry: Alarm;

  constructor(
    private readonly claim: HeldClaim,
    private readonly ports: StorePorts,
  ) {
    this.retry = new Alarm(ports.world);
  }

  async get(key: string): Promise<unknown> {
    if (this.written.has(key)) return this.written.get(key);
    return this.mayRead(key) ? this.ports.database.get(key).catch(() => undefined) : undefined;
  }

  async keys(): Promise<string[]> {
    const stored = this.claim === 'blocked' ? [] : await this.ports.database.keys().catch(() => []);
    const keys = new Set(stored.filter((key) => this.mayRead(key)));
    for (const [key, value] of this.written) keys[value === undefined ? 'delete' : 'add'](key);
    return [...keys];
  }

  set(key: string, value: unknown): Promise<boolean> {
    // A copy, because the party goes on changing what it has handed over.
    this.written.set(key, structuredClone(value));
    this.ports.written(key);
    return this.save(key);
  }

  async remove(key: string): Promise<void> {
    await this.set(key, undefined);
    if (this.claim === 'full' && this.mayRead(key))
      await this.ports.database.remove(key).catch(() => undefined);
  }

  /** A tab that is not the owner must not find the key or the room. It may list past parties, and delete them. */
  private mayRead(key: string): boolean {
    return typeof this.claim === 'object' || (this.claim === 'full' && isPastPartyKey(key));
  }

  private async save(key: string): Promise<boolean> {
    const { claim, ports, unsaved } = this;
    if (typeof claim !== 'object') return false;
    try {
      if (!(await ports.database.putAs(claim.owner, key, this.written.get(key)))) {
        ports.lost();
        return new Promise(() => undefined);
      }
    } catch (error) {
      if (unsaved.size === 0) this.saveAgainLater();
      unsaved.add(key);
      ports.problem(isFull(error) ? 'full' : 'failing');
      return false;
    }
    if (unsaved.delete(key) && unsaved.size === 0) ports.problem(undefined);
    return true;
  }

  private saveAgainLater(): void {
    this.retry.set(RETRY_MS, async () => {
      await Promise.all([...this.unsaved].map((key) => this.save(key)));
      if (this.unsaved.size > 0) this.saveAgainLater();
    });
  }
}

/** The session's records outlive a reload of the tab, and are dropped unless `resumes`. */
export async function openStores(claim: HeldClaim, ports: StorePorts, resumes: boolean): Promise<Stores> {
  const store = new TabStore(claim, ports);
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
