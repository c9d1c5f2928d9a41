import { subscribe } from 'node:diagnostics_channel';
import type { Socket } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { seededRandom } from '../../../../tests/support/virtual/virtual-world';

const VOTING_MS = 2000;
/** Long enough for the last tally, and any repeat of it. */
const SETTLE_MS = 3000;

/** One phone, whatever it speaks. */
export interface Voter {
  vote(pick: number, round: number): void;
  /** Set by the phone, on `performance.now()`. */
  acknowledgedAt?: number;
  finalTallyAt?: number;
}

export interface Burst {
  /** Infinity for a ballot that was not acknowledged in time. */
  acknowledgementMs: number[];
  /** From the start of voting until the last phone has the final tally. */
  finalTallyMs: number;
  bytes: number;
}

const sockets = new Set<Socket>();
subscribe('net.client.socket', (event) => sockets.add((event as { socket: Socket }).socket));

/** Everything that this process has sent to and received from `port`. */
const bytesAt = (port: number): number =>
  [...sockets].reduce(
    (sum, each) => sum + (each.remotePort === port ? each.bytesRead + each.bytesWritten : 0),
    0,
  );

/**
 * Everyone votes once, at a random moment within two seconds. The moments follow from the round's number, so every
 * server meets the same ones. What has not happened three seconds later never does.
 */
export async function burst(voters: Voter[], port: number, round: number): Promise<Burst> {
  for (const voter of voters) voter.acknowledgedAt = voter.finalTallyAt = undefined;
  const random = seededRandom(round);
  const taps = voters.map((voter) => ({ voter, dueMs: random() * VOTING_MS }));
  const [bytesBefore, start] = [bytesAt(port), performance.now()];
  taps.forEach(({ voter, dueMs }, index) => setTimeout(() => voter.vote(index % 3, round), dueMs));
  await delay(VOTING_MS + SETTLE_MS);
  return {
    // From when the tap was due, so that a late timer in this process counts against the result.
    acknowledgementMs: taps.map(({ voter, dueMs }) => (voter.acknowledgedAt ?? Infinity) - start - dueMs),
    finalTallyMs: Math.max(...voters.map((voter) => voter.finalTallyAt ?? Infinity)) - start,
    bytes: bytesAt(port) - bytesBefore,
  };
}
