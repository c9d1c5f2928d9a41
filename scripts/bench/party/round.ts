import type { PhoneState } from '../../../shared/guest/phone';
import { until } from '../../../tests/support/until';

/** As in Bandersnatch. The room closes it a little sooner, to have time for the click. */
export const ROUND_MS = 9000;

/** How many of the ballots that were cast are missing from the result of the round with this question. */
export async function lostIn(
  question: string,
  phones: { state: PhoneState }[],
  cast: number,
): Promise<number> {
  const { split } = await until(() =>
    phones.map(({ state }) => state.view?.last).find((last) => last?.question === question),
  );
  return cast - split.reduce((sum, { votes }) => sum + votes, 0);
}
