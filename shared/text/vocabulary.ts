export const LANGUAGES = ['en', 'es', 'fr', 'de', 'pt'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Loaders, so that a page fetches only the language that it speaks. */
export type Translations<Words> = Record<Exclude<Language, 'en'>, () => Promise<Words>>;

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** The first of a browser's languages that we have, or English. */
export function languageAmong(tags: readonly string[]): Language {
  const known = (tag: string): Language | undefined => LANGUAGES.find((each) => each === tag.split('-')[0]);
  return tags.map(known).find(Boolean) ?? 'en';
}

/** One set of texts, in English until it is given another language. */
export class Vocabulary<Words extends Record<string, string>> {
  /** The language that `t` gives. */
  language: Language = 'en';

  constructor(public words: Words) {}

  /** Values are wrapped in direction isolates when they hold right-to-left text, so that they cannot reorder the sentence. */
  readonly t = (key: keyof Words, values: Record<string, string | number> = {}): string =>
    String(this.words[key]).replace(/\{(\w+)\}/g, (_, name: string) => {
      const value = String(values[name] ?? '');
      return RIGHT_TO_LEFT.test(value) ? `\u2068${value}\u2069` : value;
    });

  /** Switches to the first known language among `tags`, and returns it. English stays if the translation cannot be loaded. */
  async follow(translations: Translations<Words>, tags: readonly string[]): Promise<Language> {
    const language = languageAmong(tags);
    const words = language === 'en' ? undefined : await translations[language]().catch(() => undefined);
    if (!words) return 'en';
    this.words = words;
    return (this.language = language);
  }
}
