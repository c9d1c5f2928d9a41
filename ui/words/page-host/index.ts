// What only the page host says.
import { Vocabulary } from '../../../shared/text/vocabulary';
import { en } from './en';

export const pageHostWords = new Vocabulary(en);
export const { t } = pageHostWords;
