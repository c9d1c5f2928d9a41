// A party with a phone in each of the three engines.
import { expect, test } from 'vitest';
import { launchFirefox, launchWebKit } from '../../support/browser/other-engines';
import { startParty } from '../../support/browser/party';
import { tallyOn, vote } from '../../support/browser/phones';
import { chosenOn, offer } from '../../support/browser/stage';
import { UPGRADE_FAULTS, tcpProxy } from '../../support/network/tcp-proxy';
import { until } from '../../support/until';

test.each([undefined, ...UPGRADE_FAULTS])(
  'WebKit and Firefox outvote Chromium (WebSocket fault: %s)',
  async (fault) => {
    const phones = [await launchWebKit(), await launchFirefox()];
    const party = await startParty({ guests: 1 });
    const proxy = await tcpProxy(party.relay.port, fault);
    for (const phone of phones) {
      await phone.open(`http://127.0.0.1:${proxy.port}/remote/${party.code}`);
      await until(async () => (await phone.texts('button.name')).length);
    }
    const stage = await party.show('stage.html');
    await offer(stage, { remaining: 240_000, stays: true });
    for (const phone of phones) {
      await phone.tap('.option:nth-child(2)');
      await expect.poll(() => phone.texts('.option[aria-pressed=true] .tick')).toEqual(['✓']);
    }
    await expect.poll(() => tallyOn(party.phones[0])).toEqual([0, 2]);
    for (const phone of phones) await expect.poll(() => phone.texts('.option b')).toEqual(['2']);
    await vote(party.phones[0], 'Left');
    await party.closeRound();
    await expect.poll(() => chosenOn(stage)).toEqual([1]);
    for (const phone of phones) await expect.poll(() => phone.texts('.option')).toEqual([]);
  },
);
