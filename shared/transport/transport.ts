import type { Identity } from '../protocol/signing';
import { GROUPS } from './channels';

/** How fast the protocol may talk over a transport. */
export interface Cadence {
  /** Whether a message to one guest costs next to nothing. If not, replies go in broadcasts or to groups. */
  addressed: boolean;
  /**
   * A room of more guests than this is a hall, in which many phones share each reply. Infinity where that
   * saves nothing.
   */
  hallAbove: number;
  /** How many messages a second may go up to the host: on PubNub, on each of its lanes. */
  messagesPerSecond: number;
  /** The least time between two broadcasts. */
  broadcastMs: number;
  /** The least time between two messages to one group. */
  groupMs: number;
  /** The gaps at which the last broadcast is repeated, for phones that missed it. */
  repeatsMs: number[];
  /** How long a phone first waits for a receipt. */
  resendMs: number;
  /** How long a phone goes without word from the host before it says hello. */
  heartbeatMs: number;
  /** How long the host goes without word from a phone before it takes it to be asleep. */
  awayMs: number;
  /** How much silence during a round makes either end probe its connection. */
  quietMs: number;
  /** The same for the host between rounds. Infinity for a transport that checks its own connection. */
  idleMs: number;
  /** Between rounds, a phone renews its long poll this often, so that a dead one costs it only part of a round. */
  renewMs: number;
}

export const RELAY_CADENCE: Cadence = {
  addressed: true,
  hallAbove: Infinity,
  // The relay could carry more, but a busy host could not read it.
  messagesPerSecond: 1000,
  broadcastMs: 100,
  groupMs: 0,
  repeatsMs: [500, 800, 1500],
  resendMs: 500,
  heartbeatMs: 20_000,
  awayMs: 46_000,
  quietMs: 1000,
  idleMs: Infinity,
  renewMs: Infinity,
};

export const PUBNUB_CADENCE: Cadence = {
  addressed: false,
  // With fewer guests than groups, groups would cost more publishes than they save deliveries.
  hallAbove: GROUPS,
  messagesPerSecond: 15,
  broadcastMs: 400,
  groupMs: 800,
  repeatsMs: [1200, 2000],
  resendMs: 1000,
  heartbeatMs: 60_000,
  awayMs: 138_000,
  quietMs: 2500,
  idleMs: 15_000,
  renewMs: 5200,
};

export const isHall = (cadence: Cadence, guests: number): boolean => guests > cadence.hallAbove;

/**
 * `refused`: the service answered and said no, as PubNub does to wrong keys. `limited`: the keys are right,
 * but their plan or rate allows no more. Every state keeps trying.
 */
export type Connection = 'connecting' | 'online' | 'offline' | 'refused' | 'limited';

/**
 * Which end of which party a connection is for. A host that `hasEnded` only tells phones that the party is over or
 * has a new code, so the relay does not offer its code to guests.
 */
export type Seat =
  | { role: 'host'; code: string; identity: Identity; hasEnded?(): boolean }
  | { role: 'guest'; code: string; id: string };

export interface Listener {
  message(text: string): void;
  connection(state: Connection): void;
}

/** What a transport knows about messages that were sent to this end and that it has not delivered. */
export interface Unread {
  /** How long a message now waits before it is read. */
  unreadMs?: number;
  /** When the service last dropped messages because they had not been fetched in time. */
  overflowedAt?: number;
}

/** Carries text from guests to the host and back. It may drop, repeat, delay and reorder. */
export interface Transport {
  /** `to` is a hint from the host that only these guests care. Nothing is queued while offline. */
  send(text: string, to?: string[]): void;
  /** As `send` to everyone, from a script that is about to end. Only for a transport whose `send` would be too late. */
  sendLast?(text: string): void;
  /** Checks that the connection is alive, and replaces it if not. It is cheap to call often. */
  probe(): void;
  /** Replaces a long poll without checking that the service answers, at half the cost of a probe. */
  renew?(): void;
  inflow?(): Unread;
  /** Spreads what goes to the host over so many channels. */
  useLanes?(count: number): void;
  /** How many messages are still on their way out. */
  backlog?(): number;
  /** What last went wrong, as a fixed text for the host's log. */
  lastFailure?(): string | undefined;
  close(): void;
}
