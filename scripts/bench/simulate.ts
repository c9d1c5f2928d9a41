import { simulateParty } from '../../tests/support/simulation';
import { UserError } from '../../cli/user-error';

/** `npm run simulate -- [PARTIES] [FIRST SEED]` */
export async function simulate([parties = '10000', first = '1']: string[]): Promise<void> {
  if (!/^\d+$/.test(parties + first))
    throw new UserError('Usage: npm run simulate -- [PARTIES] [FIRST SEED]');
  const totals = { ballots: 0, counted: 0, failed: 0 };
  for (let seed = Number(first); seed < Number(first) + Number(parties); seed++) {
    try {
      const { ballots, counted } = await simulateParty(seed);
      totals.ballots += ballots;
      totals.counted += counted;
    } catch (error) {
      if (++totals.failed <= 5) console.error(`Seed ${seed}: ${(error as Error).message}`);
    }
  }
  console.log(`${parties} parties, ${totals.failed} with a broken promise.`);
  console.log(`${totals.counted} of ${totals.ballots} ballots arrived before their round closed.`);
  if (totals.failed > 0) process.exitCode = 1;
}
