// What is said about the files that someone has opened. The player translates it, and the command keeps English.
import { Vocabulary } from '../../shared/text/vocabulary';
import { en, type Words } from './en';

export const storyWords = new Vocabulary<Words>(en);
export const { t } = storyWords;
