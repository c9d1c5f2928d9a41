import type { Phone } from '../../shared/guest/phone';
import { planFor, simulateOverload } from '../../tests/simulation/overload/overload';
import { simulateParty } from '../../tests/simulation/simulation';
import { releasedPhone } from '../../tests/support/released';
import { UserError } from '../../cli/terminal/user-error';

const FAILURES_SHOWN = 10;
/** A hall costs as much as a hundred parties, so only one seed in so many gets one. It is odd, so that both transports do. */
const HALL_EVERY = 101;

/** `npm run simulate -- [PARTIES] [FIRST SEED]` */
export async function simulate([parties = '10000', first = '1']: string[]): Promise<void> {
  if (!/^\d+$/.test(parties + first))
    throw new UserError('Usage: npm run simulate -- [PARTIES] [FIRST SEED]');
  const totals = { rounds: 0, ballots: 0, counted: 0, audience: 0, journalled: 0 };
  const halls = { run: 0, tapped: 0, counted: 0 };
  let Released: typeof Phone | undefined;
  let failed = 0;
  for (let seed = Number(first); seed < Number(first) + Number(parties); seed++) {
    try {
      const party = await simulateParty(seed);
      for (const name of Object.keys(totals) as (keyof typeof totals)[]) totals[name] += party[name];
      if (seed % HALL_EVERY !== 0) continue;
      const { tapped, counted } = await simulateOverload(planFor(seed, (Released ??= await releasedPhone())));
      Object.assign(halls, {
        run: halls.run + 1,
        tapped: halls.tapped + tapped,
        counted: halls.counted + counted,
      });
    } catch (error) {
      if (++failed <= FAILURES_SHOWN) console.error(`Seed ${seed}: ${(error as Error).message}`);
    }
  }
  console.log(`${parties} parties, ${failed} with a broken promise. ${totals.journalled} used the journal.`);
  console.log(
    `In ${totals.rounds} rounds, ${totals.counted} of ${totals.ballots} guests who tapped were counted, and ${totals.audience} of the audience.`,
  );
  console.log(
    `In ${halls.run} halls with an overloaded host, ${halls.counted} of ${halls.tapped} were counted.`,
  );
  if (failed > 0) process.exitCode = 1;
}
