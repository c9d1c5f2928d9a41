// The links that reach the player: in its own address, typed, pasted or dropped.
import { isLink } from '../../stories/links/web';
import { LIST_NAME } from '../../stories/published/list';
import { wantsParty } from '../party';
import { ownList } from '../published/own-list';
import type { FirstTitle } from '../showing/programme';

/** The list of the titles that come with the site. */
export const starterShelf = (): string => new URL(`/play/${LIST_NAME}`, location.href).href;

/** What the page's address asks for. A party that names nothing opens on the starter shelf. */
export function firstTitle(): FirstTitle {
  // A published page that was opened from disk can fetch nothing, and its lobby says so.
  if (ownList) return location.protocol === 'file:' ? {} : { link: ownList };
  const query = new URLSearchParams(location.search);
  const [token, link] = ['folder', 'open'].map((name) => query.get(name) || undefined);
  const wantsDemo = query.has('demo');
  const wantsShelf = !token && !link && !wantsDemo && (query.has('shelf') || wantsParty());
  return { token, link, wantsDemo, shelf: wantsShelf ? starterShelf() : undefined };
}

/** The link that was dropped or pasted, if that is what it was. */
export function linkIn(transfer: DataTransfer | null): string | undefined {
  const text = transfer?.getData('text/uri-list') || transfer?.getData('text/plain') || '';
  return text
    .split('\n')
    .map((line) => line.trim())
    .find(isLink);
}

/** People leave out the "https://" when they type. */
export const asLink = (typed: string): string => (typed.includes('://') ? typed : `https://${typed}`);
