// Twitch refuses a viewer's message that repeats their last. So rounds that follow closely have different numbers,
// which also tells a late vote from one for the next round.
import type { Room, Round, Numbers } from './room';

const REPEAT_MS = 30_000;

const recentIn = ({ numbers = [] }: Room, now: number): Numbers[] =>
  numbers.filter(({ at }) => now - at < REPEAT_MS);

/** Notes a round's numbers as it leaves the screen. */
export function retireNumbers(room: Room, { id, audience, options, digits }: Round, now: number): void {
  if (!audience?.chat) return;
  const labels = options.map(({ label }) => label);
  const used: Numbers = { round: id, first: audience.first, count: options.length, labels, digits, at: now };
  room.numbers = [...recentIn(room, now), used];
}

/** The lowest number from which `count` options can be numbered, clear of those in recent use. */
export function firstFreeNumber(room: Room, count: number, now: number): number {
  const recent = recentIn(room, now);
  const isFree = (first: number): boolean =>
    recent.every((used) => first + count <= used.first || first >= used.first + used.count);
  return Math.min(...[1, ...recent.map((used) => used.first + used.count)].filter(isFree));
}
