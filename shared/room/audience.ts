// How the audience weighs in a round. Its voters are not guests: the room knows only how many picked what.
import { type Random, drawOne } from '../world';
import { type Vote, weightOf } from './decide';
import type { Room, Round } from './room';

/** The audience as one guest. A real id is a hash, and will not spell this. */
export const AUDIENCE_ID = 'the-audience';

type Standing = NonNullable<Room['audienceStanding']>;

export const audienceStanding = (room: Room): Standing => (room.audienceStanding ??= { losses: 0, turn: 0 });

/** `[pick, voters]`, most first. */
export const audienceCounts = (room: Room, round: Round): [string, number][] =>
  [...(room.boxes?.get(round.id)?.counts ?? [])].sort((a, b) => b[1] - a[1] || Number(a[0]) - Number(b[0]));

/** A tie within an audience that is one guest is drawn with `random`. Until then, the first of the tied is shown. */
export function audienceVotes(room: Room, round: Round, random: Random): Vote[] {
  const counts = audienceCounts(room, round);
  if (round.audience?.counts === 'each')
    return counts.map(([pick, count]) => ({ voter: '', pick, count, weight: count, forced: 0 }));
  const leaders = counts.filter(([, count]) => count === counts[0]?.[1]);
  const leader = round.audience?.counts === 'one' && drawOne(leaders, random);
  if (!leader) return [];
  const weight = weightOf(round.method, audienceStanding(room).losses);
  return [{ voter: AUDIENCE_ID, pick: leader[0], weight, forced: 0 }];
}

/** The name of a guest, or of the audience as one. */
export const nameOf = (room: Room, round: Round, id: string | null | undefined): string | undefined =>
  id === AUDIENCE_ID ? round.audience?.name : room.guests[id ?? '']?.name;

export const standingOf = (room: Room, id: string | null): Standing | undefined =>
  id === AUDIENCE_ID ? audienceStanding(room) : room.guests[id ?? ''];
