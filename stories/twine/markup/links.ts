/** The spellings of a link that the story formats share, and the strings that macros take. */
import { ATTRIBUTES, attributesIn } from './html';
import { MAX_NAME_LETTERS } from '../limits';
import type { Link, Rule, Scan } from './pieces';

/** Twine's own order: the rightmost "->", then the leftmost "<-", then the bar. */
export function linkIn(inside: string): Link {
  const [, label = inside, target = inside] = /^([^]*)->([^]*)$/.exec(inside) ?? [];
  if (target !== inside) return { kind: 'link', label, target };
  const [, left, right] = /^([^]*?)<-([^]*)$/.exec(inside) ?? [];
  if (left !== undefined) return { kind: 'link', label: right ?? '', target: left };
  const bar = inside.lastIndexOf('|');
  return { kind: 'link', label: bar < 0 ? inside : inside.slice(0, bar), target: inside.slice(bar + 1) };
}

/** Pattern source for a quoted string. An escaped quote starts none, so an unclosed string is searched only once. */
export const STRING = String.raw`(?<!\\)"(?:\\[^]|[^"\\])*"|(?<!\\)'(?:\\[^]|[^'\\])*'`;

export const unquoted = (text: string): string => text.slice(1, -1).replace(/\\([^])/g, '$1');

/** A macro's arguments, if they are all plain strings. Anything else would have to be run. */
export function stringsIn(text: string, spelling = STRING): string[] {
  const pattern = new RegExp(spelling, 'gu');
  const found = /^[\s,]*$/.test(text.replace(pattern, '')) ? (text.match(pattern) ?? []) : [];
  return found.map((each) => (/^["']/.test(each) ? unquoted(each) : each));
}

/** SugarCube's `[img[picture][target][setter]]`. */
export const IMAGE = /\[[<>]?img\[([^[\]\n]*)\](?:\[([^\]\n]*)\])?(\[[^\]\n]*\])?\]/i;

export function imageLink([, image = '', target]: RegExpExecArray): Link | undefined {
  const { label, target: picture } = linkIn(image);
  return target ? { kind: 'link', label: label === picture ? target : label, target, picture } : undefined;
}

const SETTER = '[[…][setter]]';

const bracketsAround = (inner: string): string => String.raw`\[(?:[^[\]\n]|${inner})*\]`;
/** A setter may hold a list of lists. */
const SETTER_CODE = bracketsAround(bracketsAround(String.raw`\[[^[\]\n]*\]`));

/** If the tag is closed within a label's length, steps past its end and returns its content. */
function takeContent(scan: Scan, tag: string): string | undefined {
  const closer = `</${tag}>`.toLowerCase();
  const ahead = scan.source.slice(scan.at, scan.at + MAX_NAME_LETTERS + closer.length);
  for (const { 0: found, index } of ahead.matchAll(/<\/\w+>/g)) {
    if (found.toLowerCase() !== closer) continue;
    scan.at += index + found.length;
    return ahead.slice(0, index);
  }
  return undefined;
}

export const LINK_RULES: Rule[] = [
  [
    new RegExp(IMAGE, 'iy'),
    (scan, match) => {
      const link = imageLink(match);
      if (match[3]) scan.macros.add(SETTER);
      if (link) scan.add(link);
      else scan.show(linkIn(match[1] ?? '').target);
    },
  ],
  [
    // In `[[[`, the first bracket opens a Harlowe hook, and the link starts at the second.
    new RegExp(String.raw`\[\[(?!\[)((?:(?!\[\[)[^]){1,1000}?)\](${SETTER_CODE}){0,8}\]`, 'y'),
    (scan, [, inside = '', setter]) => {
      if (setter) scan.macros.add(SETTER);
      scan.add(linkIn(inside));
    },
  ],
  [
    new RegExp(String.raw`<(\w+)\b(?=[^<>]*\sdata-passage\b)(${ATTRIBUTES})>`, 'iy'),
    (scan, [, tag = '', text = '']) => {
      const attributes = attributesIn(text);
      const target = attributes.get('data-passage');
      if (target === undefined) return false;
      if (attributes.has('data-setter')) scan.macros.add('data-setter');
      const label = takeContent(scan, tag) ?? attributes.get('alt') ?? target;
      return scan.add({ kind: 'link', label, target, picture: attributes.get('src') });
    },
  ],
];
