import type { Random } from '../world';
import { type Room, newRoom } from './room';
import { handOverRounds } from './round/life';

/** The room that follows an ended one. After a new code it is the same party, but every guest must join again. */
export function nextRoom(ended: Room, now: number, random: Random): Room {
  const settings = { ...ended.settings, locked: false };
  const { stamp, settledKey, numbers, trail } = ended;
  if (ended.ended !== 'new-code')
    return { ...newRoom(settings, now, random), stamp, settledKey, numbers, trail };
  const room: Room = {
    ...ended,
    settings,
    activeAt: now,
    ended: null,
    endedAt: undefined,
    guests: {},
    former: { ...ended.former, ...ended.guests },
    cohost: null,
    last: ended.last && { ...ended.last, ballots: {} },
  };
  handOverRounds(ended, room, now);
  return room;
}
