// What a lesson says. A translation of the screen's words holds these too.
import { Vocabulary } from '../../../shared/text/vocabulary';
import { screenWords } from '.';
import { lessonEn } from './lesson-en';

export const t: Vocabulary<typeof lessonEn>['t'] = (key, values) =>
  new Vocabulary({ ...lessonEn, ...screenWords.words }).t(key, values);
