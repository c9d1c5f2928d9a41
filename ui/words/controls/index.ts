// What only the host's controls say. It is kept out of the party's words, which are part of every phone's first load.
import { Vocabulary } from '../../../shared/text/vocabulary';
import { partyWords } from '../party';
import type { Words as PartyWords } from '../party/en';
import { type Words, en } from './en';
import { translations } from './translations';

const controlWords = new Vocabulary(en);

export const loadControlWords = (): Promise<unknown> =>
  controlWords.follow(translations, navigator.languages);

const isOwn = (key: string): key is keyof Words => key in en;

/** Knows the party's words too. */
export const t: Vocabulary<Words & PartyWords>['t'] = (key, values) =>
  isOwn(key) ? controlWords.t(key, values) : partyWords.t(key, values);
