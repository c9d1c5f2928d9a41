// What the party asks of the page: to guard its options, to hold its video, and to wait for a click.
import type { Orders } from '../../shared/page-link/messages';
import { LATER_SETTINGS } from '../../shared/protocol/parts';
import { hasCompany, hasHadCompany, hasVoters } from '../../shared/room/presence';
import type { Room } from '../../shared/room/room';
import type { Party } from '../party';
import { storyStart } from './story-trail';

/** The key of the choice whose click is still to come. */
function awaitedKey(room: Room): string | null | undefined {
  const { round, last } = room;
  if (round) return hasVoters(room) ? round.key : undefined;
  return last?.result.winner ? last.key : undefined;
}

/** After a new code the room is empty, but a countdown that holds the film gives its guests time to scan again. */
const isWorthHolding = (room: Room): boolean =>
  room.round?.holdsVideo === true &&
  (hasVoters(room) ||
    room.settings.talkItOver === true ||
    (room.round.pace === 'held' && room.former !== undefined));

/** Undefined while the code is being changed: the last orders stand, so that a held film does not play on. */
export function ordersOf({ room, hosted, isChangingCode }: Party): Orders | undefined {
  if (isChangingCode) return undefined;
  const active = hosted !== undefined;
  const leftToThePage =
    !room.round && room.last?.key === room.page?.choice?.key && room.last?.result.winner === null;
  return {
    active,
    guard: active && hasCompany(room) && !leftToThePage,
    hold: active && isWorthHolding(room),
    awaited: (hosted && awaitedKey(room)) ?? undefined,
    voteOnLinks: room.settings.voteOnLinks,
    textSize: active && hasHadCompany(room) ? (room.settings.textSize ?? LATER_SETTINGS.textSize) : undefined,
    storyStart: storyStart(room),
  };
}
