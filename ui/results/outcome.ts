import type { Live, Result, RoundView } from '../../shared/protocol/down';
import { t } from '../words/party';

const HOW = {
  votes: 'howVotes',
  tie: 'howTie',
  lottery: 'howLottery',
  'hot-seat': 'howHotSeat',
  override: 'howOverride',
  host: 'howHost',
  none: 'howNone',
  cancelled: 'howCancelled',
} as const;

/** "The room chose", "A tie! Drawn at random", and so on. */
export const howDecided = (result: Result): string =>
  t(result.suspended ? 'howSuspended' : HOW[result.how], { name: result.by ?? '' });

/** A weight as a result shows it. Fair share's is named as points. A released result shows that only by its weights. */
export const weightIn = ({ split, inPoints }: Result, weight = 0): string =>
  inPoints || split.some((share) => share.weight !== share.votes)
    ? t('points', { count: weight })
    : String(weight);

export const labelIn = (result: Result, pick: string | null): string | undefined =>
  result.split.find((share) => share.pick === pick)?.label;

export interface Bar {
  pick: string;
  label: string;
  /** Undefined while the tally is hidden. */
  weight: number | undefined;
  /** Of all the weight, from 0 to 1. */
  share: number;
}

export function barsOf(entries: { pick: string; label: string; weight: number | undefined }[]): Bar[] {
  const total = entries.reduce((sum, { weight = 0 }) => sum + weight, 0);
  return entries.map((entry) => ({ ...entry, share: total > 0 ? (entry.weight ?? 0) / total : 0 }));
}

/** One bar for each option, or for each code entered so far. */
export function liveBars(round: RoundView, { tally }: Live): Bar[] {
  if (round.digits > 0) return barsOf((tally ?? []).map(([pick, weight]) => ({ pick, label: pick, weight })));
  const weights = tally && new Map(tally);
  return barsOf(
    round.options.map(({ label }, index) => ({
      pick: String(index),
      label,
      weight: weights && (weights.get(String(index)) ?? 0),
    })),
  );
}
