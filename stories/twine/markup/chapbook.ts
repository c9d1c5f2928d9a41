/** Chapbook's variables section, `[modifier]` lines and `{inserts}`. */
import { readJumps } from './jumps';
import { STRING, unquoted } from './links';
import type { Rule, Scan } from './pieces';

const LINK_TO = new RegExp(String.raw`\{link to:\s*(${STRING})\s*(?:,\s*label:\s*(${STRING})\s*)?\}`, 'iy');
const KNOWN_MODIFIER =
  /^(if|unless|else|after \d|continued?$|cont'?d?$|align |append$|note|(javascript|css)(;|$))/i;
/** These change only how the text after them looks. */
const STYLE = /^(after|align|append|cont)/i;
const NOT_TEXT = /^(note|n\.?b|todo|fixme|javascript|css)/i;
const UP_TO_MODIFIER = /[^]*?(?=^\[[^[\]\n]+\]$|(?![^]))/my;
/** It is matched in a lookahead and then repeated, which stops the pattern from retrying with each shorter name. */
const INSERT_NAME = String.raw`[\p{L}_][\p{L}_.]*(?:[\p{L} ]*(?=:))?`;

const isChapbook = (scan: Scan): boolean => scan.format.startsWith('chapbook');

function readModifier(scan: Scan, modifier: string): void {
  const name = /^[\p{L}']*/u.exec(modifier)?.[0];
  scan.close('modifier');
  if (!/^(cont|note|n\.?b|todo|fixme)/i.test(modifier)) scan.macros.add(`[${name}]`);
  if (NOT_TEXT.test(modifier)) {
    const text = scan.take(UP_TO_MODIFIER)?.[0] ?? '';
    if (/^javascript/i.test(modifier)) readJumps(scan, text);
    return;
  }
  const [, word = '', text = ''] = /(?:^|;\s*)(if|unless|else)\b([^;]*)/.exec(modifier) ?? [];
  const branch = scan.branch(word, text);
  scan.open({ closer: 'modifier', hides: !STYLE.test(modifier) || !!branch, branch });
}

export const CHAPBOOK_RULES: Rule[] = [
  [
    /^([^]*?)\n--[ \t]*(?=\n|$)/y,
    (scan, [, section = '']) =>
      (isChapbook(scan) || (scan.mayBe('chapbook') && /^[\w.$]+( \(.*\))?:/.test(section))) &&
      scan.macros.add('the variables above "--"'),
  ],
  [
    /^\[([^[\]\n]+)\][ \t]*$/my,
    (scan, [, modifier = '']) =>
      (isChapbook(scan) || (scan.mayBe('chapbook') && KNOWN_MODIFIER.test(modifier))) &&
      readModifier(scan, modifier),
  ],
  [
    LINK_TO,
    (scan, [, target = '', label = target]) =>
      scan.add({ kind: 'link', label: unquoted(label), target: unquoted(target) }),
  ],
  [
    new RegExp(String.raw`\{[ \t]*(?=(${INSERT_NAME}))\1((?:${STRING}|[^{}\n"'])*|[^{}\n]*)\}`, 'uy'),
    // In Harlowe, braces only collapse spaces. But a word or two in braces is probably a mistyped mark, so it is reported.
    (scan, [whole, name, rest = '']) =>
      (isChapbook(scan) || /^(:[^]*|[\p{L}\p{N} _-]*)$/u.test(rest)) &&
      (isChapbook(scan) || !whole.includes('[[')) &&
      scan.macros.add(`{${name}}`),
  ],
];
