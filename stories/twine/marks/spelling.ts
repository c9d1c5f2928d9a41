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
const WORDS = /^:?[\p{L}\p{N} _-]*$/u;
const NOTHING = /^$/;

/** For each mark: what would follow its word, the other words that an author may try, and how it is written. */
const GUESSES: { word: string; takes: RegExp[]; others: string; example: string }[] = [
  { word: 'at', takes: [NUMBER], others: 'after show from delay start', example: '{at 12.5}' },
  { word: 'time', takes: [NUMBER], others: 'timeout for wait duration seconds limit', example: '{time 8}' },
  { word: 'code', takes: [NUMBER], others: 'pin password keypad', example: '{code DIGITS}' },
  { word: 'default', takes: [NOTHING], others: 'fallback timeout', example: '{default}' },
  { word: 'else', takes: [NOTHING], others: 'otherwise', example: '{else}' },
  { word: 'if', takes: [SUM], others: 'when elseif elif needs requires', example: '{if trust >= 2}' },
  { word: 'remember', takes: [SUM], others: 'set add count let', example: '{remember trust +1}' },
  { word: 'remember', takes: [WORDS], others: 'set', example: '{remember key}' },
  { word: 'forget', takes: [WORDS], others: 'unset', example: '{forget key}' },
  { word: 'unless', takes: [WORDS, SUM], others: 'ifnot', example: '{unless key}' },
  { word: 'ending', takes: [WORDS], others: 'end', example: '{ending The long way home}' },
  { word: 'loop', takes: [NOTHING], others: 'repeat', example: '<video src="clip.mp4" loop>' },
  { word: 'trim', takes: [NUMBER, SUM], others: 't cut', example: '<video src="clip.mp4#t=2,4">' },
];

/**
 * What to tell the author about `{word rest}`, or undefined if it does not look like a mark. It never repeats
 * the `rest`, which may be a secret code.
 */
export function slipIn(word: string, rest: string): string | undefined {
  const typed = word.toLowerCase();
  const fitting = GUESSES.filter(({ takes }) => takes.some((pattern) => pattern.test(rest)));
  const guess =
    fitting.find(({ others }) => others.split(' ').includes(typed)) ??
    fitting.find((each) => isOneSlipApart(typed, each.word));
  const slip = `has {${word}${rest && ' …'}}, which is not a mark and is left out.`;
  if (guess) return `${slip} Did you mean ${guess.example}?`;
  // A capital letter starts prose, such as "{Room 1.5}".
  if (word !== typed) return undefined;
  if (/^(at|time)$/.test(word) && WORDS.test(rest))
    return `has {${word}} without a number of seconds, as in {${word} 8}.`;
  if (SUM.test(rest)) return `${slip} Did you mean {remember trust +1} or {if trust >= 2}?`;
  return NUMBER.test(rest) ? `${slip} Did you mean {at 12.5} or {time 8}?` : undefined;
}
