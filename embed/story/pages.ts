// Links between the pages of a dropped story. No server has its pages, so a link to one loads this frame anew, with
// the page's path in its address. What the story has stored travels in the frame's name, which outlasts the load.
import type { StoryFiles } from './files';

const PAGE = 'show-of-hands-page';

interface Carried {
  referrer?: string;
  localStorage?: Record<string, string>;
  sessionStorage?: Record<string, string>;
}

/** The path of the page that a link has led to. Empty for the story's first. */
export const wantedPage = (): string => new URLSearchParams(location.search).get(PAGE) ?? '';

/** Call this once the story has its storage. Returns the address of the page that linked here, if one did. */
export function restoreCarried(): string | undefined {
  try {
    const carried: Carried = JSON.parse(window.name);
    Object.assign(localStorage, carried.localStorage);
    Object.assign(sessionStorage, carried.sessionStorage);
    return carried.referrer;
  } catch {
    return undefined;
  } finally {
    window.name = '';
  }
}

export function followLinks(files: StoryFiles): void {
  addEventListener('click', (event) => {
    const href = (event.target as Element).closest?.('a[href], area[href]')?.getAttribute('href') ?? '';
    const path = event.defaultPrevented || /^(#|$)/.test(href) ? undefined : files.pagePathOf(href);
    if (!path) return;
    event.preventDefault();
    const carried: Carried = {
      referrer: document.URL.replace(/#.*/, ''),
      localStorage: { ...localStorage },
      sessionStorage: { ...sessionStorage },
    };
    window.name = JSON.stringify(carried);
    const address = new URL(href, location.href);
    address.pathname = location.pathname;
    address.searchParams.set(PAGE, path);
    location.assign(address);
  });
}
