// The little of Chrome's extension API that the worker's shell uses for storage, tabs and ports.
import { vi } from 'vitest';

function storageArea() {
  const held = new Map<string, string>();
  const entries = () => Object.fromEntries([...held].map(([key, json]) => [key, JSON.parse(json)]));
  return {
    get: async () => entries(),
    set: async (items: object) =>
      Object.entries(items).forEach(([key, value]) => held.set(key, JSON.stringify(value))),
    remove: async (key: string) => void held.delete(key),
  };
}

/** `listening` holds `TAB:FRAME` for each frame that has a content script, and `told` what those were sent. */
export function fakeChrome(...listening: string[]) {
  const told: [string, unknown][] = [];
  vi.stubGlobal('chrome', {
    storage: { local: storageArea(), session: storageArea() },
    scripting: { executeScript: async () => [] },
    tabs: {
      async sendMessage(tab: number, message: unknown, { frameId }: { frameId: number }) {
        if (!listening.includes(`${tab}:${frameId}`)) throw new Error('Receiving end does not exist.');
        return told.push([`${tab}:${frameId}`, message]);
      },
    },
  });
  return told;
}

export function portFrom(tab: number, frameId = 0) {
  const posted: unknown[] = [];
  return {
    posted,
    sender: { tab: { id: tab }, frameId },
    postMessage: (message: unknown) => posted.push(message),
  };
}
