// Says the host's stock labels, such as "Continue", in this phone's language. See shared/text/phrases.ts.
import type { PhraseKey, RemarkKey } from '../shared/text/phrases';
import { splitAside } from '../shared/text/short-labels';
import { partyWords, t } from '../ui/words/party';

const REMARKS: string[] = ['watched', 'begun', 'leftAt', 'untried'] satisfies RemarkKey[];

const isKnown = (key: string): key is PhraseKey => `stock.${key}` in partyWords.words;

function say(phrase: string, label: string): string {
  const [key = ''] = phrase.split(':');
  if (!isKnown(key)) return label;
  const value = phrase.slice(key.length + 1);
  const text = t(phrase === 'leftAt:1' ? 'stock.leftAtOne' : `stock.${key}`, { value });
  const { main, aside } = splitAside(label);
  // A long label may have lost its remark on the way.
  if (REMARKS.includes(key)) return aside ? `${main} (${text})` : label;
  return text + aside;
}

/** A copy of any part of a message, in which every label and question that has a phrase is translated. */
export function inOwnLanguage<Part>(part: Part): Part {
  if (Array.isArray(part)) return part.map(inOwnLanguage) as Part;
  if (typeof part !== 'object' || part === null) return part;
  const copy = Object.fromEntries(Object.entries(part).map(([key, value]) => [key, inOwnLanguage(value)]));
  if (copy.phrase) copy.label = say(copy.phrase, copy.label);
  if (copy.questionPhrase) copy.question = say(copy.questionPhrase, copy.question);
  return copy as Part;
}
