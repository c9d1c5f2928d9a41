// The sets of texts that a party and its controls speak.
import { followScreenLanguage } from './for-screens';
import { hostWords } from './host';
import { translations } from './host/translations';
import type { Language } from '../../shared/text/vocabulary';

export async function followBrowserLanguage(): Promise<Language> {
  const [language] = await Promise.all([
    hostWords.follow(translations, navigator.languages),
    followScreenLanguage(),
  ]);
  return language;
}
