// Loads the translations of what is drawn over a page.
import { partyWords } from './party';
import { translations as party } from './party/translations';
import { screenWords } from './screen';
import { stockWords } from './screen/stock';
import { translations as screen } from './screen/translations';
import type { Language } from '../../shared/text/vocabulary';

export async function followScreenLanguage(): Promise<Language> {
  const [language] = await Promise.all([
    partyWords.follow(party, navigator.languages),
    screenWords.follow(screen, navigator.languages),
    stockWords.follow(screen, navigator.languages),
  ]);
  return language;
}
