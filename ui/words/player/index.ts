// What the film player says.
import { Vocabulary } from '../../../shared/text/vocabulary';
import { en, type Words } from './en';

export const playerWords = new Vocabulary<Words>(en);
export const { t } = playerWords;

/** "1 choice", "2 choices". */
export const choices = (count: number): string =>
  t(new Intl.PluralRules(playerWords.language).select(count) === 'one' ? 'oneChoice' : 'manyChoices', {
    count,
  });

/** "About 20 min". */
export const lengthText = (ms: number): string =>
  t('aboutMinutes', { count: Math.max(1, Math.round(ms / 60_000)) });
