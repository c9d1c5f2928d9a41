import { MAX_GUESTS, MAX_GUEST_MESSAGE_BYTES } from '../../shared/limits';

/** No limit is per address, because a whole party is usually behind one router or proxy. */
export const RELAY_LIMITS = {
  hostMessageBytes: 30 * 1024,
  guestMessageBytes: MAX_GUEST_MESSAGE_BYTES,
  /** Messages a second, with a burst of twice as many. */
  guestRate: 20,
  hostRate: 2000,
  rooms: 100,
  guestsPerRoom: MAX_GUESTS + 500,
  guests: 5000,
  /** Hosts that have not yet proved their code, and how long they have. */
  unprovenHosts: 50,
  proofMs: 5000,
  /** Unread bytes at which a client is dropped. */
  guestBacklogBytes: 256 * 1024,
  hostBacklogBytes: 8 * 1024 * 1024,
  /** A socket that does not answer one ping before the next is dropped. */
  pingMs: 30_000,
  /**
   * How long a poll is held open, which must be shorter than a proxy's timeout; and how soon the next poll must
   * follow.
   */
  pollMs: 20_000,
  pollGapMs: 10_000,
};
export type RelayLimits = typeof RELAY_LIMITS;

/** A token bucket. The returned function says whether one more is allowed now. */
export function rateLimit(perSecond: number): () => boolean {
  let tokens = 2 * perSecond;
  let at = performance.now();
  return () => {
    const now = performance.now();
    tokens = Math.min(2 * perSecond, tokens + ((now - at) * perSecond) / 1000) - 1;
    at = now;
    return tokens >= 0;
  };
}
