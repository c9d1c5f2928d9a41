// What the extension draws over a page.
import { Vocabulary } from '../../../shared/text/vocabulary';
import { en } from './en';

export const screenWords = new Vocabulary(en);
export const { t } = screenWords;
