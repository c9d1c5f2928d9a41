import { subscribe } from 'node:diagnostics_channel';
import type { Socket } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';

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

/** Everyone votes once, evenly over two seconds. What has not happened three seconds later never does. */
export async function burst(voters: Voter[], port: number, round: number): Promise<Burst> {
  for (const voter of voters) voter.acknowledgedAt = voter.finalTallyAt = undefined;
  const [bytesBefore, start] = [bytesAt(port), performance.now()];
  const dueAt = (index: number): number => (index * VOTING_MS) / voters.length;
  voters.forEach((voter, index) => setTimeout(() => voter.vote(index % 3, round), dueAt(index)));
  await delay(VOTING_MS + SETTLE_MS);
  return {
    // From when the tap was due, so that a late timer in this process counts against the result.
    acknowledgementMs: voters.map(
      (voter, index) => (voter.acknowledgedAt ?? Infinity) - start - dueAt(index),
    ),
    finalTallyMs: Math.max(...voters.map((voter) => voter.finalTallyAt ?? Infinity)) - start,
    bytes: bytesAt(port) - bytesBefore,
  };
}
