// Where a shell runs in the page's own world, its timers and listeners pass through the same functions as the story's.

/** Whether the proxy that calls this was itself called by a script whose address starts with `ownScripts`. */
export function isOwnCall(ownScripts: string | undefined): boolean {
  if (!ownScripts) return false;
  // The stack's frames are: this function, our proxy, and the proxy's caller.
  const [, , caller] =
    new Error().stack?.match(/[a-z-]+:(\/\/|srcdoc|blank|null)[^\s)]*?(?=:\d+:\d+)/g) ?? [];
  return caller !== undefined && caller.startsWith(ownScripts) && caller.endsWith('.js');
}
