// A video or a picture sends its host's cookies unless it is loaded anonymously, which only a host with CORS allows.
// The host of a list does, or the list could not have been read.

const folders = new Set<string>();

export function loadAnonymouslyBeside(list: string): void {
  folders.add(new URL('.', list).href);
}

/** The `crossOrigin` for an element that loads this address. */
export const crossOriginOf = (address = ''): 'anonymous' | null =>
  [...folders].some((folder) => address.startsWith(folder)) ? 'anonymous' : null;
