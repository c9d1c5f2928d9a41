// Redirects the requests that a dropped story's scripts make, from the site to the dropped files.
import { parseUrl } from '../../shared/url';
import type { StoryFiles } from './files';

const FOLDER = new URL('.', location.href).href;

/** The path from the story's folder, for an address that the story gave relative to its page. */
function ownPath(address: string | URL): string | undefined {
  const url = parseUrl(String(address), FOLDER);
  if (url?.origin !== new URL(FOLDER).origin || url.pathname === location.pathname) return undefined;
  return url.href.startsWith(FOLDER) ? url.href.slice(FOLDER.length) : `..${url.pathname}`;
}

/** `missing` is told of each file that the story asks for in vain. */
export function answerRequests(files: StoryFiles, missing: (path: string) => void): void {
  function dropped<Address extends string | URL>(address: Address): Address | string {
    const path = ownPath(address);
    const found = path && (files.addressOf(String(address)) ?? files.addressOf(path));
    if (path && !found) missing(path);
    return found || address;
  }

  const { fetch: realFetch } = window;
  window.fetch = (input, init) => realFetch(input instanceof Request ? input : dropped(input), init);
  XMLHttpRequest.prototype.open = new Proxy(XMLHttpRequest.prototype.open, {
    apply: (open, request, [method, address, ...rest]) =>
      Reflect.apply(open, request, [method, dropped(address), ...rest]),
  });
  window.Audio = new Proxy(Audio, { construct: (Real, [address]) => new Real(address && dropped(address)) });
  for (const { prototype } of [HTMLImageElement, HTMLMediaElement, HTMLSourceElement, HTMLScriptElement]) {
    const real = Object.getOwnPropertyDescriptor(prototype, 'src');
    Object.defineProperty(prototype, 'src', {
      ...real,
      set(address: string) {
        real?.set?.call(this, dropped(address));
      },
    });
  }

  // An address set through `innerHTML` or `setAttribute` cannot be intercepted. It is replaced once it fails to load.
  addEventListener(
    'error',
    ({ target }) => {
      const name = target instanceof HTMLLinkElement ? 'href' : 'src';
      const address = target instanceof Element ? target.getAttribute(name) : null;
      const found = address && dropped(address);
      if (!found || found === address || !(target instanceof Element)) return;
      target.setAttribute(name, found);
      if (target.parentElement instanceof HTMLMediaElement) target.parentElement.load();
    },
    true,
  );
}
