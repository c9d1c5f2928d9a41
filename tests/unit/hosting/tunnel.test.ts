// What the host's screen and controls say about the tunnel of `--online`.
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { SiteConfig, type TunnelState } from '../../../shared/transport/config';
import { wholePartyOf } from '../../support/virtual/whole-party';

const RELAY = { version: 1, transport: { type: 'relay' } } as const;

/** A guest has voted once, so the invitation has left the screen unless `isUnderWay` is false. */
async function partyWith(tunnel: TunnelState, joinUrl: string | undefined, isUnderWay: boolean) {
  const [party, guest] = await wholePartyOf(1);
  if (isUnderWay) {
    await party.offer();
    guest.vote('0');
    await party.world.pass(300);
    await party.closeRound();
    expect(party.overlay?.invite).toBeNull();
  }
  Object.assign(party.party.hosted?.link ?? {}, { config: { ...RELAY, tunnel, joinUrl } });
  return party;
}

test.each([
  ['connecting', 'Opening a tunnel', true],
  ['spreading', 'until phones can find its address', true],
  ['misrouted', 'does not lead to this party', undefined],
  ['lost', 'The tunnel is down', undefined],
] as const)('while it is %s, the reason stands in place of the QR code', async (state, words, isWaiting) => {
  const { overlay, controls } = await partyWith(state, undefined, false);
  const reason = expect.stringContaining(words);
  expect(overlay?.invite).toMatchObject({ invitation: null, problem: reason, isWaiting });
  expect(controls).toMatchObject({ invitation: null, notices: [reason] });
});

test('its loss is told in the middle of a film', async () => {
  expect((await partyWith('lost', undefined, true)).overlay?.notice).toContain('The tunnel is down');
});

test('a new address brings the QR code back', async () => {
  expect((await partyWith('moved', 'https://new.test', true)).overlay).toMatchObject({
    invite: { invitation: { site: 'https://new.test' } },
    notice: expect.stringContaining('scan again'),
  });
});

test('an open tunnel needs no word', async () => {
  const { overlay, controls } = await partyWith('open', 'https://a.test', true);
  expect([overlay?.invite, overlay?.notice, controls.notices]).toEqual([null, null, []]);
});

test('a state from a later release does not spoil the config', () => {
  expect(v.parse(SiteConfig, { ...RELAY, tunnel: 'unheard-of' })).toEqual(RELAY);
});
