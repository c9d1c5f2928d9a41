// A published page is the player with one more tag, which names the list that lies beside it.
import { readList } from '../../stories/published/list';
import { parseSite } from '../../shared/transport/config';

const named = document.querySelector<HTMLMetaElement>('meta[name="show-of-hands:list"]')?.content;

/** The address of this page's own list. Undefined for the player on a site. */
export const ownList = named ? new URL(named, location.href).href : undefined;

/** The site that a list names for parties. A script is loaded from it, so only the page's own list may be asked. */
export async function siteNamedBy(address: string): Promise<string | undefined> {
  const list = readList(await (await fetch(address, { cache: 'no-cache' })).text());
  return typeof list === 'object' && list.site ? parseSite(list.site) : undefined;
}

/** What a published page calls itself, which is known before its list has loaded. */
export const ownTitle = document.querySelector<HTMLMetaElement>('meta[property="og:title"]')?.content;
