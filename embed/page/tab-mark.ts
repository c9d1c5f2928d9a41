// A tab remembers that it is hosting, so that its party goes on after a reload, and on the story's next page.

const keyFor = (site: string): string => `show-of-hands:hosting:${site}`;

export const ownFolder = (): string => location.pathname.replace(/[^/]*$/, '');

/** The folder of the party that this tab was hosting, if this page lies within it. */
export function markedFolder(site: string): string | undefined {
  try {
    const folder = sessionStorage.getItem(keyFor(site));
    return folder && location.pathname.startsWith(folder) ? folder : undefined;
  } catch {
    return undefined;
  }
}

/** Without a folder, the mark is removed. */
export function markTab(site: string, folder?: string): void {
  try {
    if (folder) sessionStorage.setItem(keyFor(site), folder);
    else sessionStorage.removeItem(keyFor(site));
  } catch {
    // Storage is blocked or full. The worker finds the same, and warns the host.
  }
}
