import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type PubNubConfig, parseSite } from '../shared/config';
import { decodeUnicode } from '../shared/encoding';
import { parseEnvFile } from './env-file';
import { UserError } from './user-error';

export type Env = Record<string, string | undefined>;

/** A folder of that name is usually Python's. */
const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() === false;

function textOf(file: string): string {
  try {
    return decodeUnicode(readFileSync(file));
  } catch (error) {
    throw new UserError(`${file} cannot be read (${(error as NodeJS.ErrnoException).code}).`);
  }
}

/** The real environment, over the first .env file found. PowerShell writes such files as UTF-16. */
export function readEnvironment(folders: string[]): Env {
  const file = folders.map((folder) => join(folder, '.env')).find(isFile);
  return { ...parseEnvFile(file ? textOf(file) : ''), ...process.env };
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
