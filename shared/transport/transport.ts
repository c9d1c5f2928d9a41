import type { Identity } from '../signing';

/** How fast the protocol may talk over a transport. */
export interface Cadence {
  /** Whether a message can be sent to some guests only. */
  addressed: boolean;
  /** The least time between two broadcasts. */
  broadcastMs: number;
  /** The gaps at which the last broadcast is repeated, for phones that missed it. */
  repeatsMs: number[];
  /** How long a phone first waits for a receipt. */
  resendMs: number;
  /** How often a quiet phone says that it is still there. */
  heartbeatMs: number;
  /** How much silence during a round makes a phone probe its connection. */
  quietMs: number;
  /** The same at any other time, and for the host. Infinity where the transport sees to it by itself. */
  idleMs: number;
}

export const RELAY_CADENCE: Cadence = {
  addressed: true,
  broadcastMs: 100,
  repeatsMs: [500, 800, 1500],
  resendMs: 500,
  heartbeatMs: 20_000,
  quietMs: 1000,
  idleMs: Infinity,
};

export const PUBNUB_CADENCE: Cadence = {
  addressed: false,
  broadcastMs: 250,
  repeatsMs: [1200, 2000],
  resendMs: 1000,
  heartbeatMs: 60_000,
  quietMs: 1000,
  idleMs: 1000,
};

/**
 * `refused`: the service answered and said no, as PubNub does to wrong keys. `limited`: the keys are right,
 * but their plan or rate allows no more. Every state keeps trying.
 */
export type Connection = 'connecting' | 'online' | 'offline' | 'refused' | 'limited';

export type Seat =
  { role: 'host'; code: string; identity: Identity } | { role: 'guest'; code: string; id: string };

export interface Listener {
  message(text: string): void;
  connection(state: Connection): void;
}

/** Carries text from guests to the host and back. It may drop, repeat, delay and reorder. */
export interface Transport {
  /** `to` is a hint from the host that only these guests care. Nothing is queued while offline. */
  send(text: string, to?: string[]): void;
  /** Checks that the connection is alive, and replaces it if not. It is cheap to call often. */
  probe(): void;
  close(): void;
}

/** A party's channel on PubNub: `up` to the host, or `down` to the phones. */
export const channelOf = (code: string, direction: string): string => `hands-${code}-${direction}`;
