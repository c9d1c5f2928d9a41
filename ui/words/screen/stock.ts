import { t } from '.';

type Plain =
  | 'continue'
  | 'next'
  | 'goBack'
  | 'playAgain'
  | 'close'
  | 'wait'
  | 'playClip'
  | 'yes'
  | 'no'
  | 'change'
  | 'leaveBlank';
type WithValue = 'keep' | 'option' | 'picture';

/** One of our own labels in the host's language, with the phrase by which each phone says it in its own. */
export function stock(...[key, value]: [Plain] | [WithValue, string | number]): {
  label: string;
  phrase: string;
} {
  return value === undefined
    ? { label: t(key), phrase: key }
    : { label: t(key, { value, number: value }), phrase: `${key}:${value}` };
}
