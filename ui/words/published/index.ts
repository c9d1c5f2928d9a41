// What a published page says that the player on a site does not.
import { Vocabulary } from '../../../shared/text/vocabulary';
import { en } from './en';

export const publishedWords = new Vocabulary(en);
export const { t } = publishedWords;
