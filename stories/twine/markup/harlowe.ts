/** Harlowe's `(macro: …)` and `[hook]`. */
import { STRING, stringsIn } from './links';
import type { Body, Rule, Scan } from './pieces';

/** These change only how their hook looks, so its words are kept. */
const STYLE =
  /^(text\w*|colou?r|font|size|align|css|bg|background|b4r\w*|border\w*|box|floatbox|transition\w*|t8n\w*|opacity|(char|line|hover|link)style|button|collapse)$/;
const TIMER = /^(after|live)$/;
/** An apostrophe after a word is a possessive, and starts no string. */
const ARGUMENT_PART = new RegExp(String.raw`(?<=[\w)])'|${STRING}|[^]`, 'y');
/** `[[` starts a link and `[[[` a hook. `[=` is a hook that runs to the passage's end. */
const HOOK = /\s*(?:\|\w+[>)])?\[(?:=+|(?!\[[^[]))/y;

function takeUpToClosingBracket(scan: Scan): string | undefined {
  const from = scan.at;
  for (let depth = 1, part; (part = scan.take(ARGUMENT_PART)?.[0]);) {
    depth += part === '(' ? 1 : part === ')' ? -1 : 0;
    if (depth === 0) return scan.source.slice(from, scan.at - 1);
  }
  scan.at = from;
  return undefined;
}

/** A macro that is never closed takes the rest of its line. */
const takeArguments = (scan: Scan): string =>
  scan.tryFarSearch(() => takeUpToClosingBracket(scan)) ?? scan.take(/.*/y)?.[0] ?? '';

type Effect = Omit<Body, 'closer'>;

/** Returns what the macro does to a hook, together with the macros `before` it. Undefined if it has opened a link's hook. */
function readMacro(scan: Scan, spelling: string, before?: Effect): Effect | undefined {
  const name = spelling.toLowerCase().replace(/[-_]/g, '');
  const macro = `(${spelling}:)`;
  const text = takeArguments(scan);
  const [first, second] = stringsIn(text);
  if (first !== undefined && /^link(reveal)?goto$/.test(name))
    scan.add({ kind: 'link', label: first, target: second ?? first });
  else if (first !== undefined && /^link(reveal|repeat|rerun|replace)?$/.test(name) && scan.take(HOOK))
    return void scan.open({ closer: ']', hides: true, link: { label: first, macro } });
  else if (first !== undefined && /^(goto|redirect)$/.test(name)) scan.goTo(first);
  else if (!TIMER.test(name)) scan.macros.add(macro);
  return {
    hides: before?.hides || !STYLE.test(name),
    branch: scan.branch(name, text) ?? before?.branch,
    timer: TIMER.test(name) ? { macro } : before?.timer,
  };
}

/** Reads a macro, any that are joined to it by a plus, and the start of their hook. */
function readMacros(scan: Scan, spelling: string): void {
  let effect = readMacro(scan, spelling);
  for (let added; effect && (added = scan.take(/\s*\+\s*\(([\w-]+):/y)?.[1]);)
    effect = readMacro(scan, added, effect);
  if (effect && scan.take(HOOK)) scan.open({ closer: ']', ...effect });
  else if (effect?.timer) scan.macros.add(effect.timer.macro);
}

export const HARLOWE_RULES: Rule[] = [
  [
    /\((\$?[a-z][\w-]*):(?!\/)/iy,
    // In another format, "(Hint: look up)" is prose.
    (scan, [, name = '']) => (scan.mayBe('harlowe') || /^[a-z]|-/.test(name)) && readMacros(scan, name),
  ],
  [/\|\w+([>)])\[/y, (scan, [, sign]) => scan.open({ closer: ']', hides: sign === ')' })],
  [/\[=*/y, (scan) => scan.format.startsWith('harlowe') && scan.open({ closer: ']', hides: false })],
  [/\](?:[<(]\w+\|)?/y, (scan) => scan.close(']')],
];
