import { smsIdentity } from '../../relay/sms/webhook';
import { namesNoChannel, parseChannel } from '../../shared/audience/channel';
import type { SiteConfig } from '../../shared/transport/config';
import type { Env } from './environment';
import { UserError } from '../terminal/user-error';

export const smsTokenFrom = (env: Env): string | undefined => env.TWILIO_AUTH_TOKEN?.trim() || undefined;

/** The settings for chat and text messages that go in the public /config.json. Undefined if neither is set up. */
export function audienceFrom(env: Env, typedChannel?: string): SiteConfig['audience'] {
  if (namesNoChannel(typedChannel ?? ''))
    throw new UserError(
      `${typedChannel} names no channel: a video's or a clip's address will not do. Give --twitch the channel's name.`,
    );
  const channel = typedChannel === undefined ? undefined : parseChannel(typedChannel);
  if (typedChannel !== undefined && !channel)
    throw new UserError(
      `--twitch must be a channel's name or its address on twitch.tv, not "${typedChannel}".`,
    );
  const chatUrl = env.TWITCH_CHAT_URL?.trim() || undefined;
  if (chatUrl && !(/^wss?:\/\//.test(chatUrl) && URL.canParse(chatUrl)))
    throw new UserError(`TWITCH_CHAT_URL must start with ws:// or wss://, not "${chatUrl}".`);
  const token = smsTokenFrom(env);
  const sms = token
    ? { key: smsIdentity(token).key, number: env.TWILIO_PHONE_NUMBER?.trim() || undefined }
    : undefined;
  return channel || chatUrl || sms ? { channel, chatUrl, sms } : undefined;
}
