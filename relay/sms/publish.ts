import { randomInt } from 'node:crypto';
import { toBase64Url, toUtf8 } from '../../shared/bytes';
import type { PubNubConfig } from '../../shared/transport/config';
import { channelOf, lanesFor } from '../../shared/transport/channels';

const ORIGIN = 'https://ps.pndsn.com';
/** Well within the 15 s for which Twilio waits for the webhook's answer. */
const TIMEOUT_MS = 5000;

/**
 * Publishes one message to a host on PubNub, on a lane that rooms of every size listen to. One request needs no
 * SDK.
 */
export async function publishUp(config: PubNubConfig, code: string, text: string): Promise<void> {
  const { origin = ORIGIN, publishKey, subscribeKey } = config;
  const path = [
    'publish',
    publishKey,
    subscribeKey,
    '0',
    channelOf(code, 'up', randomInt(lanesFor(0))),
    '0',
    JSON.stringify(toBase64Url(toUtf8(text))),
  ];
  const response = await fetch(`${origin}/${path.map(encodeURIComponent).join('/')}?store=0&uuid=sms`, {
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  await response.arrayBuffer();
  if (!response.ok) throw new Error(`PubNub answered ${response.status}.`);
}
