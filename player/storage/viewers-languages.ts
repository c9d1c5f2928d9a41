/** The languages to prefer: the one saved in the settings, if any, and then the browser's. */
export const viewersLanguages = (remembered = ''): string[] =>
  [remembered, ...(globalThis.navigator?.languages ?? [])].filter(Boolean);
