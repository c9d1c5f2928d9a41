// A whole party in real browsers, recorded by whoever carries its messages. The phones have no WebCrypto; the host has.
import { describe, expect, test } from 'vitest';
import { linkOn } from '../../support/browser/host';
import { startParty } from '../../support/browser/party';
import { nameOf, tallyOn, vote } from '../../support/browser/phones';
import { chosenOn, offer } from '../../support/browser/stage';
import { suggest } from '../../support/browser/story';
import { afterwards } from '../../support/cleanup';
import { eavesdrop } from '../../support/network/eavesdropper';
import { startPubNub } from '../../support/network/stand-in-pubnub';

describe.each(['the relay', 'PubNub'])('someone who records everything on %s', (route) => {
  test('learns no hidden pick and no words that await approval', { timeout: 240_000 }, async () => {
    const standIn = route === 'PubNub' ? await startPubNub() : undefined;
    afterwards(() => standIn?.close());
    const spy = eavesdrop(standIn);
    const party = await startParty({ transport: standIn?.config });
    const { popup, phones } = party;
    const [a, b] = phones;
    const names = await Promise.all(phones.map(nameOf));
    const stage = await party.show('stage.html');

    // A live tally shows the picks, which also proves that this eavesdropper can work them out.
    await offer(stage);
    await vote(a, 'Left');
    await expect.poll(() => tallyOn(b)).toEqual([1, 0]);
    await vote(b, 'Left');
    await expect.poll(() => spy.picks()).toEqual({ [names[0]]: '0', [names[1]]: '0' });
    await expect.poll(() => chosenOn(stage)).toEqual([0]);

    await (await party.setting('Hide the tally')).check();
    await (await party.setting('Way to decide')).selectOption('Fair share');
    await offer(stage, { question: 'In secret' });
    await a.getByText('The tally is hidden').waitFor();
    await vote(a, 'Left');
    await vote(b, 'Right');
    await expect.poll(() => chosenOn(stage)).toHaveLength(2);
    const [, winner] = await chosenOn(stage);
    await phones[1 - Number(winner)].getByText('Yours counts ×2').waitFor();
    expect(spy.picks()).toEqual({});
    const weights = spy.messages().flatMap(({ receipts = [] }) => receipts.map(({ me }) => me?.weight ?? 1));
    expect(new Set(weights)).toEqual(new Set([1]));
    const ballots = spy.messages().filter(({ type }) => type === 'ballot');
    expect(new Set(ballots.map(({ proof }) => proof.length)).size).toBe(1);

    // A typed name: as a rename, after a reload, and in the very first hello under a new code.
    await (await party.setting('Approve names and suggestions first')).check();
    await b.locator('button.name').click();
    await b.getByRole('textbox', { name: 'Your name' }).fill('Zebedee');
    await b.keyboard.press('Enter');
    await b.getByText('Others will see your name once').waitFor();
    await b.reload();
    await b.getByText('Others will see your name once').waitFor();
    for (let press = 0; press < 2; press++)
      await popup.getByRole('button', { name: 'Get a new code' }).click();
    await expect.poll(() => linkOn(popup)).not.toBe(party.link);
    for (const phone of phones) await phone.goto(await linkOn(popup));
    await popup.getByRole('button', { name: `Give controls: ${names[0]}` }).click();
    await stage.close();
    const screen = await party.show('passage.html');
    await screen.evaluate(`passage('<p>Name your boat: <input value="Tub"></p><button>Sail</button>')`);
    await suggest(b, 'Quagmire');
    await a.getByRole('button', { name: 'To approve: 2' }).click();

    await party.host.stopWorker();
    await a.getByRole('button', { name: 'Decline: Zebedee' }).click();
    await b.getByText('The host declined your name').waitFor();
    await a.getByRole('button', { name: 'Approve: Quagmire' }).waitFor();
    expect(spy.everything()).not.toMatch(/Zebedee|Quagmire/);
    await a.getByRole('button', { name: 'Approve: Quagmire' }).click();
    await expect.poll(() => spy.everything()).toContain('Quagmire');
  });
});
