import type { ListedStore } from '../../party/ports';

function extensionStore(area: 'local' | 'session'): ListedStore {
  return {
    get: async (key) => (await chrome.storage[area].get(key))[key],
    set: (key, value) =>
      chrome.storage[area].set({ [key]: value }).then(
        () => true,
        () => false,
      ),
    keys: async () => Object.keys(await chrome.storage[area].get(null)),
    remove: (key) => chrome.storage[area].remove(key).catch(() => undefined),
  };
}

/** Survives a restart of the browser. */
export const lastingStore = extensionStore('local');
/** Survives a restart of the worker but not of the browser, and is faster. */
export const sessionStore = extensionStore('session');

export function onLastingChangeWhere(matches: (key: string) => boolean, listener: () => void): void {
  chrome.storage.local.onChanged.addListener((changes) => {
    if (Object.keys(changes).some(matches)) listener();
  });
}

export function onLastingChange(record: { key: string }, listener: () => void): void {
  onLastingChangeWhere((key) => key === record.key, listener);
}
