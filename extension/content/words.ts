import type { partyWords } from '../../ui/words/party';
import type { screenWords } from '../../ui/words/screen';
import { stockWords } from '../../ui/words/screen/stock';
import { type Language, languageAmong } from '../../shared/text/vocabulary';
import type { ContentToWorker, ContentWords } from '../messages';

/** The sets that only the overlay and the general reader need. */
interface Sets {
  party: typeof partyWords;
  screen: typeof screenWords;
}

let loading: Promise<Language> | undefined;

async function load(sets?: Sets): Promise<Language> {
  const language = languageAmong(navigator.languages);
  if (language === 'en') return language;
  const request: ContentToWorker = { type: 'get-words', language };
  const words: ContentWords | null = await chrome.runtime.sendMessage(request).catch(() => null);
  if (!words) return 'en';
  stockWords.words = words.screen;
  if (sets) {
    sets.party.words = words.party;
    sets.screen.words = words.screen;
  }
  return language;
}

/** Translations come from the worker when first needed, so that the script on every page stays small. */
export const loadWords = (sets?: Sets): Promise<Language> => (loading ??= load(sets));
