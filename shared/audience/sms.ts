// A vote by text message, as the webhook's handler passes it to the host. It is signed with a key that derives
// from the Twilio token, and whose public half the site names.
import * as v from 'valibot';
import { parseJson } from '../bytes';
import { MAX_GUEST_MESSAGE_BYTES } from '../limits';
import { GuestId, Pick, VERSION, parse } from '../protocol/parts';
import { type Identity, sign, verify } from '../protocol/signing';

/** The two clocks may differ by this much. Older messages are refused, so that their ids need not be kept for ever. */
const FRESH_MS = 10 * 60_000;

const SmsVote = v.object({
  v: v.literal(VERSION),
  /** Keyed hashes of the sender's number, and of Twilio's id for the message. */
  voter: GuestId,
  id: GuestId,
  digits: Pick,
  /** On the handler's wall clock. */
  at: v.number(),
});
export type SmsVote = v.InferOutput<typeof SmsVote>;

export const writeSms = (handler: Identity, code: string, vote: SmsVote): Promise<string> =>
  sign(handler, 'sms', code, JSON.stringify(vote));

export async function readSms(
  text: string,
  code: string,
  key: string,
  wallNow: number,
): Promise<SmsVote | undefined> {
  const signed = text.length <= MAX_GUEST_MESSAGE_BYTES ? await verify(text, 'sms', code) : undefined;
  const vote = signed?.key === key ? parse(SmsVote, parseJson(signed.body)) : undefined;
  return vote && Math.abs(wallNow - vote.at) < FRESH_MS ? vote : undefined;
}
