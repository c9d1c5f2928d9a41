// What the extension draws over a page.
import { Vocabulary } from '../vocabulary';
import { en } from './en';

export const screenWords = new Vocabulary(en);
export const { t } = screenWords;
