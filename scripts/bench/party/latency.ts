import { setTimeout as delay } from 'node:timers/promises';
import { startBareHost } from '../../../tests/support/browser/bare-host';
import { scriptedPhone } from '../../../tests/support/network/scripted-phone';
import { until } from '../../../tests/support/until';
import { type Timing, eagerPhones, spread } from '../measure';

const ROUNDS = 40;
const VOTING_MS = 2000;

/** The guests that are not in a browser are scripted, and draw nothing. */
const [GUESTS, BROWSERS] = [8, 2];

export async function benchLatency(): Promise<string[]> {
  const host = await startBareHost();
  const phones = await eagerPhones(host, BROWSERS, VOTING_MS);
  const scripted = Array.from({ length: GUESTS - BROWSERS }, () => scriptedPhone(host, host.code, 'Guest'));
  const toPhone = [];
  const toCounted = [];
  for (let round = 0; round < ROUNDS; round++) {
    // A film is quiet between choices, and asking the phones anything sooner would slow what is measured.
    await delay(700);
    const offeredAt = await host.offer({ remaining: 9000 });
    for (const guest of scripted) setTimeout(() => guest.vote('1'), 100 + Math.random() * VOTING_MS);
    await delay(VOTING_MS + 200);
    for (const phone of phones) {
      const timing = await until(() =>
        phone.evaluate<Timing | false>(`window.timing?.shownAt > ${offeredAt - 5} && timing`),
      );
      toPhone.push(timing.shownAt - offeredAt);
      toCounted.push(timing.countedAfter);
    }
    await host.evaluate('withdraw()');
  }
  return [
    `${ROUNDS} rounds, ${GUESTS} phones, ${BROWSERS} of them in a browser`,
    `Option on screen to button on phone: ${spread(toPhone)}`,
    `Tap to "counted": ${spread(toCounted)}`,
  ];
}
