// The three sets of texts that a party and its controls speak.
import { hostWords } from './host';
import { translations as host } from './host/translations';
import { partyWords } from './party';
import { translations as party } from './party/translations';
import { screenWords } from './screen';
import { translations as screen } from './screen/translations';
import type { Language } from './vocabulary';

export async function followBrowserLanguage(): Promise<Language> {
  const [language] = await Promise.all([
    hostWords.follow(host),
    partyWords.follow(party),
    screenWords.follow(screen),
  ]);
  return language;
}
