// Tells whether a page belongs to the current showing or begins another. Nothing here changes the room.
import type { Page } from '../../protocol/page';
import { parseUrl } from '../../url';
import type { Showing } from '../stored';

/** A page that comes this soon after the room's click is taken to be where the click led. */
const CLICK_LEADS_MS = 20_000;

/** A lobby that names no showing: a shelf, or a player with nothing open. */
export const isBetweenTitles = ({ state, showing }: Page): boolean =>
  state === 'lobby' && showing === undefined;

/** True for a page with nothing on it. Our player reports one while a dropped story's frame loads its next page. */
export const isBlank = ({ story, choice, step, playback, needsHost }: Page): boolean =>
  !(story || choice || step || playback || needsHost);

const partOf = (address: string | undefined, part: 'origin' | 'pathname'): string | undefined =>
  parseUrl(address ?? '')?.[part];

const hasOtherPath = (showing: Showing, page: Page): boolean =>
  partOf(page.address, 'pathname') !== partOf(showing.address, 'pathname');

function isSameDocument(showing: Showing, page: Page): boolean {
  if (page.loadedAt !== undefined) return page.loadedAt === showing.loadedAt;
  return !showing.isInterrupted && !hasOtherPath(showing, page);
}

/** True if a link in the showing, or the room's own click, led to this page. */
export function isLedTo(showing: Showing, page: Page, now: number): boolean {
  const { address, click, isInterrupted = false, mayBeOver } = showing;
  if (mayBeOver) return false;
  const isClicked = click !== undefined && now - click.at < CLICK_LEADS_MS;
  if (isSameDocument(showing, page)) return isClicked;
  // A page that replaces another with no gap is in another tab, which no click of ours opened.
  return (isClicked && isInterrupted) || (address !== undefined && page.referrer === address);
}

/** The first rule that applies decides. */
export function beginsAnother(showing: Showing, page: Page, now: number): boolean {
  const { id, address, isInterrupted = false, mayBeOver = false } = showing;
  const isKnownTitle = showing.titles.includes(page.title);
  // A player that names its showings is believed, except that a reload gives the same title a new id.
  if (page.showing !== undefined) return page.showing !== id && !(isInterrupted && isKnownTitle);
  if (address !== undefined && partOf(page.address, 'origin') !== partOf(address, 'origin')) return true;
  // Such a player shows a web story in a frame, which reports for itself and has no id.
  if (id !== undefined && !isInterrupted && !mayBeOver) return false;

  const isSame = isSameDocument(showing, page);
  // A story may change its title and its address at every passage, and a film at its ending.
  if (isSame && (page.story || page.state === 'ended')) return false;
  if (isLedTo(showing, page, now)) return false;
  // Some sites give all their films one title, so there a film is known by its address.
  if (isKnownTitle) return !page.story && isInterrupted && hasOtherPath(showing, page);
  return !isSame || mayBeOver || page.address !== address;
}
