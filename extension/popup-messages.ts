import type { ChatModes } from '../shared/audience/chat-modes';
import type { ChatState } from '../shared/audience/twitch';
import type { Invitation } from '../shared/page-link';
import type { Live, RosterEntry, View } from '../shared/protocol/down';
import type { Command } from '../shared/protocol/up';
import type { SiteState } from '../shared/transport/site';
import type { AudienceSettings } from './records/audience';

export const POPUP_PORT = 'popup';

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
  chatModes: ChatModes;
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
