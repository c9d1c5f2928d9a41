// /host/page.js, which the loader fetches when a party is wanted.
import { followScreenLanguage } from '../../ui/words/for-screens';
import { pageHostWords } from '../../ui/words/page-host';
import { translations } from '../../ui/words/page-host/translations';
import { PageHost } from './page-host';

const site = new URL((document.currentScript as HTMLScriptElement).src).origin;

void Promise.all([followScreenLanguage(), pageHostWords.follow(translations, navigator.languages)]).then(
  ([language]) => new PageHost(site, language),
);
