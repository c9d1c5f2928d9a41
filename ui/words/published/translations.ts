import type { Translations } from '../../../shared/text/vocabulary';
import type { Words } from './en';

export const translations: Translations<Words> = {
  es: async () => (await import(/* webpackChunkName: "published-words-es" */ './es')).es,
  fr: async () => (await import(/* webpackChunkName: "published-words-fr" */ './fr')).fr,
  de: async () => (await import(/* webpackChunkName: "published-words-de" */ './de')).de,
  pt: async () => (await import(/* webpackChunkName: "published-words-pt" */ './pt')).pt,
};
