// Where a shell runs in the page's own world, its timers and listeners pass through the same functions as the story's.
const addressesInStack = (): string[] =>
  new Error().stack?.match(/[a-z-]+:(\/\/|srcdoc|blank)[^\s)]*?(?=:\d+:\d+)/g) ?? [];
const folderOf = (address: string): string => address.replace(/\/[^/]*$/, '/');

/** Whether the function that is running was called by a script from where this one was loaded. */
export function isOwnCall(): boolean {
  // This file's two functions, the one that asks, and then its caller.
  const [own, , , caller] = addressesInStack();
  return (
    own !== undefined && caller !== undefined && caller.startsWith(folderOf(own)) && caller.endsWith('.js')
  );
}
