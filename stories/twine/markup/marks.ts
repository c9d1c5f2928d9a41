/** Tells a mark from an author's other braces. What each mark means is in ../marks/. */
import type { Mark, Rule, Scan } from './pieces';
import { slipIn } from '../marks/spelling';

/** Seconds may follow their word directly. A mark that is not closed runs to the end of its line or its link. */
const MARK = String.raw`\{[ \t]*((?:remember|forget|if|unless|code|default|else|ending)(?![\p{L}\p{N}])|(?:at|time)(?!\p{L})):?([^{}\]\n]*)\}?`;

const SENTENCE = /\p{L}(, |[.!?…]$)/u;
const NUMBER_AND_UNIT = /^[=\s]*-?[\d.,:]+\s*\p{L}*$/u;
/** An ending's name may well be a sentence. It is prose only if the word itself starts one: "Ending it is hard." */
const STARTS_SENTENCE = /^\{\s*Ending \p{Ll}/u;
const ENDING_AS_PROSE =
  'has {Ending …}, which is shown as a sentence. To make it an ending, write {ending …} with a small e.';

const isEndingProse = (whole: string, rest: string, format: string): boolean =>
  format.startsWith('harlowe') && STARTS_SENTENCE.test(whole) && SENTENCE.test(rest.trim());

/** True if these braces are the story format's and not a mark: a sentence in Harlowe, or a variable in Chapbook. */
function isTheFormats({ word, rest }: Mark, whole: string, format: string): boolean {
  const isChapbook = format.startsWith('chapbook');
  switch (word) {
    case 'at':
    case 'time':
      return !NUMBER_AND_UNIT.test(rest);
    case 'default':
    case 'else':
      return rest !== '';
    case 'ending':
      if (rest === '') return isChapbook;
      return /^\{\s*ending[._[]|\[\[/i.test(whole) || isEndingProse(whole, rest, format);
    default:
      return isChapbook
        ? rest === ''
        : format.startsWith('harlowe') && word !== 'code' && SENTENCE.test(rest) && !/[<>=]/.test(rest);
  }
}

function markOf([whole = '', word = '', rest = '']: string[], format = ''): Mark | undefined {
  const mark: Mark = { kind: 'mark', word: word.toLowerCase() as Mark['word'], rest: rest.trim() };
  return isTheFormats(mark, whole, format) ? undefined : mark;
}

/** Whether a link comes just before this place. */
function isAfterLink({ lines }: Scan): boolean {
  const last = lines.at(-1)?.at(-1);
  const piece = last?.kind === 'text' && !last.text.trim() ? lines.at(-1)?.at(-2) : last;
  return piece?.kind === 'link';
}

export const MARK_RULES: Rule[] = [
  [
    new RegExp(MARK, 'iuy'),
    (scan, match) => {
      const mark = markOf(match, scan.format);
      return !!mark && scan.add(mark);
    },
  ],
  [
    /\{[ \t]*(\p{L}{1,30})(?![\p{L}_.])([^{}[\]\n]{0,100})\}/uy,
    (scan, [whole, word = '', rest = '']) => {
      if (isEndingProse(whole, rest, scan.format)) {
        scan.slips.add(ENDING_AS_PROSE);
        return false;
      }
      // In Chapbook, a word alone is a variable, and an insert may follow a link.
      const isChapbook = scan.format.startsWith('chapbook');
      if (isChapbook && rest === '') return false;
      const slip = slipIn(word, rest.trim(), !isChapbook && isAfterLink(scan));
      return !!slip && scan.slips.add(slip);
    },
  ],
];

const MARKS = new RegExp(MARK, 'giu');

export const withoutMarks = (text: string): string =>
  text.replace(MARKS, (whole, word: string, rest: string) => (markOf([whole, word, rest]) ? '' : whole));

/** A mark that was typed inside a link's brackets counts as standing after them. */
export function withMarksOutside(text: string): string {
  return text.replace(/\[\[[^[\]\n]+\]\]/g, (link) => {
    const marks = [...link.matchAll(MARKS)].filter((match) => markOf(match));
    return withoutMarks(link) + marks.map(([whole]) => whole).join('');
  });
}
