// Follows a story from one document to the next, since each new document knows nothing of those before it. The trail is
// kept in the room, because a page that hosts starts the party's script anew with each document.
import type { Page } from '../../shared/protocol/page';
import type { Room } from '../../shared/room/room';
import { isBlank } from '../../shared/room/showing/boundary';

/** The address of the story's first document, once a link has led on to another. */
export const storyStart = ({ trail }: Room): string | undefined =>
  trail?.first === trail?.latest ? undefined : trail?.first;

/** Adds the page to the trail. True if it has a new address to which no link of the last page led. */
export function followTrail(room: Room, page: Page): boolean {
  const { trail } = room;
  const { address, referrer } = page;
  if (address === undefined || address === trail?.latest || isBlank(page)) return false;
  const isLinked = trail !== undefined && referrer === trail.latest;
  room.trail = { first: isLinked ? trail.first : address, latest: address };
  return !isLinked && trail !== undefined;
}
