// A guest's message as `KEY.~BOX.JSON`. The box holds the secret fields and the JSON the rest. Only that guest can
// make a box that opens beside the JSON, so it does a signature's work too, at a small part of the cost.
import { parseJson } from '../../bytes';
import { parse } from '../parts';
import { KEY_PATTERN } from '../signing';
import { Up } from '../up';
import type { Cipher } from './cipher';

const ENVELOPE = new RegExp(`^(${KEY_PATTERN})\\.~([\\w-]+)\\.`);

/** Each `blockBytes` holds the longest that a guest can say, in any script, so that a box's length tells nothing. */
const SECRETS: Partial<Record<Up['type'], { fields: string[]; blockBytes: number }>> = {
  ballot: { fields: ['pick', 'memo', 'force'], blockBytes: 64 },
  hello: { fields: ['name'], blockBytes: 96 },
  act: { fields: ['act'], blockBytes: 384 },
};
const NO_SECRETS = { fields: [], blockBytes: 1 };

export function encryptUp(cipher: Cipher, key: string, message: Up): string {
  const { fields, blockBytes } = SECRETS[message.type] ?? NO_SECRETS;
  const part = (isSecret: boolean): object =>
    Object.fromEntries(Object.entries(message).filter(([name]) => fields.includes(name) === isSecret));
  const clear = JSON.stringify(part(false));
  return `${key}.~${cipher.encrypt(part(true), clear, blockBytes)}.${clear}`;
}

export interface Envelope {
  key: string;
  box: string;
  clear: string;
}

/** Undefined for a text of another form, such as a signed one. */
export function envelopeOf(text: string): Envelope | undefined {
  const [head, key, box] = ENVELOPE.exec(text) ?? [];
  return head && key && box ? { key, box, clear: text.slice(head.length) } : undefined;
}

/** The whole message, from its clear JSON and what its box held. */
export const joinParts = (clear: string, secret: unknown): Up | undefined =>
  parse(Up, Object.assign({}, parseJson(clear), secret));
