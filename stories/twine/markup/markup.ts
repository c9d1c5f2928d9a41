/** Takes a passage apart into words, links and marks. No macro is run, and none is left among the words. */
import { CHAPBOOK_RULES } from './chapbook';
import { HARLOWE_RULES } from './harlowe';
import { ATTRIBUTES } from './html';
import { readJumps } from './jumps';
import { LINK_RULES, STRING } from './links';
import { MARK_RULES, withMarksOutside } from './marks';
import { MEDIA_RULE, PICTURE_RULE } from './media-tags';
import { Scan, type Rule } from './pieces';
import { SUGARCUBE_RULES } from './sugarcube';

const BLOCK = /^(br|p|div|h\d|li|tr|hr|center|blockquote)$/i;

const STRING_OR_BRACE = new RegExp(`${STRING}|[{}]`, 'g');

/** Reads Snowman's `<% code %>`. Text between a `{` in one such block and a `}` in a later one is conditional. */
function readTemplate(scan: Scan, code: string): void {
  scan.macros.add('<% %>');
  readJumps(scan, code);
  const [, word = '', test = ''] = /^<%[\s}]*(if|else\s+if|else)\s*(?:\((.*)\)\s*)?\{\s*%>$/.exec(code) ?? [];
  const [macro, condition] = [word.replace(/\s/g, ''), test.trim()];
  for (const [part] of code.matchAll(STRING_OR_BRACE)) {
    if (part === '{') scan.open({ closer: '%}', hides: true, branch: scan.branch(macro, condition) });
    else if (part === '}') scan.close('%}');
  }
}

function readScriptTag(scan: Scan, code: string): void {
  scan.macros.add('<script>');
  readJumps(scan, code);
}

/** Shows the text up to `closer` as it stands. Returns false if there is no closer. */
function readVerbatim(scan: Scan, closer: string): boolean {
  const text = scan.takeUpTo(closer);
  if (text !== undefined) scan.say(text);
  return text !== undefined;
}

const CLOSING_UNDERSCORE_OR_BREAK = /_(?!\w)|\n/g;

/** `_name` is a temporary variable in Harlowe and SugarCube, unless a later underscore on its line makes it emphasis. */
function readTemporary(scan: Scan, name: string): boolean {
  if (!/^(harlowe|sugarcube)/.test(scan.format)) return false;
  const next = scan.find(CLOSING_UNDERSCORE_OR_BREAK);
  return (next === undefined || scan.source[next] !== '_') && !!scan.macros.add(name);
}

/** At each place in a passage, the first rule that matches and does not return false is applied. */
const RULES: Rule[] = [
  [/<!--[^]*?(-->|$)/y, () => true],
  [/\/([*%])/y, (scan, [, sign]) => scan.takeUpTo(`${sign}/`) !== undefined],
  [/\{\{\{/y, (scan) => readVerbatim(scan, '}}}')],
  ...MARK_RULES,
  [/`{1,8}|"""/y, (scan, [signs]) => readVerbatim(scan, signs)],
  [/<nowiki>/y, (scan) => readVerbatim(scan, '</nowiki>')],
  MEDIA_RULE,
  ...LINK_RULES,
  PICTURE_RULE,
  ...SUGARCUBE_RULES,
  ...CHAPBOOK_RULES,
  ...HARLOWE_RULES,
  [/<%[^]*?(%>|$)/y, (scan, [code]) => readTemplate(scan, code)],
  [/<(script|style)\b[^]*?(<\/\1>|$)/iy, (scan, [code, tag]) => tag === 'style' || readScriptTag(scan, code)],
  [
    new RegExp(String.raw`</?([a-z][\w-]*)(?=[\s/>])${ATTRIBUTES}>`, 'iy'),
    (scan, [, tag = '']) => !BLOCK.test(tag) || scan.newLine(),
  ],
  [/(\$[a-z_]\w*)(?:\.\w+|\[[\w"'$]+\])*/iy, (scan, [, name = '']) => scan.macros.add(name)],
  [/(?<![\p{L}\p{N}_])_[a-z][a-z\d]*\b/iuy, (scan, [name]) => readTemporary(scan, name)],
  [/[{}]/y, (scan) => scan.mayBe('harlowe')],
  [/\\?\n\\?/y, (scan) => scan.newLine()],
  [/[\p{L}\p{N} ]+|[^]/uy, (scan, [text]) => scan.say(text)],
];

/** Throws a StoryError if macros are nested too deeply. Its message is meant to follow the passage's name. */
export function scanPassage(text: string, format = ''): Scan {
  const scan = new Scan(withMarksOutside(text), format);
  while (scan.at < scan.source.length) {
    const from = scan.at;
    for (const [pattern, read] of RULES) {
      const match = scan.take(pattern);
      if (match && read(scan, match) !== false) break;
      scan.at = from;
    }
  }
  scan.closeFrom(0);
  return scan;
}
