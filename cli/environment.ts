import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { type PubNubConfig, parseSite } from '../shared/config';
import { decodeUnicode } from '../shared/encoding';
import { UserError } from './user-error';

export type Env = Record<string, string | undefined>;

/** The real environment, over the first .env file found. PowerShell writes such files as UTF-16. */
export function readEnvironment(folders: string[]): Env {
  const file = folders.map((folder) => join(folder, '.env')).find(existsSync);
  const text = file ? decodeUnicode(readFileSync(file)) : '';
  return { ...parseEnv(text), ...process.env };
}

/** Undefined when neither key is set. */
export function pubNubFrom(env: Env): PubNubConfig | undefined {
  const publishKey = env.PUBNUB_PUBLISH_KEY?.trim();
  const subscribeKey = env.PUBNUB_SUBSCRIBE_KEY?.trim();
  if (!publishKey && !subscribeKey) return undefined;
  if (!publishKey || !subscribeKey) {
    throw new UserError(
      `${publishKey ? 'PUBNUB_SUBSCRIBE_KEY' : 'PUBNUB_PUBLISH_KEY'} is missing. PubNub needs both keys.`,
    );
  }
  if ([publishKey, subscribeKey].some((key) => key.startsWith('sec-'))) {
    throw new UserError(
      'One of the PubNub keys is a secret key (sec-…), and would be made public. Use the pub-… and sub-… keys.',
    );
  }
  const typed = env.PUBNUB_ORIGIN?.trim();
  const origin = typed ? parseSite(typed) : undefined;
  if (typed && !origin)
    throw new UserError(`PUBNUB_ORIGIN must be a host name or an address, not "${typed}".`);
  return { type: 'pubnub', publishKey, subscribeKey, origin };
}
