// What the overlay shows, derived from the party.
import type { ChatModes } from '../../shared/audience/chat-modes';
import type { Overlay } from '../../shared/page-link/messages';
import { waitingCount } from '../../shared/room/approval';
import { membersOf } from '../../shared/room/presence';
import type { Room } from '../../shared/room/room';
import { liveOf, viewOf } from '../../shared/room/view';
import { invitationTo } from './invitation';
import type { Party } from '../party';
import { callForHost, chatProblems, connectionProblem } from './problem-words';

function inviteSize(room: Room, attended: boolean): NonNullable<Overlay['invite']>['size'] | undefined {
  const { page, round, settings } = room;
  if (room.ended || settings.hideCode || settings.locked || page?.state === 'ended') return undefined;
  if (page?.state === 'lobby' && !round) return 'large';
  if (attended && round && (round.pace !== 'waits' || round.timer)) return undefined;
  if (page?.playback === 'paused' && !round) return 'small';
  if (attended && room.rounds > 0) return undefined;
  return page?.playback === 'playing' ? 'brief' : 'small';
}

/** Warns of chat modes before the first round. After it only emote-only, which stops every vote, is shown: the others may be deliberate. */
function chatNotice({ rounds }: Room, modes: ChatModes): string | null {
  return rounds === 0 || modes['emote-only'] ? (chatProblems(modes)[0] ?? null) : null;
}

export function overlayOf({ room, hosted, site, audience }: Party, now: number): Overlay | null {
  const attended = membersOf(room).length > 0 || room.sources !== undefined;
  const view = viewOf(room);
  if (!hosted && room.ended !== 'host') return null;
  const problem = hosted ? connectionProblem(hosted.link.state, site) : null;
  const size = view.recap ? undefined : inviteSize(room, attended);
  const round = attended || view.round?.asked ? view.round : null;
  return {
    invite: size ? { size, invitation: problem ? null : invitationTo(hosted), problem } : null,
    // An unreadable page is reported even to an empty room, so that the host knows before inviting anyone.
    notice:
      attended || view.needsHost === 'unreadable'
        ? (callForHost(room) ?? (size ? null : problem) ?? chatNotice(room, audience.state.chatModes))
        : null,
    story: room.page?.story !== undefined,
    theEnd: (attended && view.story && view.theEnd) || undefined,
    toApprove: (hosted && waitingCount(room)) || undefined,
    round: round && { ...round, options: round.options.map(({ label }) => ({ label })) },
    hotSeat: view.hotSeat?.name ?? null,
    live: liveOf(room, now),
    last: attended && hosted ? view.last : null,
    recap: view.recap,
  };
}
