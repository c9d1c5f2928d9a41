import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { toBase64Url, toUtf8 } from '../../../shared/bytes';
import { MAX_LABEL, MAX_OPTIONS, MAX_QUESTION } from '../../../shared/limits';
import type { Up } from '../../../shared/protocol/up';
import { readDown, readUp, writeDown, writeUp } from '../../../shared/protocol/wire';
import { appointCohost } from '../../../shared/room/commands';
import { codeOf, guestIdOf, identityOf, newSecret, sign, verify } from '../../../shared/protocol/signing';
import { PUBNUB_CADENCE, RELAY_CADENCE } from '../../../shared/transport/transport';
import { VirtualParty } from '../../support/virtual/virtual-party';

const [host, guest, other] = [1, 2, 3].map(() => identityOf(newSecret()));
const code = codeOf(host.key);
const ballot: Up = { v: 1, type: 'ballot', round: 'round', n: 1, pick: '0', memo: 'A'.repeat(16) };
const state = { v: 1, stamp: 2, rev: 1, live: { present: 1 } } as const;

describe('signing', () => {
  test('a message is from whoever signed it', async () => {
    expect(await readUp(await writeUp(guest, code, ballot), code)).toEqual({
      id: guestIdOf(guest.key),
      message: ballot,
    });
    expect(await readDown(await writeDown(host, code, state), code)).toEqual(state);
  });

  test('a guest cannot sign as another guest, or as the host', async () => {
    const swapKey = (text: string, key: string) => key + text.slice(key.length);
    expect(await readUp(swapKey(await writeUp(guest, code, ballot), other.key), code)).toBeUndefined();
    expect(await readDown(await writeDown(guest, code, state), code)).toBeUndefined();
    expect(await readDown(swapKey(await writeDown(guest, code, state), host.key), code)).toBeUndefined();
  });

  test('one key cannot be spelt as a second voter', async () => {
    const text = await writeUp(guest, code, ballot);
    const respelt = text.slice(0, 42) + String.fromCharCode(text.charCodeAt(42) + 1) + text.slice(43);
    expect(await readUp(respelt, code)).toBeUndefined();
  });

  test('a signature is good for one room and one purpose', async () => {
    expect(await readUp(await writeUp(guest, code, ballot), codeOf(other.key))).toBeUndefined();
    expect(await readDown(await sign(host, 'relay', code, JSON.stringify(state)), code)).toBeUndefined();
  });

  test('changing any character gives nothing, or the same message', async () => {
    const text = await writeUp(guest, code, ballot);
    await fc.assert(
      fc.asyncProperty(
        fc.nat(text.length - 1),
        fc.string({ minLength: 1, maxLength: 1 }),
        async (at, character) => {
          const read = await readUp(text.slice(0, at) + character + text.slice(at + 1), code);
          if (read) expect(read).toEqual({ id: guestIdOf(guest.key), message: ballot });
        },
      ),
      { numRuns: 300 },
    );
  });

  test('any text, and any signed JSON, is refused without an error', async () => {
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: 'binary' }), fc.json(), async (text, json) => {
        const read = [
          readUp(text, code),
          readDown(text, code),
          readUp(await sign(guest, 'up', code, json), code),
          readDown(await sign(host, 'down', code, json), code),
        ];
        expect(await Promise.all(read)).toEqual([undefined, undefined, undefined, undefined]);
      }),
    );
    expect(await readUp(await writeUp(guest, code, { ...ballot, v: 2 } as never), code)).toBeUndefined();
  });

  test('a device without WebCrypto signs and checks the same', async () => {
    const native = await sign(guest, 'up', code, 'x');
    const fresh = await sign(identityOf(newSecret()), 'up', code, 'y');
    vi.stubGlobal('crypto', { getRandomValues: crypto.getRandomValues.bind(crypto) });
    const [plain, read, forged] = [
      await sign(identityOf(guest.secret), 'up', code, 'x'),
      await verify(fresh, 'up', code),
      await verify(`${fresh}z`, 'up', code),
    ];
    vi.unstubAllGlobals();
    expect([plain, read?.body, forged]).toEqual([native, 'y', undefined]);
  });
});

describe.each([
  ['the relay', RELAY_CADENCE],
  ['PubNub', PUBNUB_CADENCE],
])('fan-out on %s', (_, cadence) => {
  test('no message passes 30 KiB, in the wordiest party', async () => {
    const party = new VirtualParty({ cadence });
    const guests = Array.from({ length: 150 }, () => party.join('漢'.repeat(24)));
    await party.world.pass(8000);
    party.host.apply((room) => appointCohost(room, party.phones[0].id));
    const options = Array.from({ length: MAX_OPTIONS }, () => ({
      label: '漢'.repeat(MAX_LABEL),
      image: `https://a.example/${'x'.repeat(550)}`,
    }));
    for (let round = 0; round < 25; round++) {
      await party.offer({ options, question: '漢'.repeat(MAX_QUESTION) });
      await party.order({ type: 'pick', round: party.room.round?.id ?? '', pick: '3' });
    }
    await party.offer({ options, question: '漢'.repeat(MAX_QUESTION) });
    await party.order({ type: 'recap', shown: true });
    guests.forEach((each, index) => each.vote(String(index % MAX_OPTIONS)));
    await party.world.pass(1900);
    expect(guests.filter((each) => each.state.ballot?.state === 'counted')).toHaveLength(150);
    const [{ message: largest }] = party.sent
      .map(({ message }) => ({ message, size: toUtf8(JSON.stringify(message)).length }))
      .sort((x, y) => y.size - x.size);
    const onPubNub = encodeURIComponent(
      JSON.stringify(toBase64Url(toUtf8(await writeDown(host, code, largest)))),
    );
    expect(onPubNub.length).toBeGreaterThan(20 * 1024);
    expect(onPubNub.length).toBeLessThan(30 * 1024);
  });

  test('broadcasts are coalesced, and an idle room only answers heartbeats', async () => {
    const party = new VirtualParty({ cadence });
    const guests = await party.gather(50);
    await party.offer();
    party.sent.length = 0;
    for (const each of guests) {
      each.vote('0');
      await party.world.pass(20);
    }
    expect(party.sent.filter(({ to }) => !to).length).toBeLessThanOrEqual(1000 / cadence.broadcastMs + 1);

    const quiet = new VirtualParty({ cadence });
    await quiet.gather(1);
    await quiet.world.pass(5000);
    quiet.sent.length = 0;
    await quiet.world.pass(10 * cadence.heartbeatMs);
    expect(quiet.sent.length).toBeLessThanOrEqual(11);
  });
});

test('a phone says within five seconds that nobody hosts its code, and keeps trying', async () => {
  const party = new VirtualParty();
  const phone = party.join();
  party.phones[0].cutOff = true;
  await party.world.pass(4000);
  expect(phone.state.hostSilent).toBe(true);
  await party.world.pass(600_000);
  party.phones[0].cutOff = false;
  await party.world.pass(13_000);
  expect(phone.state).toMatchObject({ hostSilent: false, receipt: { status: 'in' } });
});
