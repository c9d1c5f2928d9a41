// The extension's own pages and its worker hold every language. Content scripts ask the worker for theirs.
import { hostWords } from '../ui/words/host';
import { translations as host } from '../ui/words/host/translations';
import { partyWords } from '../ui/words/party';
import { translations as party } from '../ui/words/party/translations';
import { screenWords } from '../ui/words/screen';
import { translations as screen } from '../ui/words/screen/translations';
import type { Language } from '../ui/words/vocabulary';
import type { ContentWords } from './messages';

export async function followBrowserLanguage(): Promise<Language> {
  const [language] = await Promise.all([
    hostWords.follow(host),
    partyWords.follow(party),
    screenWords.follow(screen),
  ]);
  return language;
}

export async function wordsForContent(language: Exclude<Language, 'en'>): Promise<ContentWords> {
  return { party: await party[language](), screen: await screen[language]() };
}
