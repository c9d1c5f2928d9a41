/*
 * A showing is one playing of one title. Its rounds, its path and its recap belong to it; guests, rules and the code
 * belong to the party. `followShowing` is the one place that ends a showing and starts the next.
 */
import type { Page } from '../../protocol/page';
import { type Room, everyoneAt } from '../room';
import type { Showing, StoredRoom } from '../stored';
import { beginsAnother, isBetweenTitles, isBlank, isLedTo } from './boundary';

/** Stands for a showing's number in the rounds that are held between titles, such as a shelf's vote. */
export const NO_SHOWING = 0;
const TITLES_KEPT = 30;

/** Marks the last result as old, so that phones stop showing it. */
export function outdateResult({ last }: Room): void {
  if (last) last.isOld = true;
}

function endShowing(room: Room): void {
  // The next title could have a choice with the same wording, which must not get these ballots.
  room.shelved = null;
  if (room.page?.state !== 'ended') room.recapShown = false;
  // A shelf's vote has chosen the next title, so its result is still news.
  const latest = room.path.at(-1);
  if (latest?.showing !== NO_SHOWING || latest.round !== room.last?.result.round) outdateResult(room);
}

/** A showing that had no rounds leaves no trace, and its number is used again. */
function startShowing(room: Room, { title }: Page): Showing {
  const { number = 1, rounds = 0 } = room.showing ?? {};
  if (room.showing) endShowing(room);
  return { number: rounds > 0 ? number + 1 : number, title, titles: [], rounds: 0, closest: null };
}

function noteTitle(showing: Showing, page: Page): void {
  const { title } = page;
  const isFrameOfPlayer = showing.id !== undefined && page.showing === undefined;
  if (!showing.isTitleFixed && showing.rounds === 0 && !isFrameOfPlayer) showing.title = title;
  if (showing.titles.includes(title)) return;
  // The first few stay, because a reload or "Play again" leads back to them.
  if (showing.titles.push(title) > TITLES_KEPT) showing.titles.splice(TITLES_KEPT / 2, 1);
}

/** Notes what `beginsAnother` will need to know about this page when the next one comes. */
function notePage(showing: Showing, page: Page, now: number): void {
  const { address, state, story, choice, step, otherStep } = page;
  const offered = [choice, step, otherStep].flatMap((each) => each?.key ?? []);
  const hasMoved = showing.address !== undefined && address !== showing.address;
  if (state === 'ended') showing.mayBeOver = true;
  else if (page.showing !== undefined || story || offered.length > 0) showing.mayBeOver = undefined;
  // A video site changes its address first, and its title a moment later.
  else if (hasMoved && !isLedTo(showing, page, now)) showing.mayBeOver = true;
  if (hasMoved || (offered.length > 0 && !offered.includes(showing.click?.key ?? '')))
    showing.click = undefined;
  showing.id = page.showing ?? showing.id;
  showing.address = address;
  showing.loadedAt = page.loadedAt;
  showing.isInterrupted = undefined;
}

/** Call this with each report of the page, and with null when it has gone. */
export function followShowing(room: Room, page: Page | null, now: number): void {
  const { showing } = room;
  if (!page) {
    if (showing) showing.isInterrupted = true;
  } else if (isBetweenTitles(page)) {
    if (showing) showing.mayBeOver = true;
  } else if (page.showing !== undefined || page.state === 'ended' || !isBlank(page)) {
    room.showing = showing && !beginsAnother(showing, page, now) ? showing : startShowing(room, page);
    noteTitle(room.showing, page);
    notePage(room.showing, page, now);
  }
}

/** The showing that is on the screen. There is none between titles. */
export const showingOnScreen = ({ page, showing }: Room): Showing | undefined =>
  page && isBetweenTitles(page) ? undefined : showing;

/** The room has clicked the choice or step with this key. */
export function noteClick(room: Room, key: string, now: number): void {
  const showing = showingOnScreen(room);
  if (!showing) return;
  showing.click = { key, at: now };
  showing.isTitleFixed = true;
}

/** Makes a room that a released version saved a party of one showing. */
export function adoptReleasedRounds(room: StoredRoom): void {
  if (room.showing || room.path.every(({ showing }) => showing !== undefined)) return;
  const { title, rounds, closest, trail } = room;
  const number = 1;
  room.showing = {
    number,
    title,
    titles: [title],
    rounds,
    closest,
    address: trail?.latest,
  };
  room.roundsRecorded = rounds;
  room.path = room.path.map((entry) => ({ ...entry, showing: number, title }));
  for (const guest of everyoneAt(room)) guest.inShowing = { number, won: guest.won, voted: guest.voted };
}
