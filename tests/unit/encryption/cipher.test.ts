// The construction that docs/protocol.md describes, against published vectors and against OpenSSL.
import { createDecipheriv, createPrivateKey, createPublicKey, diffieHellman, hkdfSync } from 'node:crypto';
import { chacha20poly1305 } from '@noble/ciphers/chacha.js';
import { ed25519, x25519 } from '@noble/curves/ed25519.js';
import { hkdf } from '@noble/hashes/hkdf.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex as hex, hexToBytes as bytes } from '@noble/hashes/utils.js';
import { afterEach, assert, describe, expect, test, vi } from 'vitest';
import { fromBase64Url, toBase64Url, toUtf8 } from '../../../shared/bytes';
import { agreeingAs, boxLength } from '../../../shared/protocol/encryption/cipher';
import { identityOf, newSecret } from '../../../shared/protocol/signing';

const [host, guest, other] = [1, 2, 3].map(() => identityOf(newSecret()));

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe('the library gives the published answers', () => {
  test('RFC 7748, 6.1', () => {
    const secret = bytes('77076d0a7318a57d3c16c17251b26645df4c2f87ebc0992ab177fba51db92c2a');
    const theirs = bytes('de9edb7d7b7dc1b4d35b61c2ece435373f8343c85b78674dadfc7e146f882b4f');
    expect(hex(x25519.getSharedSecret(secret, theirs))).toBe(
      '4a5d9d5ba4ce2de1728e3bf480350f25e07e21c947d19e3376f09b3c1e161742',
    );
  });

  test('RFC 5869, A.3', () =>
    expect(hex(hkdf(sha256, bytes('0b'.repeat(22)), undefined, undefined, 42))).toBe(
      '8da4e775a563c18f715f802a063c5a31b8a11f5c5ee1879ec3454e5f3c738d2d9d201395faa4b61a96c8',
    ));

  test('RFC 8439, 2.8.2', () => {
    const key = Uint8Array.from({ length: 32 }, (_, index) => 0x80 + index);
    const cipher = chacha20poly1305(
      key,
      bytes('070000004041424344454647'),
      bytes('50515253c0c1c2c3c4c5c6c7'),
    );
    const text = `Ladies and Gentlemen of the class of '99: If I could offer you only one tip for the future, sunscreen would be it.`;
    expect(hex(cipher.encrypt(toUtf8(text)))).toMatch(
      /^d31a8d34648e60db7b86afbc53ef7ec2\w+1ae10b594f09e26a7e902ecbd0600691$/,
    );
  });

  test("libsodium's conversion of an Ed25519 key", () => {
    const seed = bytes('421151a459faeade3d247115f94aedae42318124095afabe4d1451a559faedee');
    expect(hex(ed25519.utils.toMontgomery(ed25519.getPublicKey(seed)))).toBe(
      'f1814f0e8ff1043d8a44d25babff3cedcae6c22c3edaa48f857ae70de2baae50',
    );
  });
});

/** Opens a box between `host` and `guest` with Node's own cryptography. */
function openWithOpenSsl(direction: 'up' | 'down', box: string, context: string): string {
  const [mine, theirs] = [host, guest].map(({ secret }) => {
    const d = toBase64Url(ed25519.utils.toMontgomerySecret(fromBase64Url(secret)));
    return createPrivateKey({ format: 'jwk', key: { kty: 'OKP', crv: 'X25519', d, x: '' } });
  });
  const shared = diffieHellman({ privateKey: mine, publicKey: createPublicKey(theirs) });
  const keys = Buffer.from(
    hkdfSync('sha256', shared, '', `show-of-hands/encrypt/${host.key}/${guest.key}`, 64),
  );
  const key = direction === 'up' ? keys.subarray(0, 32) : keys.subarray(32);
  const all = Buffer.from(box, 'base64url');
  const decipher = createDecipheriv('chacha20-poly1305', key, all.subarray(0, 12), { authTagLength: 16 });
  decipher.setAAD(Buffer.from(context), { plaintextLength: all.length - 28 }).setAuthTag(all.subarray(-16));
  return `${decipher.update(all.subarray(12, -16))}${decipher.final()}`;
}

describe.each(['with', 'without'])('%s WebCrypto', (how) => {
  async function ends() {
    const native = vi.spyOn(crypto.subtle, 'deriveBits');
    if (how === 'without') vi.stubGlobal('crypto', { getRandomValues: crypto.getRandomValues.bind(crypto) });
    const atHost = await agreeingAs('host', host)(guest.key);
    const atGuest = await agreeingAs('guest', guest)(host.key);
    expect(native).toHaveBeenCalledTimes(how === 'with' ? 2 : 0);
    assert(atHost && atGuest);
    return { atHost, atGuest };
  }

  test('each end reads the other, and so does OpenSSL', async () => {
    const { atHost, atGuest } = await ends();
    const [up, down] = [atGuest.encrypt({ a: 'é' }, 'c', 16), atHost.encrypt({ b: 1 }, 'd', 8)];
    expect([atHost.decrypt(up, 'c'), atGuest.decrypt(down, 'd')]).toEqual([{ a: 'é' }, { b: 1 }]);
    expect(openWithOpenSsl('up', up, 'c')).toBe('{"a":"é"}      ');
    expect(openWithOpenSsl('down', down, 'd')).toBe('{"b":1} ');
    expect([up.length, down.length]).toEqual([boxLength(16), boxLength(8)]);
  });

  test('a box is never the same twice, and opens for nobody else, in no other context or direction', async () => {
    const { atHost, atGuest } = await ends();
    const box = atGuest.encrypt({}, 'c', 1);
    expect(atGuest.encrypt({}, 'c', 1)).not.toBe(box);
    const eavesdropper = await agreeingAs('host', other)(guest.key);
    assert(eavesdropper);
    expect(eavesdropper.decrypt(box, 'c')).toBeUndefined();
    expect(atHost.decrypt(box, 'd')).toBeUndefined();
    expect(atGuest.decrypt(box, 'c')).toBeUndefined();
    for (const broken of ['', '!', box.slice(1), box.slice(0, 20)])
      expect(atHost.decrypt(broken, 'c')).toBeUndefined();
  });

  test('a key of small order, or one that is off the curve, gives no cipher', async () => {
    await ends();
    for (const key of ['01'.padEnd(64, '0'), '0'.repeat(64), `ec${'ff'.repeat(30)}7f`, '02'.padEnd(64, '0')])
      expect(await agreeingAs('host', host)(toBase64Url(bytes(key)))).toBeUndefined();
  });
});
