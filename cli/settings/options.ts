import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { DEFAULT_PORT, parseSite } from '../../shared/transport/config';
import { UserError } from '../terminal/user-error';

export const HELP = `Usage: show-of-hands [PATH] [options]             (in a checkout: npm start -- [PATH] [options])
       show-of-hands story check|walk|map|mend    (in a checkout: npm run -s story -- ...)

Starts a party and opens a browser on the demo, or on what is at PATH:
  a film            A folder with a Twine story and its clips; or a video with its story files, or their folder
  a web story       An .html file, or the folder that holds it
  an archive        A .zip of either; or an .intpak beside its video
  a shelf           A folder that holds several of these

  --port N          Port to serve on (default ${DEFAULT_PORT}; 0 takes any free one)
  --host ADDRESS    Address to bind and to give to phones (default: all, giving the Wi-Fi or Ethernet one)
  --public-url URL  Address to give to phones when behind a proxy or a tunnel
  --open URL        Open this page instead of the demo
  --twitch CHANNEL  Take votes from this channel's chat
  --profile DIR     Keep the browser's profile here
  --headless        Run the browser without a window
  --no-browser      Only serve; host from a browser of your own
  --help            Show this

Environment (or a .env file):
  PUBNUB_PUBLISH_KEY, PUBNUB_SUBSCRIBE_KEY, PUBNUB_ORIGIN   Send votes over PubNub
  TWILIO_AUTH_TOKEN, TWILIO_PHONE_NUMBER                    Take votes by text message
  TWITCH_CHAT_URL                                           Another chat server
  CHROME_PATH                                               The browser to open
  CHROME_FLAGS                                              More switches for it
  BROWSER                                                   The browser to host in when that one fails`;

export interface Options {
  help: boolean;
  port: number;
  host?: string;
  publicUrl?: string;
  open?: string;
  twitch?: string;
  /** The folder, archive or file to open. */
  path?: string;
  profile?: string;
  headless: boolean;
  browser: boolean;
}

function fail(problem: string): never {
  throw new UserError(`${problem}\nRun with --help to see the options.`);
}

export const FLAGS = {
  port: { type: 'string' },
  host: { type: 'string' },
  'public-url': { type: 'string' },
  open: { type: 'string' },
  twitch: { type: 'string' },
  profile: { type: 'string' },
  headless: { type: 'boolean' },
  'no-browser': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

function split(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    return fail(`${(error as Error).message.split('. ')[0]}.`);
  }
}

function publicOrigin(address: string): string {
  const origin =
    parseSite(address) ??
    fail(`--public-url must be an address such as https://party.example.org, not "${address}".`);
  if (/[^/]\/[^/]/.test(address))
    fail(`--public-url cannot have a path: give the relay a name of its own, such as ${origin}.`);
  return origin;
}

export function parseOptions(args: string[]): Options {
  const { values, positionals } = split(args);
  const { port = String(DEFAULT_PORT), open, 'public-url': publicUrl } = values;
  const [folder, extra] = positionals;
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    fail(`--port must be a number from 0 to 65535, not "${port}".`);
  if (extra !== undefined) fail('Give one folder or file only. Put a path with spaces in quotes.');
  if (folder !== undefined && !existsSync(folder)) {
    fail(
      `There is no folder or file at ${resolve(folder)}. Give a film's video, a web story's .html file, a .zip, or the folder that holds any of them.`,
    );
  }
  if (open !== undefined && !(/^https?:\/\//i.test(open) && URL.canParse(open))) {
    fail(`--open must be an address that starts with http:// or https://, not "${open}".`);
  }
  if (open !== undefined && folder !== undefined) fail('Give either a path or --open, not both.');
  if (values.host === '') fail('--host needs an address.');
  return {
    help: values.help ?? false,
    port: Number(port),
    host: values.host,
    publicUrl: publicUrl === undefined ? undefined : publicOrigin(publicUrl),
    open,
    twitch: values.twitch,
    path: folder === undefined ? undefined : resolve(folder),
    profile: values.profile === undefined ? undefined : resolve(values.profile),
    headless: values.headless ?? false,
    browser: !values['no-browser'],
  };
}
