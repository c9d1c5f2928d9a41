import { setTimeout as delay } from 'node:timers/promises';
import { startBareHost } from '../../../tests/support/browser/bare-host';
import { afterwards } from '../../../tests/support/cleanup';
import { launchPhones } from '../../../tests/support/browser/phones';
import { FILM, watchFilm } from '../../../tests/support/virtual/pubnub-party';
import { startPubNub } from '../../../tests/support/network/stand-in-pubnub';

/** Long enough for the repeats that follow a join. */
const SETTLE_MS = 5000;

/** The real worker and two phones in a browser, each with PubNub's SDK. The stand-in's HTTP server does the counting. */
async function idleMinute(): Promise<string> {
  const standIn = await startPubNub();
  afterwards(standIn.close);
  const [host, crowd] = await Promise.all([startBareHost(standIn.env), launchPhones()]);
  await Promise.all([crowd.join(host.link), crowd.join(host.link)]);
  await delay(SETTLE_MS);
  const before = { ...standIn.counts };
  await delay(60_000);
  const { requests, deliveredAgain } = standIn.counts;
  return `An idle minute with two phones: ${requests - before.requests} requests, ${deliveredAgain - before.deliveredAgain} messages delivered again`;
}

async function film(locking: number): Promise<string> {
  const { requests, published, handshakes, delivered, deliveredAgain, ballots } = await watchFilm(locking);
  return (
    `${locking} phones lock between choices (${ballots} ballots counted): ${requests} requests, of which ${published} publishes ` +
    `and ${handshakes} handshakes; ${delivered} messages delivered, ${deliveredAgain} of them again`
  );
}

export async function benchPubNub(): Promise<string[]> {
  const { minutes, guests, choices } = FILM;
  return [
    await idleMinute(),
    `${minutes} minutes, ${guests} guests, ${choices} choices`,
    await film(0),
    await film(guests / 2),
  ];
}
