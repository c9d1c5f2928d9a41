/** The `<<macro …>>` of SugarCube and Twine 1. */
import { addTo } from '../../lists';
import { readJumps } from './jumps';
import { IMAGE, STRING, imageLink, linkIn, stringsIn } from './links';
import type { Rule, Scan } from './pieces';

const LINKS = /^(link|button|click|choice)$/;
/** Their bodies are code, in which two square brackets are no link. */
const CODE = /^(script|widget|silently|silent)$/;
/** These change only how their body looks, so its words are kept. */
const STYLE = /^(nobr|type|capture)$/;

/** A quoted string, or a bare word that is not a variable. */
const ARGUMENT = String.raw`${STRING}|[\p{L}\p{N}][\p{L}\p{N}_-]*`;
/** Between a link's brackets, an apostrophe starts no string. */
const BRACKETS = String.raw`\[(?:[<>]?img)?\[(?:(?!\]\]|\[\[)[^\n]){0,1000}\]\]`;
const ARGUMENTS = new RegExp(String.raw`((?:${BRACKETS}|${STRING}|(?!${BRACKETS})[^"'>]|>(?!>))*)>>`, 'iy');
/** One sound in several formats. */
const MOST_ADDRESSES = 16;

/** Steps past the macro's `>>`. One inside a string or a link does not count, unless the quotes do not pair up. */
function takeArguments(scan: Scan): string | undefined {
  if (scan.find('>>') === undefined) return undefined;
  return scan.tryFarSearch(() => scan.take(ARGUMENTS)?.[1]) ?? scan.takeUpTo('>>');
}

/** For each passage being read, the places of each closing macro, the last first. */
const closersOf = new WeakMap<Scan, Map<string, number[]>>();

/** Where the next `<</name>>` is, or else the next `<<endname>>`. One search serves all names. */
function endOf(scan: Scan, name: string): number | undefined {
  const closers = closersOf.get(scan) ?? new Map<string, number[]>();
  if (!closersOf.has(scan)) {
    closersOf.set(scan, closers);
    for (const { 1: closer = '', index } of [...scan.source.matchAll(/<<((?:\/|end)[\w$=-]+)>>/g)].reverse())
      addTo(closers, closer, index);
  }
  const [slashed, worded] = [`/${name}`, `end${name}`].map((closer) => {
    const places = closers.get(closer) ?? [];
    while ((places.at(-1) ?? Infinity) < scan.at) places.pop();
    return places.at(-1);
  });
  return slashed ?? worded;
}

/** `<<else>>` ends one branch of an `<<if>>`, and starts the next. */
function readElse(scan: Scan, name: string, rest: string): void {
  scan.macros.add(`<<${name}>>`);
  if (scan.close('if'))
    scan.open({ closer: 'if', hides: true, branch: scan.branch(name, rest.replace(/^\s*if\b/, '')) });
}

/** `<<audio "theme" loop play>>` starts a track, and `stop` is silence. Returns whether it was one of those. */
function readAudio(scan: Scan, rest: string): boolean {
  const [track, ...actions] = stringsIn(rest, String.raw`\d*\.\d+|${ARGUMENT}`);
  const does = (...names: string[]): boolean => actions.some((action) => names.includes(action));
  if (does('play', 'fadein')) {
    if (!scan.music?.track) scan.music = { track, addresses: [], loops: does('loop') };
  } else if (does('stop', 'fadeout')) scan.music ??= { addresses: [], loops: false };
  else return false;
  return true;
}

/** The addresses of each track that `<<cacheaudio>>` names, usually in StoryInit. */
export function audioTracksIn(texts: readonly string[]): Map<string, string[]> {
  const macros = texts.flatMap((text) => [...text.matchAll(/<<cacheaudio\s([^<>]{0,2000})>>/g)]);
  return new Map(
    macros
      .map(([, rest = '']) => stringsIn(rest, ARGUMENT))
      .map(([track = '', ...addresses]) => [track, addresses.slice(0, MOST_ADDRESSES)]),
  );
}

function readMacro(scan: Scan, name: string, rest: string): void {
  if (name === 'else' || name === 'elseif') return readElse(scan, name, rest);
  if (name === 'cacheaudio' || (name === 'audio' && readAudio(scan, rest))) return;
  const macro = `<<${name}>>`;
  const bracketed = /^\s*\[\[([^\]]+)\](\[.*\])?\]\s*$/.exec(rest);
  const image = IMAGE.exec(rest);
  const link = image ? imageLink(image) : bracketed?.[1] ? linkIn(bracketed[1]) : undefined;
  const [first, second] = link ? [link.label, link.target] : stringsIn(rest, ARGUMENT);
  const target = second ?? (name === 'choice' || name === 'goto' ? first : undefined);
  const end = endOf(scan, name);
  const timer = name === 'timed' && end !== undefined ? { macro } : undefined;

  if (LINKS.test(name) && first !== undefined && target !== undefined) {
    // Twine 1 names the passage first.
    const isReversed = name === 'choice';
    scan.add(
      link ?? { kind: 'link', label: isReversed ? target : first, target: isReversed ? first : target },
    );
    if (bracketed?.[2] ?? image?.[3]) scan.macros.add(macro);
  } else if (LINKS.test(name) && first !== undefined && end !== undefined)
    return scan.open({ closer: name, hides: true, link: { label: first, macro } });
  else if (name === 'goto' && target !== undefined) scan.goTo(target);
  else if (!timer) scan.macros.add(macro);

  if (name === 'run') readJumps(scan, rest);
  if (end === undefined) return;
  if (!CODE.test(name))
    return scan.open({ closer: name, hides: !STYLE.test(name), branch: scan.branch(name, rest), timer });
  if (name !== 'widget') readJumps(scan, scan.source.slice(scan.at, end));
  scan.at = end;
}

export const SUGARCUBE_RULES: Rule[] = [
  [
    /<<(?:\/|end)([\w-]+)\s*>>/y,
    (scan, [whole, name = '']) => scan.close(name) || whole.startsWith('<</') || CODE.test(name),
  ],
  [
    /<<\s*([a-z][\w-]*|[=-]|[$_]\w+)/iy,
    (scan, [, name = '']) => {
      const rest = takeArguments(scan);
      return rest !== undefined && readMacro(scan, name, rest);
    },
  ],
  [/<<([a-z][\w-]*)\s.*/iy, (scan, [, name]) => scan.macros.add(`<<${name}>>`)],
];
