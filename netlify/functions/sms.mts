// Twilio's webhook on a deployed site. Votes go on over PubNub.
import { pubNubFrom } from '../../cli/settings/environment';
import { publishUp } from '../../relay/sms/publish';
import { answerWebhook } from '../../relay/sms/webhook';

export const config = { path: '/sms/:code', method: 'POST' };

export default async function sms(request: Request): Promise<Response> {
  const token = process.env.TWILIO_AUTH_TOKEN?.trim();
  const pubNub = pubNubFrom(process.env);
  if (!token || !pubNub)
    return new Response('Text messages are off: set TWILIO_AUTH_TOKEN.\n', { status: 404 });
  // Netlify routes by host name, so the request's address can be trusted to be this site's.
  const webhook = {
    url: request.url,
    signature: request.headers.get('X-Twilio-Signature') ?? '',
    body: await request.text(),
  };
  const { status, type, body } = await answerWebhook(webhook, token, (code, text) =>
    publishUp(pubNub, code, text),
  );
  return new Response(body, { status, headers: { 'Content-Type': type } });
}
