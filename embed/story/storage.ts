// In a sandbox, touching storage or cookies throws, and many stories do not survive that. So they get stand-ins,
// which keep their contents in memory until a reload.

function memoryStorage(): Storage {
  const items: Record<string, string> = Object.create(null);
  const methods: Storage = {
    get length() {
      return Object.keys(items).length;
    },
    key: (index) => Object.keys(items)[index] ?? null,
    getItem: (key) => items[key] ?? null,
    setItem: (key, value) => void (items[key] = String(value)),
    removeItem: (key) => void Reflect.deleteProperty(items, key),
    clear: () => Object.keys(items).forEach((key) => methods.removeItem(key)),
  };
  // A storage's items are also its properties.
  return new Proxy(items, {
    get: (_, key: string) => (key in methods ? methods[key] : items[key]),
    set: (_, key, value) => Reflect.set(items, key, String(value)),
  }) as unknown as Storage;
}

export function supplyStorage(): void {
  for (const name of ['localStorage', 'sessionStorage'])
    Object.defineProperty(window, name, { value: memoryStorage(), configurable: true });
  // Libraries that prefer IndexedDB fall back to local storage where there is none.
  Object.defineProperty(window, 'indexedDB', { value: undefined, configurable: true });
  Object.defineProperty(document, 'cookie', { get: () => '', set: () => undefined, configurable: true });
}
