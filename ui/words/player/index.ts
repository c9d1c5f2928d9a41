// What the film player says.
import { Vocabulary, type Language, type Translations } from '../../../shared/text/vocabulary';
import { en, type Words } from './en';

const playerWords = new Vocabulary<Words>(en);
export const { t } = playerWords;

let language: Language = 'en';

/** The language that `t` gives. */
export const spoken = (): Language => language;

export const speakBrowsersLanguage = async (translations: Translations<Words>): Promise<Language> =>
  (language = await playerWords.follow(translations));

/** "1 choice", "2 choices". */
export const choices = (count: number): string =>
  t(new Intl.PluralRules(language).select(count) === 'one' ? 'oneChoice' : 'manyChoices', { count });
