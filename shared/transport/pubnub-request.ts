import { toBase64Url, toUtf8 } from '../bytes';
import type { PubNubConfig } from './config';

/** The address whose GET publishes one message, for a sender that does without the SDK. */
export function publishAddress(config: PubNubConfig, channel: string, text: string, sender: string): string {
  const { origin = 'https://ps.pndsn.com', publishKey, subscribeKey } = config;
  const message = JSON.stringify(toBase64Url(toUtf8(text)));
  const path = ['publish', publishKey, subscribeKey, '0', channel, '0', message];
  return `${origin}/${path.map(encodeURIComponent).join('/')}?store=0&uuid=${sender}`;
}
