import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { lessonEn } from '../../../ui/words/screen/lesson-en';
import { LANGUAGES, Vocabulary, languageAmong } from '../../../shared/text/vocabulary';

const sets = [
  ...readdirSync('ui/words')
    .filter((name) => !name.includes('.'))
    .map((name) => `ui/words/${name}`),
  'stories/words',
];
const placeholders = (words: object) =>
  Object.fromEntries(Object.entries(words).map(([key, text]) => [key, text.match(/\{\w+\}/g)?.sort()]));

describe.each(sets)('the words in %s', (set) => {
  test.each(LANGUAGES.slice(1))('in %s have the placeholders of the English ones', async (language) => {
    const { en } = await import(/* @vite-ignore */ `../../../${set}/en.ts`);
    const english = set === 'ui/words/screen' ? { ...en, ...lessonEn } : en;
    const { translations } = await import(/* @vite-ignore */ `../../../${set}/translations.ts`);
    expect(placeholders(await translations[language]())).toStrictEqual(placeholders(english));
  });
});

test('the first language that we have is spoken', () => {
  expect([['nl', 'pt-BR', 'en'], ['en-GB', 'de'], ['ja'], []].map(languageAmong)).toEqual([
    'pt',
    'en',
    'en',
    'en',
  ]);
});

test('English stays when a translation cannot be loaded', async () => {
  const words = new Vocabulary({ hello: 'Hello {name}' });
  expect(await words.follow({ de: () => Promise.reject(new Error('offline')) } as never, ['de'])).toBe('en');
  expect(words.t('hello', { name: 'שלום' })).toBe('Hello \u2068שלום\u2069');
});
