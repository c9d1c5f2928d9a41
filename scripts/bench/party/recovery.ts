import { cleanUp, keepUntilLater } from '../../../tests/support/cleanup';
import { FAULTS, startFaultyParty, survive } from '../../../tests/support/browser/faults';

const REPEATS = 3;

export async function benchRecovery(): Promise<string[]> {
  const party = await startFaultyParty();
  const endParty = keepUntilLater();
  const lines = [`From things being back to every phone showing the truth, slowest of ${REPEATS}`];
  try {
    for (const name of Object.keys(FAULTS)) {
      let slowest = 0;
      for (let repeat = 0; repeat < REPEATS; repeat++) {
        slowest = Math.max(slowest, await survive(party, name, repeat === 0 ? 60_000 : 0));
        await cleanUp();
      }
      lines.push(`${name}: ${slowest.toFixed(0)} ms`);
    }
  } finally {
    await cleanUp();
    await endParty();
  }
  return lines;
}
