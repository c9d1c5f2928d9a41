// The ways to decide, as pure functions.
import type { Result } from '../protocol/down';
import type { Method } from '../protocol/parts';
import { type Random, drawOne } from '../world';

export interface Vote {
  voter: string;
  pick: string;
  /** How many ballots this vote stands for (one if absent). `weight` is the sum of their weights. */
  count?: number;
  weight: number;
  /** Zero for a plain vote. For an override: 1 if it was the round's first, 2 if its second, and so on. */
  forced: number;
}

export interface Decision {
  winner: string | null;
  how: Result['how'];
  voter?: string;
}

export interface Total {
  pick: string;
  votes: number;
  weight: number;
}

export const weightOf = (method: Method, losses: number): number =>
  method === 'fair-share' ? 1 + losses : 1;

export const lossesAfter = (losses: number, won: boolean): number => (won ? 0 : losses + 1);

/** Heaviest first. */
export function tally(votes: Vote[]): Total[] {
  const totals = new Map<string, Total>();
  for (const { pick, weight, count = 1 } of votes) {
    const total = totals.get(pick) ?? { pick, votes: 0, weight: 0 };
    total.votes += count;
    total.weight += weight;
    totals.set(pick, total);
  }
  return [...totals.values()].sort((a, b) => b.weight - a.weight || Number(a.pick) - Number(b.pick));
}

export function lastOverride(votes: Vote[]): Vote | undefined {
  return votes.filter((vote) => vote.forced > 0).sort((a, b) => b.forced - a.forced)[0];
}

function drawBallot(votes: Vote[], random: Random): Vote | undefined {
  let ticket = random() * votes.reduce((sum, { count = 1 }) => sum + count, 0);
  return votes.find(({ count = 1 }) => (ticket -= count) < 0);
}

/** Picks the winner. The last override beats every method. If the guest in the hot seat has not voted, the majority decides. */
export function decide(method: Method, votes: Vote[], hotSeat: string | null, random: Random): Decision {
  const override = lastOverride(votes);
  if (override) return { winner: override.pick, how: 'override', voter: override.voter };

  const seated = method === 'hot-seat' ? votes.find((vote) => vote.voter === hotSeat) : undefined;
  if (seated) return { winner: seated.pick, how: 'hot-seat', voter: seated.voter };

  const drawn = method === 'lottery' ? drawBallot(votes, random) : undefined;
  if (drawn) return { winner: drawn.pick, how: 'lottery' };

  const totals = tally(votes);
  const leaders = totals.filter((total) => total.weight === totals[0]?.weight);
  const leader = drawOne(leaders, random);
  if (!leader) return { winner: null, how: 'none' };
  return { winner: leader.pick, how: leaders.length > 1 ? 'tie' : 'votes' };
}

/** Whoever has waited longest for a turn; among equals, whoever joined first. */
export function nextInHotSeat<T extends { turn: number }>(present: T[]): T | undefined {
  return present.reduce<T | undefined>(
    (next, guest) => (!next || guest.turn < next.turn ? guest : next),
    undefined,
  );
}
