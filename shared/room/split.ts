import { MAX_OPTIONS } from '../limits';
import type { Share } from '../protocol/down';
import { type Vote, tally } from './decide';
import type { Round } from './room';

/** Every option in its order, or the codes entered, heaviest first. `audience` is how many of it picked each. */
export function splitOf(
  round: Round,
  votes: Vote[],
  winner: string | null,
  audience: Map<string, number>,
): Share[] {
  const totals = new Map(tally(votes).map((total) => [total.pick, total]));
  const shareOf = (pick: string, label = pick): Share => ({
    ...(totals.get(pick) ?? { pick, votes: 0, weight: 0 }),
    label,
    ...(round.audience && { audience: audience.get(pick) ?? 0 }),
  });
  if (round.digits === 0) return round.options.map(({ label }, index) => shareOf(String(index), label));
  // An audience can enter thousands of codes.
  const leading = [...totals.keys(), ...audience.keys()].slice(0, MAX_OPTIONS);
  const guests = Object.values(round.ballots).map(({ pick }) => pick);
  return [...new Set([...leading, ...guests, winner ?? []].flat())].map((pick) => shareOf(pick));
}
