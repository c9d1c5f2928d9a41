// The worker holds every language. Content scripts ask it for theirs.
import { translations as party } from '../ui/words/party/translations';
import { translations as screen } from '../ui/words/screen/translations';
import type { Language } from '../shared/text/vocabulary';
import type { ContentWords } from './messages';

export async function wordsForContent(language: Exclude<Language, 'en'>): Promise<ContentWords> {
  return { party: await party[language](), screen: await screen[language]() };
}
