// How often phones may repeat themselves. A room's phones divide what their transport takes equally, so the sum
// stays under it with no word from the host.
import type { Cadence } from './transport';

/**
 * The share of the transport that each kind of unanswered message may use. A phone can have a ballot, a hello and an
 * act unanswered at once, and their shares then add up to 0.9.
 */
export const SHARES = { ballot: 0.7, besideBallot: 0.1, withoutBallot: 0.45 };

/** Each gap is drawn at random within this share of its length, either way, so that phones do not fall into step. */
export const JITTER = 0.25;

/** A host reports how long its oldest message has waited. One at the end of a growing queue waits longer. */
export const WAIT_PER_LAG = 2;

export interface RoomSize {
  guests: number;
  /** Zero for a transport or a host that has no lanes. */
  lanes: number;
}

/** The least time between two sends of a message. Zero where the usual wait for a receipt is long enough. */
export function leastGapMs(cadence: Cadence, { guests, lanes }: RoomSize, share: number): number {
  const gapMs = (1000 * guests) / (share * cadence.messagesPerSecond * Math.max(1, lanes));
  return gapMs > cadence.resendMs ? gapMs : 0;
}
