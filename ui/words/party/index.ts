// What phones say, and what the screen and the popup share with them.
import { Vocabulary } from '../../../shared/text/vocabulary';
import { en } from './en';

export const partyWords = new Vocabulary(en);
export const { t } = partyWords;
