// What only the page host says.
import { Vocabulary } from '../vocabulary';
import { en } from './en';

export const pageHostWords = new Vocabulary(en);
export const { t } = pageHostWords;
