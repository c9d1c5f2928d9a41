/** Jumps that are written as JavaScript, as Snowman's and Chapbook's are. The code is searched, and never run. */
import { STRING, unquoted } from './links';
import type { Scan } from './pieces';

const JUMP = new RegExp(
  String.raw`(?:\b(?:Engine\.play|story\.show|state\.display|go)\(|<<goto\s)\s*(?:(${STRING})\s*[,)>]|\[\[([^[\]|]+)\]\])?`,
  'g',
);
const STRINGS = new RegExp(STRING, 'g');
const WAITS = /setTimeout|ended|<<timed|\.delay\(/;
const DECIDES = /\b(if|switch|on(click|key\w+)|click|key(up|down))\b|\?|<<(link|button)/;

/** Returns whether the code jumps. `waits` is for code that runs later in any case, such as a video's `onended`. */
export function readJumps(scan: Scan, code: string, waits = WAITS.test(code)): boolean {
  const jumps = [...code.matchAll(JUMP)];
  const decides = DECIDES.test(code.replace(STRINGS, (text) => (/click|key/.test(text) ? text : '')));
  for (const [, quoted, bracketed] of jumps) {
    const target = quoted ? unquoted(quoted) : bracketed;
    scan.jump(target, { waits, conditions: decides ? ['other'] : [] });
  }
  return jumps.length > 0;
}
