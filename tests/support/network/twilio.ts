import { getExpectedTwilioSignature } from 'twilio/lib/webhooks/webhooks.js';

export const TOKEN = 'a-token-for-tests-only';
let messages = 0;

/** A webhook request as Twilio makes it for `url`, signed by Twilio's own helper. */
export function smsRequest(
  url: string,
  from: string,
  text: string,
  { sid = `SM${++messages}`, token = TOKEN } = {},
) {
  const params = { MessageSid: sid, From: from, To: '+15005550006', Body: text, NumMedia: '0' };
  return {
    method: 'POST',
    headers: { 'X-Twilio-Signature': getExpectedTwilioSignature(token, url, params) },
    body: new URLSearchParams(params),
  };
}
