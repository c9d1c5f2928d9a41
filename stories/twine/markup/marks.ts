/** Tells a mark from an author's other braces. What each mark means is in ../marks/. */
import type { Mark, Rule } from './pieces';
import { slipIn } from '../marks/spelling';

/** Seconds may follow their word directly. A mark that is not closed runs to the end of its line or its link. */
const MARK = String.raw`\{[ \t]*((?:remember|forget|if|unless|code|default|else|ending)(?![\p{L}\p{N}])|(?:at|time)(?!\p{L})):?([^{}\]\n]*)\}?`;

const SENTENCE = /\p{L}(, |[.!?…]$)/u;
const NUMBER_AND_UNIT = /^[=\s]*-?[\d.,:]+\s*\p{L}*$/u;

/** True if these braces are the story format's and not a mark: a sentence in Harlowe, or a variable in Chapbook. */
function isTheFormats({ word, rest }: Mark, written: string, format: string): boolean {
  const isChapbook = format.startsWith('chapbook');
  switch (word) {
    case 'at':
    case 'time':
      return !NUMBER_AND_UNIT.test(rest);
    case 'default':
    case 'else':
      return rest !== '';
    case 'ending':
      // An ending's name may well be a sentence, so only a capital letter on the word itself makes it prose.
      if (rest === '') return isChapbook;
      return /^[._[]|\[\[/.test(rest) || (written === 'Ending' && SENTENCE.test(rest));
    default:
      return isChapbook
        ? rest === ''
        : format.startsWith('harlowe') && word !== 'code' && SENTENCE.test(rest) && !/[<>=]/.test(rest);
  }
}

function markOf(written: string, rest: string, format = ''): Mark | undefined {
  const mark: Mark = { kind: 'mark', word: written.toLowerCase() as Mark['word'], rest: rest.trim() };
  return isTheFormats(mark, written, format) ? undefined : mark;
}

export const MARK_RULES: Rule[] = [
  [
    new RegExp(MARK, 'iuy'),
    (scan, [, word = '', rest = '']) => {
      const mark = markOf(word, rest, scan.format);
      return !!mark && scan.add(mark);
    },
  ],
  [
    /\{[ \t]*(\p{L}{1,30})(?![\p{L}_.])([^{}[\]\n]{0,100})\}/uy,
    (scan, [, word = '', rest = '']) => {
      // In Chapbook, a word alone is a variable.
      const slip = rest === '' && scan.format.startsWith('chapbook') ? undefined : slipIn(word, rest.trim());
      return !!slip && scan.slips.add(slip);
    },
  ],
];

const MARKS = new RegExp(MARK, 'giu');

export const withoutMarks = (text: string): string =>
  text.replace(MARKS, (whole, word: string, rest: string) => (markOf(word, rest) ? '' : whole));

/** A mark that was typed inside a link's brackets counts as standing after them. */
export function withMarksOutside(text: string): string {
  return text.replace(/\[\[[^[\]\n]+\]\]/g, (link) => {
    const marks = [...link.matchAll(MARKS)].filter(([, word = '', rest = '']) => markOf(word, rest));
    return withoutMarks(link) + marks.map(([whole]) => whole).join('');
  });
}
