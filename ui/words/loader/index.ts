// What /host.js says before a party has started. It carries every language, so these are few.
import { Vocabulary } from '../../../shared/text/vocabulary';
import { en } from './en';

export const loaderWords = new Vocabulary(en);
export const { t } = loaderWords;
