import type { Translations } from '../../../shared/text/vocabulary';
import type { Words } from './en';

export const translations: Translations<Words> = {
  es: async () => (await import(/* webpackChunkName: "map-words-es" */ './es')).es,
  fr: async () => (await import(/* webpackChunkName: "map-words-fr" */ './fr')).fr,
  de: async () => (await import(/* webpackChunkName: "map-words-de" */ './de')).de,
  pt: async () => (await import(/* webpackChunkName: "map-words-pt" */ './pt')).pt,
};
