// An archive need not say how its names are encoded. Windows uses the code page of the computer that made it.

/** The upper half of code page 850, Western Europe's, which TextDecoder does not know. */
const WESTERN =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0';

type Decode = (bytes: Uint8Array) => string;

const western: Decode = (bytes) =>
  Array.from(bytes, (byte) => WESTERN[byte - 128] ?? String.fromCharCode(byte)).join('');

const standard =
  (encoding: string): Decode =>
  (bytes) =>
    new TextDecoder(encoding).decode(bytes);

/** Read in the wrong code page, a name has symbols, capitals inside words, or nothing but accented letters. */
const NOT_LATIN = /[^\p{ASCII}\p{Script=Latin}°¿¡’–]|\p{Ll}(?![A-Z])\p{Lu}|\P{ASCII}{3}/u;
const NOT_RUSSIAN = /[^\p{ASCII}а-яё№]|[a-z][а-я]|[а-я][a-z]/iu;

/** Each way to read names, the likeliest first, with a test of whether the result is plausible. */
const SPELLINGS: [Decode, (names: string) => boolean][] = [
  [standard('utf-8'), () => true],
  [western, (names) => !NOT_LATIN.test(names)],
  [standard('windows-1252'), (names) => !NOT_LATIN.test(names)],
  [
    standard('ibm866'),
    (names) => !NOT_RUSSIAN.test(names) && !/[а-яА-Я]{2}[А-Я][а-я]|[а-я][А-Я]/.test(names),
  ],
  [standard('shift_jis'), (names) => /[ぁ-ヿ]/.test(names) && !/[ｦ-ﾟ]/.test(names)],
  [standard('euc-kr'), (names) => /^[\p{ASCII}가-힣]*$/u.test(names)],
  [standard('shift_jis'), (names) => !/[ｦ-ﾟ]/.test(names)],
  [standard('gb18030'), () => true],
];

/** One decoder for all of an archive's names that are not marked as UTF-8. */
export function decoderFor(rawNames: readonly Uint8Array[]): Decode {
  const fits = ([decode, isPlausible]: (typeof SPELLINGS)[number]): boolean => {
    const names = rawNames.map(decode).join('/');
    return !names.includes('\ufffd') && isPlausible(names);
  };
  return SPELLINGS.find(fits)?.[0] ?? western;
}

/** With forward slashes, and no empty or "." part. Undefined for a name that points outside the archive. */
export function pathInside(name: string): string | undefined {
  const parts = name.split(/[\\/]/).filter((part) => part !== '' && part !== '.');
  // Windows drops spaces and dots from the end of a name, so ".. " is ".." there.
  const leadsOut = /^([\\/]|[a-z]:)|\0/i.test(name) || parts.some((part) => /^\.\.[. ]*$/.test(part));
  return leadsOut ? undefined : parts.join('/');
}

/** For a path that is known to be relative. On Windows a backslash is a step too. */
export const staysInside = (path: string): boolean => pathInside(`./${path}`) !== undefined;
