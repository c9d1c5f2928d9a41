// What a host and one guest can say to each other alone: X25519, HKDF-SHA-256 and ChaCha20-Poly1305. The keys follow
// from the two devices' signing keys, so nothing is stored, and either end can work them out again after a restart.
import { chacha20poly1305 } from '@noble/ciphers/chacha.js';
import { ed25519, x25519 } from '@noble/curves/ed25519.js';
import { hkdf } from '@noble/hashes/hkdf.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { concatBytes } from '@noble/hashes/utils.js';
import { fromBase64Url, fromUtf8, parseJson, toBase64Url, toUtf8 } from '../../bytes';
import type { Identity } from '../signing';

const KEY_BYTES = 32;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
const SPACE = 0x20;
/** What precedes an X25519 secret in PKCS #8 (RFC 8410), which is how WebCrypto takes one. */
const PKCS8_HEAD = 'MC4CAQAwBQYDK2VuBCIEIA';

/** The length of the box for a value that is padded to `bytes`. */
export const boxLength = (bytes: number): number => Math.ceil(((NONCE_BYTES + bytes + TAG_BYTES) * 4) / 3);

export class Cipher {
  constructor(
    private readonly sendingKey: Uint8Array,
    private readonly receivingKey: Uint8Array,
  ) {}

  /**
   * A box, in base64url, that holds `value` as JSON padded to a multiple of `blockBytes`. It opens only beside
   * the same `context`, which it does not hide.
   */
  encrypt(value: object, context: string, blockBytes: number): string {
    const json = toUtf8(JSON.stringify(value));
    const padded = new Uint8Array(Math.ceil(json.length / blockBytes) * blockBytes).fill(SPACE);
    padded.set(json);
    const nonce = crypto.getRandomValues(new Uint8Array(NONCE_BYTES));
    const encrypted = chacha20poly1305(this.sendingKey, nonce, toUtf8(context)).encrypt(padded);
    return toBase64Url(concatBytes(nonce, encrypted));
  }

  /** Undefined unless the other end made this box for this context. */
  decrypt(box: string, context: string): unknown {
    try {
      const bytes = fromBase64Url(box);
      const cipher = chacha20poly1305(this.receivingKey, bytes.subarray(0, NONCE_BYTES), toUtf8(context));
      return parseJson(fromUtf8(cipher.decrypt(bytes.subarray(NONCE_BYTES))));
    } catch {
      return undefined;
    }
  }
}

/** WebCrypto is several times faster, but absent on plain HTTP and without X25519 in older browsers. */
async function nativeSecret(secret: Uint8Array): Promise<CryptoKey | undefined> {
  try {
    const pkcs8 = concatBytes(fromBase64Url(PKCS8_HEAD), secret);
    return await crypto.subtle.importKey('pkcs8', pkcs8, 'X25519', false, ['deriveBits']);
  } catch {
    return undefined;
  }
}

async function nativeAgreement(secret: CryptoKey, theirs: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const key = await crypto.subtle.importKey('raw', theirs, 'X25519', false, []);
  return new Uint8Array(
    await crypto.subtle.deriveBits({ name: 'X25519', public: key }, secret, 8 * KEY_BYTES),
  );
}

/** Gives the cipher that is shared with the device that has this signing key, or undefined if it is no fit key. */
export type Agree = (key: string) => Promise<Cipher | undefined>;

export function agreeingAs(role: 'host' | 'guest', identity: Identity): Agree {
  const secret = ed25519.utils.toMontgomerySecret(fromBase64Url(identity.secret));
  const importing = nativeSecret(secret);
  return async (key) => {
    try {
      const theirs = ed25519.utils.toMontgomery(fromBase64Url(key));
      const native = await importing;
      const shared = native ? await nativeAgreement(native, theirs) : x25519.getSharedSecret(secret, theirs);
      // Several signing keys give one X25519 key. Naming both keeps a ballot from being copied under another.
      const pair = role === 'host' ? `${identity.key}/${key}` : `${key}/${identity.key}`;
      const keys = hkdf(sha256, shared, undefined, toUtf8(`show-of-hands/encrypt/${pair}`), 2 * KEY_BYTES);
      const [up, down] = [keys.subarray(0, KEY_BYTES), keys.subarray(KEY_BYTES)];
      return role === 'host' ? new Cipher(down, up) : new Cipher(up, down);
    } catch {
      return undefined;
    }
  };
}
