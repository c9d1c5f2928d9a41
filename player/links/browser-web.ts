// How a browser fetches a link. It hides why a request failed, so the cause is worked out here.
import { contentTypeOf } from '../../stories/files/content-types';
import { failure, type Cause } from '../../stories/links/failure';
import { counting, type Web } from '../../stories/links/web';
import { blobOf, mayFit } from '../files/blobs';
import { fromFile } from '../files/sources';

/** The page that the player is on. A published page has no served folder, and may lie under any path. */
export interface Page {
  origin: string;
  isPublished: boolean;
}

/** Cookies go to the page's own site only, which may be behind a login. */
const PRIVATELY = { credentials: 'same-origin', referrerPolicy: 'no-referrer' } as const;

const isLoopback = ({ hostname }: URL): boolean => /^((.+\.)?localhost|127\.[\d.]+|\[::1\])$/.test(hostname);

async function whyUnanswered(url: URL, page: Page, signal: AbortSignal): Promise<Cause> {
  if (page.origin.startsWith('https:') && url.protocol === 'http:' && !isLoopback(url)) return 'linkMixed';
  // Any server may be asked this way. Its answer cannot be read, but shows that it is there.
  const answer = await fetch(url, { ...PRIVATELY, method: 'HEAD', mode: 'no-cors', signal }).catch(
    () => undefined,
  );
  if (answer) return 'linkRefused';
  return globalThis.navigator?.onLine === false ? 'linkOffline' : 'linkUnreachable';
}

/** The served folder is reached only by its own address, and another site may not redirect to this one's files. */
function isBarred(asked: URL, reached: URL, { origin, isPublished }: Page): boolean {
  if (reached.origin !== origin) return false;
  return asked.origin !== origin || (!isPublished && reached.pathname.startsWith('/folder/'));
}

/** What it has kept is released by `signal`. */
export function browserWeb(page: Page, signal: AbortSignal, onProgress: Web['onProgress']): Web {
  return {
    signal,
    onProgress,
    async send(address, init) {
      const url = new URL(address);
      if (isBarred(url, url, page)) throw failure('linkBarred', address);
      const response = await fetch(url, { ...init, ...PRIVATELY }).catch(async () => {
        throw failure(await whyUnanswered(url, page, init.signal), address);
      });
      if (isBarred(url, new URL(response.url || url), page)) throw failure('linkBarred', address);
      return response;
    },
    async keep(path, chunks) {
      const noRoom = failure('linkNoRoom', '', path);
      const blob = await blobOf(
        counting(chunks, (bytes) => {
          if (!mayFit(bytes)) throw noRoom;
        }),
      );
      if (!blob) throw noRoom;
      signal.throwIfAborted();
      // The type comes from the name, never from the host, so that no download can become a page of this site.
      const kept = fromFile(new File([blob], path, { type: contentTypeOf(path) }), path);
      signal.addEventListener('abort', () => URL.revokeObjectURL(kept.url()));
      return kept;
    },
  };
}
