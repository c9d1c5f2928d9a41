// Whether a guest's words can be seen, and whether two names would be taken for each other.

/** Characters that draw nothing: joiners, fillers, variation selectors, and the blank of Braille and of music. */
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cf}\u2800\ufffc\u{1d159}]/gu;

/** Each Latin letter or sign, with the Cyrillic, Greek, Armenian and other characters that are drawn like it. */
// prettier-ignore
const DRAWN_LIKE = {
  A: 'АΑᎪꓮ', B: 'ВΒᏴꓐ', C: 'СϹᏟꓚ', D: 'Ꭰꓓ', E: 'ЕΕᎬꓰ', F: 'Ϝꓝ', G: 'ԌᏀꓖ', H: 'НΗҺᎻꓧ', I: 'ІΙӀꓲ', J: 'ЈͿᎫꓙ',
  K: 'КΚᏦꓗ', L: 'ԼᏞꓡ', M: 'МΜϺᎷꓟ', N: 'Νꓠ', O: 'ОΟՕꓳ', P: 'РΡᏢꓑ', Q: 'Ԛ', R: 'Ꮢꓣ', S: 'ЅՏᏚꓢ', T: 'ТΤᎢꓔ',
  U: 'Սꓴ', V: 'ѴᏙꓦ', W: 'ԜᎳꓪ', X: 'ХΧꓫ', Y: 'УҮΥꓬ', Z: 'ΖᏃꓜ',
  a: 'аαɑ', c: 'сϲᴄ', d: 'ԁ', e: 'еҽ', g: 'ɡց', h: 'һհ', i: 'іιıɩ', j: 'јϳȷ', k: 'κ', l: 'ӏǀ', n: 'ո', o: 'оοօᴏ',
  p: 'рρ', q: 'ԛ', s: 'ѕꜱ', u: 'υսᴜ', v: 'νѵᴠ', w: 'ԝѡᴡ', x: 'хχ×', y: 'уүγ', z: 'ᴢ',
  3: 'З', "'": '‘’ʼ`′', '-': '‐‒–—−', Γ: 'Г', Π: 'П', Φ: 'Ф',
};

const PLAIN_LETTER = new Map(
  Object.entries(DRAWN_LIKE).flatMap(([plain, twins]) => [...twins].map((twin) => [twin, plain] as const)),
);

/** What is seen of a text, in one spelling: `ë` and `e` with a combining mark come out the same. */
export const visiblePart = (text: string): string =>
  text
    .replace(INVISIBLE, '')
    .normalize('NFKD')
    .replace(/(\p{M})\1+/gu, '$1')
    .replace(/\s+/g, ' ')
    .trim();

export const isVisible = (text: string): boolean => /[\p{L}\p{N}\p{P}\p{S}]/u.test(visiblePart(text));

/** Two names look alike if they share any of these: they differ only in case, in alphabet, or as `I` and `l` do. */
export function looksOf(name: string): string[] {
  const visible = visiblePart(name);
  const latin = [...visible].map((letter) => PLAIN_LETTER.get(letter) ?? letter).join('');
  const shape = latin.replace(/[I1|]/g, 'l').replaceAll('0', 'O').replaceAll('rn', 'm');
  // The mark keeps a shape from matching another name's lower case, as that of "Ian" would match "Lan".
  return [visible.toLowerCase(), latin.toLowerCase(), `\n${shape}`];
}
