/** The URL, or undefined if the address is not one. `URL.parse` and `URL.canParse` are newer than the browsers that we admit. */
export function parseUrl(address: string, base?: string | URL): URL | undefined {
  try {
    return new URL(address, base);
  } catch {
    return undefined;
  }
}
