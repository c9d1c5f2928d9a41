import { MAX_GUESTS, MAX_GUEST_MESSAGE_BYTES } from '../../shared/limits';

/** An address may have few rooms but many seats, because a whole hall can be behind one router. */
export const RELAY_LIMITS = {
  hostMessageBytes: 30 * 1024,
  guestMessageBytes: MAX_GUEST_MESSAGE_BYTES,
  /** Messages a second, with a burst of twice as many. */
  guestRate: 20,
  hostRate: 2000,
  rooms: 100,
  /** One host can need twelve: its party, and those that tell late phones of an end or a new code. */
  roomsPerAddress: 15,
  /** How long a room with guests is kept for a host that has dropped. */
  hostReturnMs: 60_000,
  /** Seats. An address gets under half, so that a client with an IPv4 and an IPv6 one cannot take all. */
  guests: 5000,
  guestsPerRoom: MAX_GUESTS + 500,
  guestsPerAddress: MAX_GUESTS + 250,
  /** Connections of any kind. A phone has several while it loads, polls or reconnects. */
  connections: 20_000,
  connectionsPerAddress: 9000,
  /** An address may try this many codes at once, and then one more after each gap. */
  guessBurst: 100,
  guessGapMs: 1000,
  /** The size of the table of guesses: addresses, and codes for each. */
  addressesRemembered: 5000,
  codesRemembered: 128,
  /** Hosts that have not yet proved their code, and how long they have. */
  unprovenHosts: 200,
  unprovenHostsPerAddress: 15,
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
