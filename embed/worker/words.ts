import { followBrowserLanguage } from '../../ui/words/for-hosts';
import { hostWords } from '../../ui/words/host';
import { pageHostWords } from '../../ui/words/page-host';
import { translations } from '../../ui/words/page-host/translations';

/** Loads the host's language, and replaces the texts that mention the extension's options page. */
export async function loadWords(): Promise<void> {
  await Promise.all([followBrowserLanguage(), pageHostWords.follow(translations, navigator.languages)]);
  const { unreachable } = pageHostWords.words;
  hostWords.words = { ...hostWords.words, unreachable, notASite: unreachable };
}
