// The real worker and a browser phone, among hundreds of scripted ones on the stand-in for PubNub.
import { expect, test } from 'vitest';
import { afterwards } from '../../support/cleanup';
import { joinLockingPhone } from '../../support/browser/locking-phone';
import { startParty } from '../../support/browser/party';
import { tallyOn, vote } from '../../support/browser/phones';
import { scriptedPhone } from '../../support/network/scripted-phone';
import { offer } from '../../support/browser/stage';
import { startPubNub } from '../../support/network/stand-in-pubnub';
import { until } from '../../support/until';

test("in a big room a phone wakes into a round, and the journal's ballots outlast the worker", async () => {
  const standIn = await startPubNub();
  afterwards(standIn.close);
  const party = await startParty({ guests: 0, transport: standIn.config });
  const route = { port: 0, transport: standIn.config, line: standIn.direct };
  const crowd = Array.from({ length: 300 }, (_, index) => scriptedPhone(route, party.code, `Guest ${index}`));
  const sleeper = await joinLockingPhone(party.crowd, party.link);
  await sleeper.page.getByText('Here: 301').waitFor({ timeout: 60_000 });
  // Its long poll dies unanswered.
  standIn.stalled = '-down';
  await sleeper.lock();
  const stage = await party.show('stage.html');
  standIn.killPolls('-down');
  standIn.stalled = undefined;
  await offer(stage, { remaining: 240_000, stays: true });
  await until(() => crowd.every(({ state }) => state.view?.round), 60_000);

  const from = standIn.published.length;
  await sleeper.unlock(60_000);
  await vote(sleeper.page, 'Right');
  expect(standIn.published.slice(from).some(({ channel }) => channel.endsWith('-waking'))).toBe(true);

  const voters = crowd.slice(0, 20);
  for (const guest of voters) guest.vote('0');
  await until(() => voters.every(({ state }) => state.ballot?.state === 'counted'));
  await party.host.stopWorker();
  await vote(sleeper.page, 'Left');
  await expect.poll(() => tallyOn(sleeper.page)).toEqual([21, 0]);
});
