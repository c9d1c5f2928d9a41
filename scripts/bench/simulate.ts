import { simulateParty } from '../../tests/simulation/simulation';
import { UserError } from '../../cli/terminal/user-error';

const FAILURES_SHOWN = 10;

/** `npm run simulate -- [PARTIES] [FIRST SEED]` */
export async function simulate([parties = '10000', first = '1']: string[]): Promise<void> {
  if (!/^\d+$/.test(parties + first))
    throw new UserError('Usage: npm run simulate -- [PARTIES] [FIRST SEED]');
  const totals = { rounds: 0, ballots: 0, counted: 0, audience: 0, journalled: 0 };
  let failed = 0;
  for (let seed = Number(first); seed < Number(first) + Number(parties); seed++) {
    try {
      const party = await simulateParty(seed);
      for (const name of Object.keys(totals) as (keyof typeof totals)[]) totals[name] += party[name];
    } catch (error) {
      if (++failed <= FAILURES_SHOWN) console.error(`Seed ${seed}: ${(error as Error).message}`);
    }
  }
  console.log(`${parties} parties, ${failed} with a broken promise. ${totals.journalled} used the journal.`);
  console.log(
    `In ${totals.rounds} rounds, ${totals.counted} of ${totals.ballots} guests who tapped were counted, and ${totals.audience} of the audience.`,
  );
  if (failed > 0) process.exitCode = 1;
}
