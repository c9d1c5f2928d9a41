// The host's controls: what they show, and what they can ask for.
import type { Invitation } from '../../shared/page-link/messages';
import type { Live, RosterEntry, View } from '../../shared/protocol/down';
import type { Command } from '../../shared/protocol/up';
import { appointCohost, ask, canAsk, command } from '../../shared/room/commands';
import { liveOf, rosterOf, viewOf } from '../../shared/room/view';
import type { SiteState } from '../../shared/transport/site';
import { t } from '../../ui/words/host';
import type { AudienceState } from '../audience';
import { invitationTo } from './invitation';
import type { Party } from '../party';
import { callForHost, chatProblems, connectionProblem } from './problem-words';
import type { AudienceSettings } from '../records/audience-settings';

export interface Controls {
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
  notices: string[];
}

export type HostAction =
  | { type: 'start' }
  | { type: 'command'; command: Command }
  | { type: 'appoint'; guest: string | null }
  | { type: 'ask'; question: string; options: string[] }
  | { type: 'audience'; change: Partial<AudienceSettings> };

export function controlsOf(party: Party, now: number): Controls {
  const { room, hosted, site } = party;
  const connection = hosted?.link.state ?? 'offline';
  const audience = party.audience.state;
  const notices = [
    hosted && connectionProblem(connection, site),
    callForHost(room),
    ...chatProblems(audience.chatModes),
    party.historyFull && t('historyFull'),
  ];
  return {
    running: hosted !== undefined,
    site,
    connection,
    transport: hosted?.link.config?.transport.type,
    invitation: invitationTo(hosted),
    view: viewOf(room),
    live: liveOf(room, now),
    roster: rosterOf(room),
    cohost: room.cohost,
    canAsk: canAsk(room),
    audience,
    notices: notices.filter((notice) => typeof notice === 'string'),
  };
}

export function perform(party: Party, action: HostAction): void {
  switch (action.type) {
    case 'start':
      return party.start();
    case 'command':
      return party.apply((room, context) => command(room, action.command, context));
    case 'appoint':
      return party.apply((room) => appointCohost(room, action.guest));
    case 'ask':
      return party.apply((room, context) => ask(room, action.question, action.options, context));
    case 'audience':
      return party.audience.change(action.change);
  }
}
