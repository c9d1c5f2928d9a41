/** Languages as files name them. Every language here is a tidy BCP 47 tag, or the empty string when unknown. */
import { LANGUAGES } from '../../shared/text/vocabulary';

/** Codes that subtitle sites use, and no standard does. */
const NICKNAMES = new Map(Object.entries({ pob: 'pt-BR', ptbr: 'pt-BR', chs: 'zh-Hans', cht: 'zh-Hant' }));
/** Words in a file's name that may follow its language. */
const QUALIFIER =
  /^(\d+|forced|foreign|signs|sdh|cc|default|full|auto|orig|subs?|subtitles?|info|moments|segments?|map|manifest|utf\d*|(cp|win|windows|iso|koi)\d*|big5|gbk|sjis|r)$/;
const UNRANKED = 1000;

const namesIn = (language: string): Intl.DisplayNames =>
  new Intl.DisplayNames(language, { type: 'language', fallback: 'none', languageDisplay: 'standard' });
const ENGLISH = namesIn('en');
const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Norwegian goes by two codes. */
export const baseOf = (tag: string): string => (tag.split('-')[0] ?? '').replace(/^nb$/, 'no');

/** "eng", "fre" and "pt_br" become "en", "fr" and "pt-BR". */
export function tidyLanguage(code: string): string {
  try {
    const [tag = ''] = Intl.getCanonicalLocales(NICKNAMES.get(code) ?? code.replace('_', '-'));
    return !/^(und|mis|mul|zxx)/.test(tag) && ENGLISH.of(baseOf(tag)) ? tag : '';
  } catch {
    return '';
  }
}

let byName: Map<string, string> | undefined;

/** Finds a language by its name, in that language or in one of the player's: "German", "Deutsch", "allemand". */
function languageCalled(word: string): string | undefined {
  if (!byName) {
    const letters = [...'abcdefghijklmnopqrstuvwxyz'];
    const codes = letters
      .flatMap((a) => letters.map((b) => a + b))
      .filter((code) => tidyLanguage(code) === code);
    // The browser speaks only the widely used ones. Names of the others are too often ordinary words.
    const spoken = Intl.DisplayNames.supportedLocalesOf(codes);
    const ours = LANGUAGES.map(namesIn);
    byName = new Map(
      spoken.flatMap((code) => [...ours, namesIn(code)].map((names) => [plain(names.of(code) ?? ''), code])),
    );
  }
  return word.length > 3 || /\P{ASCII}/u.test(word) ? byName.get(word) : undefined;
}

/** Reads a word as a language code. Rare languages are ignored, since nearly any three letters are the code of one. */
function languageCoded(word = ''): string {
  const tag = /^[a-z]{2,3}$/.test(word) || NICKNAMES.has(word) ? tidyLanguage(word) : '';
  return /^([a-z]{2}|fil)$/.test(baseOf(tag)) ? tag : '';
}

/** A code counts at the end of the name, as in film.pt-BR.forced.srt; a language's name counts anywhere. */
export function languageInName(path: string): string {
  const [name = '', folder = ''] = plain(path.replace(/\.[^./]*$/, ''))
    .split('/')
    .reverse();
  const wordsOf = (text: string): string[] =>
    text.split(/[^\p{L}\d]+/u).filter((word) => word && !QUALIFIER.test(word));
  const words = wordsOf(name);
  const [last = '', before] = words.toReversed();
  const first = languageCoded(before);
  // After a language, "hi" marks subtitles for the hard of hearing.
  if (first && last === 'hi') return first;
  const isPair = /^([a-z]{2}|han[st])$/.test(last) && new RegExp(`${before}[-_]${last}`).test(first && name);
  const regional = isPair && isPlace(last) ? tidyLanguage(`${first}-${last}`) : '';
  const [folderWord, ...more] = wordsOf(folder);
  const byFolder =
    folderWord && more.length === 0 ? languageCalled(folderWord) || languageCoded(folderWord) : '';
  return regional || languageCoded(last) || words.map(languageCalled).findLast(Boolean) || byFolder;
}

const isPlace = (word: string): boolean =>
  word.length > 2 ||
  !!new Intl.DisplayNames('en', { type: 'region', fallback: 'none' }).of(word.toUpperCase());

/** With a capital, as in a menu. */
export function languageName(tag: string, spokenIn: string): string {
  return (namesIn(spokenIn).of(tag) ?? tag).replace(/^./u, (letter) => letter.toLocaleUpperCase(spokenIn));
}

/** Lower is better. For a viewer who wants pt-BR, the order is pt-BR, pt, pt-PT. */
export function languageRank(tag: string, wanted: readonly string[]): number {
  const at = wanted.findIndex((each) => baseOf(each) === baseOf(tag));
  if (at < 0) return UNRANKED;
  return 3 * at + (wanted[at] === tag ? 0 : tag.includes('-') ? 2 : 1);
}
