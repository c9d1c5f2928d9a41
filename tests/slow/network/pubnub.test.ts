// The official SDK in the worker and on the phones, against the loopback stand-in: outages, a crowd and the whole demo.
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { afterwards, scratchFolder } from '../../support/cleanup';
import { type TestParty, startParty } from '../../support/browser/party';
import {
  counted,
  enterCode,
  launchPhones,
  nameOf,
  option,
  tallyOn,
  vote,
} from '../../support/browser/phones';
import { skipToChoice } from '../../support/browser/player';
import { scriptedPhone } from '../../support/network/scripted-phone';
import { setUpOnce } from '../../support/shared-fixture';
import { chosenOn, offer } from '../../support/browser/stage';
import { startPubNub } from '../../support/network/stand-in-pubnub';
import { start } from '../../support/command/started';
import { until } from '../../support/until';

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

  test.each([
    ['429 on publishing', (kind: string) => (kind === 'publish' ? 429 : undefined), 3],
    ['500 on publishing', (kind: string) => (kind === 'publish' ? 500 : undefined), 3],
    // The SDK's own policy would give up after seven tries for each of the three clients.
    ["an outage longer than the SDK's retries", () => 503, 27],
  ])('loses no ballot to %s', async (_, fault, failures) => {
    const [a, b] = party.phones;
    const stage = await openRound();
    await option(b, 'Right').waitFor();
    standIn.counts.failed = 0;
    standIn.fault = fault;
    standIn.flush();
    await option(b, 'Right').click();
    await until(() => standIn.counts.failed >= failures);
    expect(await b.locator('.status').innerText()).toBe('Sending…');
    standIn.fault = undefined;
    await counted(b);
    for (const phone of [a, b]) await expect.poll(() => tallyOn(phone)).toEqual([0, 2]);
    await party.closeRound();
    await expect.poll(() => chosenOn(stage)).toEqual([1]);
  });

  test('a phone that nothing reaches says so', async () => {
    const [a] = party.phones;
    standIn.ignores = (_, channel) => channel.endsWith('-down');
    afterwards(() => (standIn.ignores = undefined));
    standIn.killPolls('-down');
    await a.touchscreen.tap(2, 2);
    await a.getByText('No connection').waitFor();
    standIn.ignores = undefined;
    for (const phone of party.phones) await phone.getByText('No connection').waitFor({ state: 'hidden' });
  });

  test.each([402, 429])('with every publish answered %i, nothing claims that it works', async (status) => {
    const { options } = party.host;
    standIn.fault = (kind) => (kind === 'publish' ? status : undefined);
    afterwards(() => (standIn.fault = undefined));
    await offer(await party.show('stage.html'));
    await options.getByRole('button', { name: 'Test connection' }).click();
    await expect
      .poll(() => options.getByRole('status').first().innerText())
      .toContain('PubNub is turning away');
    await party.popup.getByText('PubNub is turning away').waitFor();
    await party.popup.getByText('Not connected').waitFor();
    standIn.fault = undefined;
    await party.popup.getByText('Connected by PubNub').waitFor();
    await options.getByRole('button', { name: 'Test connection' }).click();
    await options.getByText('It works').waitFor();
  });

  test('counts 200 ballots that overflow the 100-message buffer', async () => {
    const stage = await openRound();
    const route = { port: 0, transport: standIn.config, line: standIn.direct };
    const crowd = Array.from({ length: 200 }, (_, index) =>
      scriptedPhone(route, party.code, `Guest ${index}`),
    );
    await until(() => crowd.every(({ state }) => state.view?.round), 60_000);
    const before = standIn.published.length;
    standIn.stalled = '-up';
    standIn.counts.overflowed = 0;
    crowd.forEach((guest, index) => guest.vote(index < 120 ? '0' : '1'));
    await until(() => standIn.published.length - before >= 200);
    standIn.stalled = undefined;
    standIn.flush();
    await until(() => crowd.every(({ state }) => state.ballot?.state === 'counted'), 60_000);
    expect(standIn.counts.overflowed).toBeGreaterThanOrEqual(90);
    await expect.poll(() => tallyOn(party.phones[1])).toEqual([120, 81]);
    const listed = party.popup.locator('.guest-list li');
    await expect.poll(() => listed.count()).toBe(100);
    await party.popup.getByRole('searchbox').fill(await nameOf(party.phones[0]));
    await listed.getByText(await nameOf(party.phones[0]), { exact: true }).waitFor();
    await party.closeRound();
    await expect.poll(() => chosenOn(stage)).toEqual([0]);
  });
});

test('the host is told of a wrong key', async () => {
  const party = await startParty({ guests: 0, transport: { ...standIn.config, publishKey: 'wrong' } });
  await party.popup.getByText('PubNub refused the keys').waitFor();
  await party.host.options.getByRole('button', { name: 'Test connection' }).click();
  await expect
    .poll(() => party.host.options.getByRole('status').first().innerText())
    .toContain('PubNub refused the keys');
});

test('npm start is quiet for an idle minute, and then takes two phones through the demo', async () => {
  const own = await startPubNub();
  afterwards(own.close);
  const { link, screen } = await start(scratchFolder(), [], own.env);
  const crowd = await launchPhones();
  const phones = await Promise.all([1, 2].map(() => crowd.join(link.replace('127.0.0.1', 'party.test'))));

  await delay(5000);
  const before = { ...own.counts };
  await delay(60_000);
  expect(own.counts.requests - before.requests).toBeLessThanOrEqual(45);
  expect(own.counts.deliveredAgain).toBe(before.deliveredAgain);

  await screen.getByRole('button', { name: 'Piece of Cake' }).click();
  await phones[0].getByRole('button', { name: 'Start' }).click();
  await screen.locator('[data-vote-state=playing]').waitFor();
  for (const winner of ['Launch the goose', 'Pot plant', 'Unplug him', 'Dance', '417', 'Take it and run']) {
    await skipToChoice(screen);
    await Promise.all(
      phones.map((phone) => (winner === '417' ? enterCode(phone, winner) : vote(phone, winner))),
    );
    await Promise.all(
      phones.map((phone) => phone.getByRole('heading', { name: `The room chose ${winner}` }).waitFor()),
    );
    await screen
      .locator('[data-vote-option]:enabled, [data-vote-digit]:enabled')
      .first()
      .waitFor({ state: 'detached' });
  }
  await skipToChoice(screen);
  for (const page of [screen, ...phones]) await expect.poll(() => page.locator('.fork').count()).toBe(6);
});
