import { randomInt } from 'node:crypto';
import { toBase64Url, toUtf8 } from '../../shared/bytes';
import type { PubNubConfig } from '../../shared/transport/config';
import { channelOf, lanesFor } from '../../shared/transport/channels';

const ORIGIN = 'https://ps.pndsn.com';
/** Twilio waits 15 s. */
const TIMEOUT_MS = 5000;

/** One message up to a host on PubNub, by a lane that it always has. It is a single request, so a server needs no SDK. */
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
