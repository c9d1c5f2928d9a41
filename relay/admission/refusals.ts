// How a client is told that it is refused, and how long it must wait.
import { type RefusalReason, TRY_AGAIN_LATER, writeRefusal } from '../../shared/protocol/relay-refusal';
import type { Peer } from '../messages/peer';

const REFUSALS: Record<RefusalReason, { status: number; waitSeconds: number }> = {
  'relay-full': { status: 503, waitSeconds: 10 },
  'address-full': { status: 429, waitSeconds: 10 },
  'room-full': { status: 503, waitSeconds: 10 },
  // After a restart the host is only a moment behind its guests.
  'no-host': { status: 503, waitSeconds: 4 },
  guessing: { status: 429, waitSeconds: 4 },
  busy: { status: 503, waitSeconds: 2 },
  'not-this-computer': { status: 403, waitSeconds: 30 },
  // The host is about to allow it in the terminal.
  'page-not-allowed': { status: 403, waitSeconds: 2 },
};

export function refusalFor(why: RefusalReason): { status: number; waitSeconds: number; text: string } {
  const { status, waitSeconds } = REFUSALS[why];
  return { status, waitSeconds, text: writeRefusal({ why, waitSeconds }) };
}

export const turnAway = (peer: Peer, why: RefusalReason): void =>
  peer.close(TRY_AGAIN_LATER, refusalFor(why).text);
