import { baseOf, languageInName } from './languages';

/** The code pages in which each language was commonly saved. The first wins where two read equally well. */
const BY_LANGUAGE: [string, string[]][] = [
  ['af ca da de es eu fi fr ga gl id is it ms nl no pt sv', ['windows-1252']],
  ['hu pl ro sk sq', ['windows-1250', 'iso-8859-2']],
  // ISO comes first: Windows text misread as ISO shows control codes, but ISO text misread as Windows looks valid.
  ['bs cs hr sl', ['iso-8859-2', 'windows-1250']],
  ['sr', ['windows-1251', 'windows-1250']],
  ['be bg mk', ['windows-1251']],
  ['ru', ['windows-1251', 'koi8-r']],
  ['uk', ['windows-1251', 'koi8-u']],
  ['el', ['windows-1253', 'iso-8859-7']],
  ['az tr', ['windows-1254']],
  ['he', ['windows-1255']],
  ['ar fa ur', ['windows-1256']],
  ['et lt lv', ['windows-1257']],
  ['vi', ['windows-1258']],
  ['th', ['windows-874']],
  ['ja', ['shift_jis', 'euc-jp']],
  ['ko', ['euc-kr']],
  ['zh', ['gb18030', 'big5']],
];

const NAMED: [RegExp, string][] = [
  [/(?:cp|win|windows)[-_ ]?(125\d|874)/, 'windows-$1'],
  [/(?:iso[-_ ]?)?8859[-_ ]?(\d\d?)/, 'iso-8859-$1'],
  [/koi8[-_ ]?([ru])/, 'koi8-$1'],
  [/cp866/, 'ibm866'],
  [/tis[-_ ]?620/, 'windows-874'],
  [/big5|cp950/, 'big5'],
  [/\bgb(?:k|2312|18030)|cp936/, 'gb18030'],
  [/s(?:hift)?[-_ ]?jis|cp932/, 'shift_jis'],
  [/euc[-_ ]?kr|cp949/, 'euc-kr'],
];

/** What a file's name suggests: the code page that it names, or else those of the language that it names. */
export function codePagesFor(path: string): string[] {
  const name = path.slice(path.lastIndexOf('/') + 1).toLowerCase();
  const named = NAMED.flatMap(
    ([pattern, codePage]) => pattern.exec(name)?.[0].replace(pattern, codePage) ?? [],
  );
  if (named.length > 0) return named;
  const language = languageInName(path);
  if (/^zh-(Hant|TW|HK)/.test(language)) return ['big5', 'gb18030'];
  return BY_LANGUAGE.find(([languages]) => languages.split(' ').includes(baseOf(language)))?.[1] ?? [];
}
