import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type PubNubConfig, parseSite } from '../../shared/transport/config';
import { decodeUnicode } from '../../shared/text/encoding';
import { parseEnvFile } from './env-file';
import { UserError } from '../terminal/user-error';

export type Env = Record<string, string | undefined>;

/** Looks up a variable in any letter case. Windows ignores case in names, but a copy of `process.env` does not. */
export const variable = (env: Env, name: string): string | undefined =>
  env[name] ?? Object.entries(env).find(([each]) => each.toUpperCase() === name.toUpperCase())?.[1];

/** Removes surrounding quotes, which cmd's `set NAME="value"` keeps and Explorer's "Copy as path" adds. */
export const unquoted = (value: string): string => /^\s*"([^"]*)"\s*$/.exec(value)?.[1] ?? value;

const inCapitals = (env: Env): Env =>
  Object.fromEntries(
    Object.entries(env).map(([name, value]) => [name.toUpperCase(), value && unquoted(value)]),
  );

/** A folder named .env is usually a Python environment, and is passed over. */
const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() === false;

function textOf(file: string): string {
  try {
    return decodeUnicode(readFileSync(file));
  } catch (error) {
    throw new UserError(`${file} cannot be read (${(error as NodeJS.ErrnoException).code}).`);
  }
}

/**
 * The real environment, over the first .env file found, which PowerShell may have written as UTF-16.
 * Names in the file, and on Windows all names, may be in any case.
 */
export function readEnvironment(
  folders: string[],
  real: Env = process.env,
  platform: string = process.platform,
): Env {
  const file = folders.map((folder) => join(folder, '.env')).find(isFile);
  return {
    ...inCapitals(parseEnvFile(file ? textOf(file) : '')),
    ...(platform === 'win32' ? inCapitals(real) : real),
  };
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
