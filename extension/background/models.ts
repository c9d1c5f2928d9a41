// What the page, the overlay and the popup are told, derived from the party.
import type { ChatModes } from '../../shared/audience/chat-modes';
import { MAX_OPTIONS } from '../../shared/limits';
import { canAsk } from '../../shared/room/commands';
import { hasCompany, hasVoters, membersOf } from '../../shared/room/presence';
import type { Room } from '../../shared/room/room';
import { liveOf, rosterOf, viewOf } from '../../shared/room/view';
import { whyHostIsNeeded } from '../../ui/needs-host';
import { t } from '../../ui/words/host';
import { screenWords } from '../../ui/words/screen';
import { chatProblems, connectionProblem } from '../connection-words';
import type { Orders, Overlay } from '../../shared/page-link';
import type { WorkerToPopup } from '../popup-messages';
import { invitationTo } from './invitation';
import type { Party } from './party';
import type { PlayerTabs } from './player-tabs';

function awaitedIn(room: Room): string | null | undefined {
  const { round, last } = room;
  if (round) return hasVoters(room) ? round.key : undefined;
  return last?.result.winner ? last.key : undefined;
}

export function ordersOf({ room, session }: Party): Orders {
  const company = session !== undefined && hasCompany(room);
  const leftToThePage =
    !room.round && room.last?.key === room.page?.choice?.key && room.last?.result.winner === null;
  return {
    active: session !== undefined,
    guard: company && !leftToThePage,
    hold: session !== undefined && hasVoters(room) && room.round?.holdsVideo === true,
    awaited: (session && awaitedIn(room)) ?? undefined,
    voteOnLinks: room.settings.voteOnLinks,
  };
}

function callForHost({ page }: Room): string | null {
  if (!page?.tooMany) return page?.needsHost ? whyHostIsNeeded(page.needsHost) : null;
  return screenWords.t('tooManyOptions', { count: page.tooMany, most: MAX_OPTIONS });
}

function inviteSize(room: Room, attended: boolean): NonNullable<Overlay['invite']>['size'] | undefined {
  const { page, round, settings } = room;
  if (room.ended || settings.hideCode || settings.locked || page?.state === 'ended') return undefined;
  if (page?.state === 'lobby' && !round) return 'large';
  if (attended && round && (round.pace !== 'waits' || round.timer)) return undefined;
  if (page?.playback === 'paused' && !round) return 'small';
  if (attended && room.rounds > 0) return undefined;
  return page?.playback === 'playing' ? 'brief' : 'small';
}

/** A streamer may want a mode on, so after the first round only the one that stops every vote stays on the screen. */
function chatNotice({ rounds }: Room, modes: ChatModes): string | null {
  return rounds === 0 || modes['emote-only'] ? (chatProblems(modes)[0] ?? null) : null;
}

export function overlayOf({ room, session, site, audience }: Party, now: number): Overlay | null {
  const attended = membersOf(room).length > 0 || room.sources !== undefined;
  const view = viewOf(room);
  if (!session && room.ended !== 'host') return null;
  const problem = session ? connectionProblem(session.transport.state, site) : null;
  const size = view.recap ? undefined : inviteSize(room, attended);
  const round = attended || view.round?.asked ? view.round : null;
  return {
    invite: size ? { size, invitation: problem ? null : invitationTo(session), problem } : null,
    notice: attended
      ? (callForHost(room) ?? (size ? null : problem) ?? chatNotice(room, audience.state.chatModes))
      : null,
    story: room.page?.story !== undefined,
    round: round && { ...round, options: round.options.map(({ label }) => ({ label })) },
    hotSeat: view.hotSeat?.name ?? null,
    live: liveOf(room, now),
    last: attended && session ? view.last : null,
    recap: view.recap,
  };
}

export function popupOf(party: Party, tabs: PlayerTabs, now: number): WorkerToPopup {
  const { room, session, site } = party;
  const connection = session?.transport.state ?? 'offline';
  const notices = [
    session && connectionProblem(connection, site),
    callForHost(room),
    ...chatProblems(party.audience.state.chatModes),
    party.historyFull && t('historyFull'),
  ];
  return {
    running: session !== undefined,
    site,
    connection,
    transport: session?.transport.config?.transport.type,
    invitation: invitationTo(session),
    view: viewOf(room),
    live: liveOf(room, now),
    roster: rosterOf(room),
    cohost: room.cohost,
    canAsk: canAsk(room),
    audience: party.audience.state,
    partyTab: tabs.frame?.tab,
    playerTabs: tabs.tabs,
    notices: notices.filter((notice) => typeof notice === 'string'),
  };
}
