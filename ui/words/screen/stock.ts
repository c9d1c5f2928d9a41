import { phrase } from '../../../shared/text/phrases';
import { Vocabulary } from '../../../shared/text/vocabulary';
import { stockEn } from './stock-en';

/** A translation of the screen's words holds these too. */
export const stockWords = new Vocabulary(stockEn);
const { t } = stockWords;

type WithValue = 'keep' | 'option' | 'picture';
type Plain = Exclude<keyof typeof stockEn, WithValue>;

/** One of our own labels in the host's language, with the phrase by which each phone says it in its own. */
export function stock(...[key, value]: [Plain] | [WithValue, string | number]): {
  label: string;
  phrase: string;
} {
  return value === undefined
    ? { label: t(key), phrase: phrase(key) }
    : { label: t(key, { value, number: value }), phrase: phrase(key, value) };
}
