const running = ((globalThis as { showOfHands?: Map<string, object> }).showOfHands ??= new Map());

/** One of a thing for each frame, however many scripts are injected into it. The page cannot see this world's globals. */
export function once<T extends object>(name: string, make: (forget: () => void) => T): T {
  if (!running.has(name))
    running.set(
      name,
      make(() => running.delete(name)),
    );
  return running.get(name) as T;
}

/** The one that another script has made, if it has. */
export const madeOnce = <T extends object>(name: string): T | undefined => running.get(name) as T | undefined;
