// What a story's text field accepts. A phone checks a suggestion before sending it, and the room checks it again.
import { withAsciiDigits } from './digits';
import type { Typed } from '../protocol/story';
import { tidy } from './tidy';

/** "1,000" is a thousand to some guests and one to others, so it is not guessed at. */
const AMBIGUOUS = /^-?[1-9]\d{0,2},\d{3}$/;

export interface AnswerProblem {
  kind: 'notANumber' | 'tooSmall' | 'tooLarge' | 'tooLong';
  limit?: number;
}

/** A number as a page's field wants it: ASCII digits and minus sign, and a point where the guest typed a comma. */
function plainNumber(text: string): string {
  const digits = withAsciiDigits(text).replace('\u2212', '-');
  return AMBIGUOUS.test(digits) ? digits : digits.replace(/[,\u066b]/, '.').replace(/^-?(?=\.)/, '$&0');
}

/** `text` as it would be typed into the field, and why the field does not take it, if it does not. */
export function readAnswer(
  { maxLength, number }: Typed,
  text: string,
): { answer: string; problem?: AnswerProblem } {
  const line = tidy(text, Infinity);
  const answer = number ? plainNumber(line) : line;
  const { min = -Infinity, max = Infinity } = number ?? {};
  if (answer.length > maxLength) return { answer, problem: { kind: 'tooLong', limit: maxLength } };
  if (!number || !answer) return { answer };
  if (!/^-?\d+(\.\d+)?$/.test(answer)) return { answer, problem: { kind: 'notANumber' } };
  if (Number(answer) < min) return { answer, problem: { kind: 'tooSmall', limit: min } };
  return Number(answer) > max ? { answer, problem: { kind: 'tooLarge', limit: max } } : { answer };
}

/** `text` as it would be typed into the field, or undefined if it is empty or the field does not take it. */
export function answerFor(typed: Typed, text: string): string | undefined {
  const { answer, problem } = readAnswer(typed, text);
  return answer && !problem ? answer : undefined;
}
