// Which tab has the party, and what becomes of its records when storage is blocked, full or another tab's.
import { describe, expect, test, vi } from 'vitest';
import { type TabMessage, claimParty } from '../../../embed/worker/claim';
import type { Database } from '../../../embed/worker/database';
import { openStores } from '../../../embed/worker/stores';
import { VirtualWorld } from '../../support/virtual/virtual-world';

/** One browser profile: a database, and a channel that reaches every tab but the sender. */
function profile() {
  const world = new VirtualWorld(1, 20);
  const records = new Map<string, unknown>();
  const storage = { blocked: false, full: false, cut: false, hangs: false };
  async function access<Value>(act: () => Value, writes = false): Promise<Value> {
    if (storage.hangs) await new Promise(() => undefined);
    if (storage.blocked) throw new DOMException('', 'SecurityError');
    if (storage.cut) throw new DOMException('', 'UnknownError');
    if (writes && storage.full) throw new DOMException('', 'QuotaExceededError');
    return act();
  }
  const database: Database = {
    get: (key) => access(() => records.get(key)),
    keys: () => access(() => [...records.keys()]),
    remove: (key) => access(() => void records.delete(key)),
    close: async () => undefined,
    owner: () => access(() => records.get('owner')),
    setOwner: (owner) => access(() => void records.set('owner', owner), true),
    putAs: (owner, key, value) =>
      access(() => {
        if (records.get('owner') !== owner) return false;
        if (value === undefined) records.delete(key);
        else records.set(key, value);
        return true;
      }, value !== undefined),
  };
  const listeners = new Map<object, (message: TabMessage) => void>();

  async function openTab({ takeOver = false, resumes = true } = {}) {
    const events = { lost: vi.fn(), problem: vi.fn(), written: vi.fn() };
    const tabs = {
      listen: (listener) => void listeners.set(events, listener),
      tell: (message) =>
        void world.after(1, () => listeners.forEach((listener, tab) => tab !== events && listener(message))),
    };
    const claim = await claimParty({ database, tabs, world, lost: events.lost }, takeOver);
    const stores =
      claim === 'elsewhere' ? undefined : await openStores(claim, { database, world, ...events }, resumes);
    return { claim, ...events, ...stores, close: () => listeners.delete(events) };
  }
  async function settled<Value>(work: Promise<Value>): Promise<Value> {
    for (let turn = 0; turn < 5; turn++) {
      await new Promise(setImmediate);
      await world.pass(1000);
    }
    return work;
  }
  return { records, storage, openTab, settled, tab: (how = {}) => settled(openTab(how)) };
}

const OWNED = { owner: expect.any(String) };

describe('the party belongs', () => {
  test('to the first tab, for as long as that answers', async () => {
    const { tab } = profile();
    const first = await tab();
    expect([first.claim, (await tab()).claim]).toEqual([OWNED, 'elsewhere']);
    expect(first.lost).not.toHaveBeenCalled();
    first.close();
    expect((await tab()).claim).toEqual(OWNED);
  });

  test('to the tab that the host moves it to, and the other is told', async () => {
    const { tab } = profile();
    const [first, second] = [await tab(), await tab({ takeOver: true })];
    expect([first.lost.mock.calls.length, second.lost.mock.calls.length]).toEqual([1, 0]);
  });

  test('to exactly one of several tabs that start together', async () => {
    const { openTab, settled } = profile();
    const tabs = await settled(Promise.all([openTab(), openTab(), openTab()]));
    expect(tabs.filter(({ claim, lost }) => claim !== 'elsewhere' && !lost.mock.calls.length)).toHaveLength(
      1,
    );
  });

  test('no longer to a tab that slept through a take-over: its next save never ends, so it answers nobody', async () => {
    const { tab, records, settled } = profile();
    const sleeper = await tab();
    await sleeper.sessionStore.set('room', 'before');
    sleeper.close();
    await tab();
    const saved = vi.fn();
    void sleeper.sessionStore.set('room', 'after').then(saved);
    await settled(Promise.resolve());
    expect([saved.mock.calls, sleeper.lost.mock.calls.length]).toEqual([[], 1]);
    expect(records.get('session:room')).toBe('before');
  });
});

describe('records', () => {
  test('of the session outlive a reload, but not a new start; lasting ones outlive both', async () => {
    const { tab } = profile();
    let last = await tab();
    await Promise.all([last.sessionStore.set('room', 1), last.lastingStore.set('room', 2)]);
    for (const [resumes, session] of [
      [true, 1],
      [false, undefined],
    ]) {
      last.close();
      last = await tab({ resumes });
      expect([await last.sessionStore.get('room'), await last.lastingStore.get('room')]).toEqual([
        session,
        2,
      ]);
    }
  });

  test('are saved as they were when handed over', async () => {
    const { lastingStore } = await profile().tab();
    const room = { ballots: 1 };
    const saving = lastingStore.set('room', room);
    room.ballots++;
    expect([await saving, await lastingStore.get('room')]).toEqual([true, { ballots: 1 }]);
  });

  test('that no longer fit are reported, and stay readable until they are removed', async () => {
    const { tab, storage } = profile();
    const { lastingStore, problem } = await tab();
    await lastingStore.set('old', 1);
    storage.full = true;
    expect([await lastingStore.set('old', 2), await lastingStore.set('new', 3)]).toEqual([false, false]);
    expect([await lastingStore.get('old'), problem.mock.calls]).toEqual([2, [['full'], ['full']]]);
    expect(await lastingStore.keys()).toContain('new');
    await lastingStore.remove('old');
    expect(await lastingStore.get('old')).toBeUndefined();
  });

  test.each([
    ['cut', 'failing'],
    ['full', 'full'],
  ])(
    'that failed while storage was %s are saved once it works, and the warning ends',
    async (fault, warning) => {
      const { tab, storage, records, settled } = profile();
      const { lastingStore, problem } = await tab();
      await lastingStore.set('kept', 1);
      storage[fault] = true;
      for (const value of [1, 2]) await lastingStore.set('room', value);
      await settled(Promise.resolve());
      expect([problem.mock.lastCall, await lastingStore.get('kept')]).toEqual([[warning], 1]);
      storage[fault] = false;
      for (let wait = 0; wait < 2; wait++) await settled(Promise.resolve());
      expect([problem.mock.lastCall, records.get('room')]).toEqual([[undefined], 2]);
    },
  );

  test.each(['blocked', 'hangs'])('live in memory where the database %s', async (fault) => {
    const { tab, storage } = profile();
    storage[fault] = true;
    const { claim, lastingStore } = await tab();
    expect([claim, await lastingStore.set('key', 1)]).toEqual(['blocked', false]);
    expect([await lastingStore.get('key'), await lastingStore.keys()]).toEqual([1, ['key']]);
  });

  test('are hidden from a tab that cannot become the owner, but for past parties, which it may delete', async () => {
    const { tab, storage, records } = profile();
    const first = await tab();
    for (const key of ['identity', 'party:one']) await first.lastingStore.set(key, 'kept');
    first.close();
    storage.full = true;
    const { claim, lastingStore } = await tab();
    expect([claim, await lastingStore.keys()]).toEqual(['full', ['party:one']]);
    expect(await lastingStore.get('identity')).toBeUndefined();
    for (const key of ['identity', 'party:one']) await lastingStore.remove(key);
    expect([records.has('identity'), records.has('party:one')]).toEqual([true, false]);
  });
});
