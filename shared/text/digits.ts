const DIGIT = /\p{Nd}/u;

/** Unicode puts each script's digits in a row from 0 to 9, and some of those rows follow each other directly. */
function valueOf(digit: string): number {
  const point = digit.codePointAt(0) ?? 0;
  let first = point;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return (point - first) % 10;
}

/** The text with the digits of every script, such as ٢ and २, written as 0 to 9. */
export const withAsciiDigits = (text: string): string =>
  text.replace(/[^\P{Nd}0-9]/gu, (digit) => String(valueOf(digit)));
