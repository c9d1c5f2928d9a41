// The official SDK against the loopback stand-in, on the real clock.
import { expect, test } from 'vitest';
import { afterwards } from '../../support/cleanup';
import { scriptedHost } from '../../support/network/scripted-host';
import { scriptedPhone } from '../../support/network/scripted-phone';
import { startPubNub } from '../../support/network/stand-in-pubnub';
import { until } from '../../support/until';

test('with a round trip of three seconds to PubNub, a phone joins, votes and is counted', async () => {
  const standIn = await startPubNub();
  afterwards(standIn.close);
  standIn.roundTripMs = 3000;
  const route = { port: 0, transport: standIn.config };
  const { code, host, offer } = scriptedHost(route);
  const phone = scriptedPhone(route, code, 'Guest');
  await until(() => phone.state.view, 60_000);
  offer();
  await until(() => phone.state.view?.round);
  phone.vote('1');
  await until(() => phone.state.ballot?.state === 'counted');
  await expect.poll(() => host.room.last?.result.winner).toBe('1');
});
