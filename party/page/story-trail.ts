// Follows a story from one document to the next, since each new document knows nothing of those before it. The trail is
// kept in the room, because a page that hosts starts the party's script anew with each document.
import type { Page } from '../../shared/protocol/page';
import type { Room } from '../../shared/room/room';

/** True for a page with nothing on it. Our player reports one while a dropped story's frame loads its next page. */
const isBlank = ({ story, choice, step, playback, needsHost }: Page): boolean =>
  !(story || choice || step || playback || needsHost);

/** The address of the story's first document, once a link has led on to another. */
export const storyStart = ({ trail }: Room): string | undefined =>
  trail?.first === trail?.latest ? undefined : trail?.first;

/** True if this page is another film or story than the one before it. */
export function followTrail(room: Room, page: Page): boolean {
  const { trail } = room;
  const { address, referrer } = page;
  if (address === undefined || address === trail?.latest || isBlank(page)) return false;
  const isLinked = trail !== undefined && referrer === trail.latest;
  room.trail = { first: isLinked ? trail.first : address, latest: address };
  return !isLinked && trail !== undefined;
}
