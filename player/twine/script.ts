/** What one passage asks of the film. */
import { MAX_DIGITS } from '../../shared/limits';
import { plain, scanPassage } from './markup';
import { folded } from './names';
import type { Link, Mark, Piece } from './pieces';

/** Something that the story remembers, or does not. */
export interface Fact {
  name: string;
  isSo: boolean;
}

export interface Way {
  label: string;
  target: string;
  picture?: string;
  needs: Fact[];
  sets: Fact[];
  code?: string;
}

export interface Script {
  /** In lines. */
  text: string;
  ways: Way[];
  /** Set as the scene starts. */
  sets: Fact[];
  macros: Set<string>;
  /** Each goes on from `Passage "…"`. None repeats a code. */
  faults: string[];
}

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
  const name = folded(isSetting ? rest : rest.replace(/^not\s+/i, ''));
  if (!NAME.test(name)) return `has {${word}} without a plain name, as in {${word} key}.`;
  const isSo = (word === 'remember' || word === 'if') === (name === folded(rest));
  (isSetting ? (way ?? script).sets : way?.needs)?.push({ name, isSo });
  return undefined;
}

/** A link that is part of a sentence stays in it. Those that follow a sentence, or stand alone, are only options. */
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

export function readScript(text: string, format?: string): Script {
  const { lines, macros } = scanPassage(text, format);
  const script: Script = { text: '', ways: [], sets: [], macros, faults: [] };

  function wayOf({ label, target, picture }: Link): Way {
    const inner = scanPassage(label, format);
    for (const macro of inner.macros) macros.add(macro);
    // A label of signs alone, such as ">>", is not markup.
    const words = plain(inner.lines.map(textIn).join(' ')) || (hasLetters(label) ? '' : label.trim());
    return { label: words, target, picture, needs: [], sets: [] };
  }

  const said = lines.map((line) => {
    const ways = new Map<Piece, Way>(
      line.flatMap((piece) => (piece.kind === 'link' ? [[piece, wayOf(piece)]] : [])),
    );
    // A mark belongs to the link before it, or, where the line puts its marks first, to the one after it.
    const marksLead = line.find(({ kind }) => kind !== 'text')?.kind === 'mark';
    for (const [index, piece] of line.entries()) {
      if (piece.kind !== 'mark') continue;
      const [after, before] = [line.slice(index), line.slice(0, index).reverse()];
      const link = [...(marksLead ? after : []), ...before].find((each) => ways.has(each));
      const fault = applyMark(piece, link && ways.get(link), script);
      if (fault) script.faults.push(fault);
    }
    script.ways.push(...ways.values());
    return wordsOf(line, ways);
  });
  script.text = said.filter(Boolean).join('\n');
  script.ways = [...new Map(script.ways.map((way) => [JSON.stringify(way), way])).values()];

  const codes = script.ways.filter(({ code }) => code).length;
  if (
    codes > 1 ||
    (codes > 0 && (script.ways.length > 2 || script.ways.some(({ needs }) => needs.length > 0)))
  )
    script.faults.push('asks for a code, so it takes one link with {code}, at most one other, and no {if}.');
  return script;
}
