// The official SDK in the worker and on the phones, against the loopback stand-in. Longer runs are in tests/slow.
import { describe, expect, test } from 'vitest';
import { afterwards } from '../support/cleanup';
import { type TestParty, startParty } from '../support/browser/party';
import { enterCode, option, vote } from '../support/browser/phones';
import { setUpOnce } from '../support/shared-fixture';
import { chosenOn, offer } from '../support/browser/stage';
import { startPubNub } from '../support/network/stand-in-pubnub';

let standIn: Awaited<ReturnType<typeof startPubNub>>;
setUpOnce(async () => afterwards((standIn = await startPubNub()).close));

describe('a party over PubNub', () => {
  let party: TestParty;
  setUpOnce(async () => (party = await startParty({ transport: standIn.config })));

  async function openRound() {
    const stage = await party.show('stage.html');
    await offer(stage, { remaining: 240_000, stays: true, images: ['cone.svg', 'plant.svg'] });
    await vote(party.phones[0], 'Right');
    return stage;
  }

  test('votes on pictures and a code, through a stop of the worker', async () => {
    const [a, b] = party.phones;
    await party.popup.getByText('Connected by PubNub').waitFor();
    const stage = await openRound();
    await option(b, 'Left').locator('img').waitFor();
    await party.host.stopWorker();
    await vote(b, 'Right');
    await party.closeRound();
    await expect.poll(() => chosenOn(stage)).toEqual([1]);
    await offer(stage, { digits: 3 });
    for (const phone of [a, b]) await enterCode(phone, '007');
    await expect.poll(() => chosenOn(stage)).toEqual([1, '007']);
    expect(Math.max(...standIn.published.map(({ bytes }) => bytes))).toBeLessThan(30 * 1024);
  });
});
