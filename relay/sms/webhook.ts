// Twilio's webhook for incoming messages, on the relay and as a Netlify Function. The token, the sender's number
// and the message's text go no further than this file.
import { createHmac } from 'node:crypto';
import { validateRequest } from 'twilio/lib/webhooks/webhooks.js';
import { writeSms } from '../../shared/audience/sms';
import { numberIn } from '../../shared/audience/vote-text';
import { parseCode } from '../../shared/protocol/code';
import { type Identity, identityOf } from '../../shared/protocol/signing';

/** Far more than a message of 1,600 characters with every parameter. */
export const MAX_WEBHOOK_BYTES = 64 * 1024;

export interface Webhook {
  /** The public address that Twilio called and signed. Behind a proxy, the request's own address differs. */
  url: string;
  signature: string;
  body: string;
}

export interface WebhookAnswer {
  status: number;
  type: string;
  body: string;
}

const keyed = (token: string, ...parts: string[]): string =>
  createHmac('sha256', token)
    .update(['show-of-hands', ...parts].join('/'))
    .digest('base64url');

export const smsIdentity = (token: string): Identity => identityOf(keyed(token, 'sms-key'));

const refusal = (status: number, text: string): WebhookAnswer => ({
  status,
  type: 'text/plain; charset=utf-8',
  body: `${text}\n`,
});

/** An empty answer. Any reply to the sender would be billed. */
const NO_REPLY = { status: 200, type: 'text/xml', body: '<?xml version="1.0" encoding="UTF-8"?><Response/>' };

/** `forward` carries a signed vote to the host of a code. */
export async function answerWebhook(
  { url, signature, body }: Webhook,
  token: string,
  forward: (code: string, text: string) => Promise<void> | void,
): Promise<WebhookAnswer> {
  if (body.length > MAX_WEBHOOK_BYTES) return refusal(413, 'That is too large for a text message.');
  const form = new URLSearchParams(body);
  const params = Object.fromEntries([...form.keys()].map((name) => [name, form.getAll(name)]));
  if (!validateRequest(token, signature, url, params))
    return refusal(
      403,
      'The signature is wrong. Check TWILIO_AUTH_TOKEN, and that Twilio has the address shown in the popup.',
    );
  const code = parseCode(new URL(url).pathname.slice('/sms/'.length));
  if (!code) return refusal(404, 'The address must end in the party’s 12-digit code.');

  const [from, sid, digits] = [form.get('From'), form.get('MessageSid'), numberIn(form.get('Body') ?? '')];
  if (!from || !sid || !digits) return NO_REPLY;
  const hash = (kind: string, value: string): string => keyed(token, kind, code, value).slice(0, 12);
  const vote = { voter: hash('voter', from.replace(/^whatsapp:/, '')), id: hash('message', sid), digits };
  try {
    await forward(code, await writeSms(smsIdentity(token), code, { v: 1, ...vote, at: Date.now() }));
  } catch {
    return refusal(502, 'The vote could not be passed on to PubNub.');
  }
  return NO_REPLY;
}
