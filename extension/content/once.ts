const running = ((globalThis as { showOfHands?: Map<string, object> }).showOfHands ??= new Map());

/** Makes a named object once per frame, shared by all our content scripts there. The page cannot see it. */
export function once<T extends object>(name: string, make: (forget: () => void) => T): T {
  if (!running.has(name))
    running.set(
      name,
      make(() => running.delete(name)),
    );
  return running.get(name) as T;
}

/** The object that `once` has made under this name, if any. */
export const madeOnce = <T extends object>(name: string): T | undefined => running.get(name) as T | undefined;
