// Loads the translations that a party and the host's controls need.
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
