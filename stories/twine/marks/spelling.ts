/** Notices braces that were meant as a mark and are none, and guesses which was meant. */

/** Whether one becomes the other by adding, dropping or changing one letter, or by swapping two neighbours. */
export function isOneSlipApart(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const [restA, restB] = [a.slice(at), b.slice(at)];
  return (
    restA.slice(1) === restB.slice(1) ||
    restA.slice(1) === restB ||
    restA === restB.slice(1) ||
    `${restA[1]}${restA[0]}${restA.slice(2)}` === restB
  );
}

const NUMBER = /^[:=\s]*\d+([.,:]\d+)*\s*(m?s|secs?|seconds?)?$/i;
const SUM = /^[\p{L}\p{N}$ _'’-]*([-+−<>≤≥≠=]|[-+<>=!]=)\s*-?\d+$|^[\p{L}\p{N}$ _-]*(\+\+|--)$/u;
/** No sentence: it has no full stop or comma. */
const WORDS = /^[:=]?[\p{L}\p{N} _-]*$/u;
const NAME = /^:?[\p{L}\p{N} _'’-]*$/u;
const NOTHING = /^$/;
const COMPARISON = /^[^.!?]*[<>≤≥≠=][^.!?]*$/;
/** It starts with a number, and no phrase follows, as one does in "At 5, you leave." */
const NUMBER_FIRST = /^[:=\s]*\d(?!.*\p{L}[ '’]\p{L})/u;
/** Anything but the rest of a sentence. */
const TITLE = /^(?!\p{Ll}.*(, |[.!?…]$))/u;
const MARK_WORD = /^(at|time|remember|forget|if|unless|code|default|else|ending)$/;
const SECOND_MARK = /([,;]|\band) ?((at|time|code) ?\d|(default|else)$|(remember|forget|if|unless|ending) )/i;
const SENTENCE_END = /[.!?…]["”»]?$/;
/** A tag or a macro, around which Harlowe's braces only collapse spaces. */
const MARKUP = /<[a-z/<]|\([\w-]+:/i;

const LIKE_IF = 'iff fi when elseif elsif elif only onlyif need needs require requires';

/** For each mark: its word, which may be mistyped; what would follow it; other words that an author may try; and how it is written. */
const GUESSES: { word?: string; takes: RegExp[]; others?: string; example: string }[] = [
  { word: 'at', takes: [NUMBER], others: 'after show from delay start', example: '{at 12.5}' },
  { word: 'time', takes: [NUMBER], others: 'timeout for wait duration seconds limit', example: '{time 8}' },
  { word: 'at', takes: [NUMBER_FIRST], example: '{at 12.5}' },
  { word: 'time', takes: [NUMBER_FIRST], example: '{time 8}' },
  { word: 'code', takes: [NUMBER], others: 'pin password keypad', example: '{code DIGITS}' },
  { word: 'default', takes: [WORDS], others: 'fallback timeout', example: '{default}' },
  { word: 'else', takes: [/^if\b/i], example: '{if key}' },
  { word: 'else', takes: [WORDS], others: 'otherwise', example: '{else}' },
  { word: 'if', takes: [SUM, COMPARISON], others: LIKE_IF, example: '{if trust >= 2}' },
  // Too many words are one letter from "if" for a mistyped one to be guessed before plain words.
  { takes: [WORDS], others: LIKE_IF, example: '{if key}' },
  { word: 'remember', takes: [SUM], others: 'set add count let', example: '{remember trust +1}' },
  { word: 'remember', takes: [NAME], others: 'set', example: '{remember key}' },
  { word: 'forget', takes: [NAME], others: 'unset', example: '{forget key}' },
  { word: 'unless', takes: [NAME, SUM, COMPARISON], others: 'ifnot', example: '{unless key}' },
  { word: 'ending', takes: [NAME, TITLE], others: 'end', example: '{ending The long way home}' },
  { word: 'loop', takes: [NOTHING], others: 'repeat', example: '<video src="clip.mp4" loop>' },
  { word: 'trim', takes: [NUMBER, SUM], others: 't cut', example: '<video src="clip.mp4#t=2,4">' },
];

function exampleFor(typed: string, rest: string): string | undefined {
  const fitting = GUESSES.filter(({ takes }) => takes.some((pattern) => pattern.test(rest)));
  // Before what may be prose, the first letter must be right: "Sending Tom away." is no ending.
  const isMistyped = (word: string): boolean =>
    isOneSlipApart(typed, word) && (typed[0] === word[0] || WORDS.test(rest));
  const guess =
    fitting.find(({ others }) => others?.split(' ').includes(typed)) ??
    fitting.find(({ word }) => word && isMistyped(word));
  return guess?.example;
}

/**
 * What to tell the author about `{word rest}`, or undefined if it does not look like a mark. After a link, all but a
 * sentence does. It never repeats the `rest`, which may be a secret code.
 */
export function slipIn(word: string, rest: string, isAfterLink: boolean): string | undefined {
  if (MARKUP.test(rest)) return undefined;
  const typed = word.toLowerCase();
  const isSentence = SENTENCE_END.test(rest);
  const slip = `has {${word}${rest && ' …'}}, which is not a mark and is left out.`;
  if (MARK_WORD.test(typed) && SECOND_MARK.test(rest) && !isSentence)
    return `${slip} Give each mark its own braces, as in {at 2} {time 8}.`;
  const example = exampleFor(typed, rest);
  if (example) return `${slip} Did you mean ${example}?`;
  if (SUM.test(rest)) return `${slip} Did you mean {remember trust +1} or {if trust >= 2}?`;
  if (isAfterLink && !isSentence) return `${slip} Did you mean {if key}, {remember key} or {default}?`;
  // A capital letter starts prose, such as "{Room 1.5}".
  if (word !== typed) return undefined;
  if (/^(at|time)$/.test(word) && WORDS.test(rest))
    return `has {${word}} without a number of seconds, as in {${word} 8}.`;
  return NUMBER.test(rest) ? `${slip} Did you mean {at 12.5} or {time 8}?` : undefined;
}
