import type { partyWords } from '../../ui/words/party';
import { screenWords } from '../../ui/words/screen';
import { type Language, languageAmong } from '../../shared/text/vocabulary';
import type { ContentToWorker, ContentWords } from '../messages';

let loading: Promise<Language> | undefined;

async function load(party?: typeof partyWords): Promise<Language> {
  const language = languageAmong(navigator.languages);
  if (language === 'en') return language;
  const request: ContentToWorker = { type: 'get-words', language };
  const words: ContentWords | null = await chrome.runtime.sendMessage(request).catch(() => null);
  if (!words) return 'en';
  if (party) party.words = words.party;
  screenWords.words = words.screen;
  return language;
}

/** Translations come from the worker when first needed, so that the script on every page stays small. */
export const loadWords = (party?: typeof partyWords): Promise<Language> => (loading ??= load(party));
