// A phone fetches the words of one language, English included. The build leaves English out of its script, where it
// would cost every other language's first load 3 KB.
import type { Language } from '../shared/text/vocabulary';
import { partyWords } from '../ui/words/party';
import { translations } from '../ui/words/party/translations';

const RETRY_MS = 2000;

/** Nothing can be shown without words, so it tries until it has some. */
export async function loadWords(): Promise<Language> {
  for (;;) {
    const language = await partyWords.follow(translations, navigator.languages);
    if (language !== 'en') return language;
    try {
      partyWords.words = (await import(/* webpackChunkName: "words-en" */ '../ui/words/party/en')).en;
      return language;
    } catch {
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}
