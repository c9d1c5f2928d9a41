import { type Ref, onMounted, ref } from 'vue';
import { parseUrl } from '../../shared/url';
import { isDefaultSite, patternFor } from '../content-scripts';

export interface SiteAccess {
  origin: string;
  /** A player from another site, shown inside the page. */
  embedded: boolean;
  state: 'default' | 'allowed' | 'off';
}

/** Runs in the page, and lists its frames' addresses. Small frames are left out as adverts and trackers. */
function largeFrames(): string[] {
  return [...document.querySelectorAll('iframe')]
    .filter((frame) => frame.offsetWidth >= 300 && frame.offsetHeight >= 150)
    .map((frame) => frame.src);
}

async function accessTo(address: string, embedded: boolean): Promise<SiteAccess> {
  const { origin } = new URL(address);
  if (isDefaultSite(address)) return { origin, embedded, state: 'default' };
  const allowed = await chrome.permissions.contains({ origins: [patternFor(origin)] });
  return { origin, embedded, state: allowed ? 'allowed' : 'off' };
}

/** The tab's site, then the sites of its large frames, and whether the extension may run on each. */
export function useSiteAccess(
  tab: number,
  address: string | undefined,
): { sites: Ref<SiteAccess[]>; toggle(site: SiteAccess): Promise<void> } {
  const sites = ref<SiteAccess[]>([]);

  async function load(): Promise<void> {
    if (!address?.startsWith('http')) return;
    const [top] = await chrome.scripting
      .executeScript({ target: { tabId: tab }, func: largeFrames })
      .catch(() => []);
    const frames = (top?.result ?? []).filter((frame) => /^https?:\/\//.test(frame) && parseUrl(frame));
    const found = await Promise.all([address, ...frames].map((each, index) => accessTo(each, index > 0)));
    sites.value = found.filter(
      (site, index) => found.findIndex(({ origin }) => origin === site.origin) === index,
    );
  }

  // Chrome's prompt may close the popup, so the worker does the rest when it hears of the change.
  async function toggle({ origin, state }: SiteAccess): Promise<void> {
    const origins = [patternFor(origin)];
    await (
      state === 'off' ? chrome.permissions.request({ origins }) : chrome.permissions.remove({ origins })
    ).catch(() => false);
    await load();
  }

  onMounted(load);
  return { sites, toggle };
}
