/** Reads one passage into a script: its words, its ways on, and what it remembers. */
import { MAX_DIGITS } from '../../shared/limits';
import { nameKey } from '../../shared/text/file-names';
import { StoryError } from '../engine/story';
import type { Condition, Fact } from './markup/conditions';
import { MAX_NAME_LETTERS, MAX_PASSAGE_LETTERS } from './limits';
import { scanPassage } from './markup/markup';
import type { Jump, Link, Mark, MusicTag, Piece } from './markup/pieces';
import { plain } from './markup/plain';

/** A link or a jump to another passage. */
export interface Way {
  label: string;
  target: string;
  picture?: string;
  needs: Fact[];
  sets: Fact[];
  code?: string;
  /** The conditions of the macros around it. They are only reported: the link is always offered. */
  conditions?: Condition[];
}

export interface Script {
  /** The passage's words without markup, with its line breaks. */
  text: string;
  ways: Way[];
  /** A timed jump beside the links. It is taken when nobody answers. */
  timeout?: Way;
  /** Jumps that the macros would make only sometimes. They are not taken. */
  unsureJumps: Way[];
  /** The addresses of each `<video>`. */
  videos: string[][];
  music?: MusicTag;
  /** Set as the scene starts. */
  sets: Fact[];
  macros: Set<string>;
  /** Error texts, appended to the passage's name. They never reveal a secret code. */
  faults: string[];
}

/** Listed in `Script.macros` when the target of a link or a jump is computed by code. */
export const WORKED_OUT = 'a link whose target is worked out';

const NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N} _'’-]*$/u;
const SENTENCE_END = /[.?!:…。？！]["”»'*/_\s]*$/;
/** Two slashes end SugarCube's italics. */
const BETWEEN_OPTIONS = /[|,;.·•–—-]|(?<!\/)\/(?!\/)/g;
const hasLetters = (text: string): boolean => /\p{L}/u.test(text);
const textIn = (pieces: Piece[]): string =>
  pieces.map((piece) => ('text' in piece ? piece.text : '')).join('');

function applyMark({ word, rest }: Mark, way: Way | undefined, script: Script): string | undefined {
  const isSetting = word === 'remember' || word === 'forget';
  if (!isSetting && !way) return `has {${word}} on a line with no link.`;
  if (word === 'code') {
    if (!/^\d+$/.test(rest) || rest.length > MAX_DIGITS)
      return `has a {code} that is not 1 to ${MAX_DIGITS} digits.`;
    if (way) way.code = rest;
    return undefined;
  }
  if (rest.length > MAX_NAME_LETTERS) return `has {${word}} with a name of more than 1,000 letters.`;
  const name = nameKey(isSetting ? rest : rest.replace(/^not\s+/i, ''));
  if (!NAME.test(name)) return `has {${word}} without a plain name, as in {${word} key}.`;
  const isSo = (word === 'remember' || word === 'if') === (name === nameKey(rest));
  (isSetting ? (way ?? script).sets : way?.needs)?.push({ name, isSo });
  return undefined;
}

/** Pairs each mark with the link before it, or with the one after it if the line starts with a mark. */
function marksIn(line: Piece[]): [Mark, Link | undefined][] {
  const links = line.filter((piece) => piece.kind === 'link');
  const marksLead = line.find(({ kind }) => kind !== 'text')?.kind === 'mark';
  const marks: [Mark, Link | undefined][] = [];
  let passed = 0;
  for (const piece of line) {
    if (piece.kind === 'link') passed++;
    if (piece.kind === 'mark')
      marks.push([piece, (marksLead ? links[passed] : undefined) ?? links[passed - 1]]);
  }
  return marks;
}

/** Returns a line's words. A link's label is kept if it is part of a sentence, and dropped if it follows one or stands alone. */
function wordsOf(line: Piece[], ways: Map<Piece, Way>): string {
  if (ways.size > 0 && !hasLetters(textIn(line))) return '';
  const lastWords = line.findLastIndex((piece) => hasLetters(textIn([piece])));
  const trailing = line.slice(lastWords + 1).filter((piece) => ways.has(piece));
  const indexOf = (piece?: Piece): number => (piece ? line.indexOf(piece) : line.length);
  const [first, last] = [indexOf(trailing[0]), indexOf(trailing.at(-1))];
  const endsSentence =
    !SENTENCE_END.test(textIn(line.slice(0, first))) &&
    (trailing.length === 1 || SENTENCE_END.test(textIn(line.slice(last))));
  const words = line.map((piece, index) => {
    if (piece.kind !== 'link') return textIn([piece]);
    const way = ways.get(piece);
    return way?.needs.length === 0 && !piece.isGoverned && (index < first || endsSentence) ? way.label : '';
  });
  const rest = words.splice(first).join('');
  const whole = words.join('') + (endsSentence ? rest : rest.replace(BETWEEN_OPTIONS, ''));
  return plain(trailing.length > 0 ? whole.replace(/\(\s*\)\s*$/, '') : whole);
}

/** Merges identical links. One that appears more than once, as in both branches of an if, counts as unconditional. */
function withoutRepeats(ways: Way[]): Way[] {
  const distinct = new Map<string, Way>();
  for (const way of ways) {
    const always = { ...way, conditions: undefined };
    const key = JSON.stringify(always);
    distinct.set(key, distinct.has(key) ? always : way);
  }
  return [...distinct.values()];
}

/** An unconditional jump replaces the links. If it is delayed, the links stay and it is taken when nobody answers. */
function addJumps(script: Script, jumps: Jump[]): void {
  const wayTo = (target: string): Way => ({ label: '', target, needs: [], sets: [] });
  for (const { target, conditions } of jumps) {
    if (target === undefined) script.macros.add(WORKED_OUT);
    else if (conditions.length > 0) script.unsureJumps.push({ ...wayTo(target), conditions });
  }
  const certain = jumps.filter(({ conditions }) => conditions.length === 0);
  const { target, waits } = certain.find((jump) => !jump.waits) ?? certain[0] ?? {};
  if (target === undefined) return;
  const hasOtherWay = script.ways.some((way) => way.target !== target);
  if (waits && hasOtherWay) script.timeout = wayTo(target);
  else if (hasOtherWay || script.ways.length === 0) script.ways = [wayTo(target)];
}

/** The links, and the timed jump if there is one. */
export const waysOn = ({ ways, timeout }: Script): Way[] => (timeout ? [...ways, timeout] : ways);

function scriptOf(text: string, format?: string): Script {
  if (text.length > MAX_PASSAGE_LETTERS) throw new StoryError('is longer than 100,000 letters.');
  const { lines, macros, jumps, videos, music } = scanPassage(text, format);
  const script: Script = { text: '', ways: [], unsureJumps: [], videos, music, sets: [], macros, faults: [] };

  /** Many links may share one long label, which is read once. */
  const labels = new Map<string, string>();
  function readLabel(label: string): string {
    const inner = scanPassage(label, format);
    for (const macro of inner.macros) macros.add(macro);
    // A label of signs alone, such as ">>", is not markup.
    const words = plain(inner.lines.map(textIn).join(' ')) || (hasLetters(label) ? '' : label.trim());
    return words.slice(0, MAX_NAME_LETTERS);
  }

  function wayOf({ label, target, picture, conditions }: Link): Way {
    const words = labels.get(label) ?? readLabel(label);
    labels.set(label, words);
    return { label: words, target, picture, needs: [], sets: [], ...(conditions && { conditions }) };
  }

  const said = lines.map((line) => {
    if (line.length === 0) return '';
    const ways = new Map<Piece, Way>(
      line.flatMap((piece) => (piece.kind === 'link' ? [[piece, wayOf(piece)]] : [])),
    );
    for (const [mark, link] of marksIn(line)) {
      const fault = applyMark(mark, link && ways.get(link), script);
      if (fault && !script.faults.includes(fault)) script.faults.push(fault);
    }
    script.ways.push(...ways.values());
    return wordsOf(line, ways);
  });
  script.text = said.filter(Boolean).join('\n');
  script.ways = withoutRepeats(script.ways);
  addJumps(script, jumps);

  const codes = script.ways.filter(({ code }) => code).length;
  if (
    codes > 1 ||
    (codes > 0 && (script.ways.length > 2 || script.ways.some(({ needs }) => needs.length > 0)))
  )
    script.faults.push('asks for a code, so it takes one link with {code}, at most one other, and no {if}.');
  return script;
}

export function readScript(text: string, format?: string): Script {
  try {
    return scriptOf(text, format);
  } catch (error) {
    if (!(error instanceof StoryError)) throw error;
    return { ...scriptOf(''), faults: [error.message] };
  }
}
