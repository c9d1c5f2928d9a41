// Messages inside the extension, named by direction. The worker validates whatever a content script sends.
import type { ChatState } from '../shared/audience/twitch';
import type { Live, Recap, Result, RosterEntry, RoundView, View } from '../shared/protocol/down';
import type { Page } from '../shared/protocol/page';
import type { Command } from '../shared/protocol/up';
import type { Effect } from '../shared/room/room';
import type { SiteState } from '../shared/transport/site';
import type { Words as PartyWords } from '../ui/words/party/en';
import type { Words as ScreenWords } from '../ui/words/screen/en';
import type { Language } from '../ui/words/vocabulary';
import type { AudienceSettings } from './records/audience';
import type { Lesson } from './records/taught';

export const PLAYER_PORT = 'player';
export const POPUP_PORT = 'popup';

/** Over the port of a frame that holds a player. `fresh` marks a document's first report. */
export interface PlayerToWorker {
  page: Page;
  fresh: boolean;
}

export interface Orders {
  /** A party is running, so the frame should reconnect if the worker is stopped. */
  active: boolean;
  guard: boolean;
  hold: boolean;
  /** The key of a choice that must not run out before it has had its click. */
  awaited?: string;
  /** A story's lone link is put to a vote. */
  voteOnLinks?: boolean;
}

export type PageEffect = Extract<Effect, { type: 'click' | 'step' | 'scroll' | 'playback' }>;
export type WorkerToPlayer = PageEffect | ({ type: 'orders' } & Orders);

/** One-off, from any frame. */
export type ContentToWorker =
  | { type: 'get-words'; language: Exclude<Language, 'en'> }
  | { type: 'get-taught' }
  | ({ type: 'taught' } & Lesson);

export interface ContentWords {
  party: PartyWords;
  screen: ScreenWords;
}

/** One-off, to any frame. */
export type WorkerToContent =
  | { type: 'overlay'; overlay: Overlay | null }
  | Extract<Effect, { type: 'react' }>
  | { type: 'report' }
  | { type: 'taught-changed' }
  | { type: 'revoked'; patterns: string[] };

export interface Qr {
  size: number;
  /** An SVG path on a grid of `size` modules. */
  path: string;
}

export interface Invitation {
  code: string;
  site: string;
  link: string;
  qr: Qr;
}

export interface Overlay {
  /** `brief` goes away by itself. `invitation` is null while phones could not join. */
  invite: { size: 'large' | 'small' | 'brief'; invitation: Invitation | null; problem: string | null } | null;
  notice: string | null;
  /** The page is read, so its text must not be covered. */
  story: boolean;
  round: RoundView | null;
  hotSeat: string | null;
  live: Live;
  last: Result | null;
  recap: Recap | null;
}

export type PopupToWorker =
  | { type: 'command'; command: Command }
  | { type: 'appoint'; guest: string | null }
  | { type: 'ask'; question: string; options: string[]; tab: number | undefined }
  | { type: 'audience'; change: Partial<AudienceSettings> }
  | { type: 'start' }
  | { type: 'use-tab'; tab: number }
  | { type: 'teach'; tab: number };

export interface AudienceState extends Pick<AudienceSettings, 'counts' | 'delaySeconds' | 'number'> {
  channel: string | null;
  chat: ChatState | undefined;
  sms: boolean;
  /** The address for Twilio, where the site takes text messages. */
  webhook: string | null;
}

export interface WorkerToPopup {
  running: boolean;
  site: string;
  connection: SiteState;
  transport: 'relay' | 'pubnub' | undefined;
  invitation: Invitation | null;
  view: View;
  live: Live;
  roster: RosterEntry[];
  cohost: string | null;
  canAsk: boolean;
  audience: AudienceState;
  partyTab: number | undefined;
  playerTabs: number[];
  notices: string[];
}
