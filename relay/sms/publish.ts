import { randomInt } from 'node:crypto';
import type { PubNubConfig } from '../../shared/transport/config';
import { channelOf, lanesFor } from '../../shared/transport/channels';
import { publishAddress } from '../../shared/transport/pubnub-request';

/** Well within the 15 s for which Twilio waits for the webhook's answer. */
const TIMEOUT_MS = 5000;

/**
 * Publishes one message to a host on PubNub, on a lane that rooms of every size listen to. One request needs no
 * SDK.
 */
export async function publishUp(config: PubNubConfig, code: string, text: string): Promise<void> {
  const channel = channelOf(code, 'up', randomInt(lanesFor(0)));
  const response = await fetch(publishAddress(config, channel, text, 'sms'), {
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  await response.arrayBuffer();
  if (!response.ok) throw new Error(`PubNub answered ${response.status}.`);
}
