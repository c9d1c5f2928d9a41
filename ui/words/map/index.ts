// What the story's map says, on the player's end screen.
import { Vocabulary } from '../../../shared/text/vocabulary';
import { en } from './en';

export const mapWords = new Vocabulary(en);
export const { t } = mapWords;
