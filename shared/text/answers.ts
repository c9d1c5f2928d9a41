import { withAsciiDigits } from './digits';
import type { Typed } from '../protocol/story';
import { tidy } from './tidy';

/** `text` as it would be typed into the field, or undefined if the field does not take it. */
export function answerFor({ maxLength, number }: Typed, text: string): string | undefined {
  const answer = tidy(number ? withAsciiDigits(text) : text, Infinity);
  if (!answer || answer.length > maxLength) return undefined;
  if (!number) return answer;
  const { min = -Infinity, max = Infinity } = number;
  return /^-?\d+(\.\d+)?$/.test(answer) && Number(answer) >= min && Number(answer) <= max
    ? answer
    : undefined;
}
