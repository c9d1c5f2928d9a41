// Messages to signed text and back. Whatever fails a check is read as undefined.
import { parseJson } from '../bytes';
import { MAX_GUEST_MESSAGE_BYTES, MAX_MESSAGE_BYTES } from '../limits';
import { type Identity, guestIdOf, sign, signNow, verify } from './signing';
import { Down } from './down';
import { parse } from './parts';
import { Up } from './up';

export const writeUp = (guest: Identity, code: string, message: Up): Promise<string> =>
  sign(guest, 'up', code, JSON.stringify(message));

export const writeDown = (host: Identity, code: string, message: Down): Promise<string> =>
  sign(host, 'down', code, JSON.stringify(message));

export const writeDownNow = (host: Identity, code: string, message: Down): string =>
  signNow(host, 'down', code, JSON.stringify(message));

interface FromGuest {
  id: string;
  message: Up;
}

/** The message and who signed it, or else why it is refused. */
export async function checkUp(text: string, code: string): Promise<FromGuest | string> {
  if (text.length > MAX_GUEST_MESSAGE_BYTES) return 'a message that is too large';
  const signed = await verify(text, 'up', code);
  if (!signed) return 'a message that is not signed for this code';
  const message = parse(Up, parseJson(signed.body));
  return message
    ? { id: guestIdOf(signed.key), message }
    : 'a message of a form that this version does not know';
}

export async function readUp(text: string, code: string): Promise<FromGuest | undefined> {
  const checked = await checkUp(text, code);
  return typeof checked === 'string' ? undefined : checked;
}

export async function readDown(text: string, code: string): Promise<Down | undefined> {
  const signed = text.length <= MAX_MESSAGE_BYTES ? await verify(text, 'down', code) : undefined;
  return signed && parse(Down, parseJson(signed.body));
}
