// Which of the app's two pages the address asks for. A router library would be a ninth of a phone's first load.
import { shallowRef } from 'vue';
import { parseCode } from '../shared/code';

/** A party's page, or else the join page with what should stand in its field. */
type Route = { code: string } | { typed: string };

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** An address that names no party is corrected to that of the join page. */
function readAddress(): Route {
  const { pathname, search } = location;
  if (pathname === '/') return { typed: new URLSearchParams(search).get('code') ?? '' };
  const typed = decoded(/^\/remote\/([^/]+)\/?$/i.exec(pathname)?.[1] ?? '');
  const code = parseCode(typed);
  if (code) return { code };
  history.replaceState(history.state, '', typed ? `/?${new URLSearchParams({ code: typed })}` : `/${search}`);
  return readAddress();
}

export const route = shallowRef(readAddress());

/** Without loading the page again, which needs the network and would forget a key that could not be stored. */
export function goTo(path: string): void {
  history.pushState(null, '', path);
  route.value = readAddress();
}

addEventListener('popstate', () => (route.value = readAddress()));
