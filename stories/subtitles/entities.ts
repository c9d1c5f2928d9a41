/** WebVTT's own. The browser knows HTML's two thousand others. */
const COMMON = new Map(
  Object.entries({
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
    nbsp: '\xa0',
    lrm: '\u200e',
    rlm: '\u200f',
  }),
);

/** Codes from 128 to 159 stand for Windows's signs, which are left to the browser. */
function byNumber(name: string): string | undefined {
  const code = Number(name.replace(/^#x/i, '0x').replace('#', ''));
  const isPlain = name.startsWith('#') && ((code > 8 && code < 128) || (code > 159 && code < 0xd800));
  return isPlain ? String.fromCodePoint(code) : undefined;
}

/** The parser is given one reference and nothing else, so it can make nothing but a character. */
function lookUp(reference: string): string {
  if (typeof DOMParser === 'undefined') return reference;
  const text = new DOMParser().parseFromString(`<pre>\n${reference}`, 'text/html').body.textContent;
  // It reads "&notice;" as "¬ice;".
  return text && [...text].length <= 2 && !/.;$/.test(text) ? text : reference;
}

/** "caf&eacute;" and "caf&#233;" become "café". Anything else stays as typed. */
export const withoutEntities = (text: string): string =>
  text.replace(
    /&(#?\w{1,32});/g,
    (reference, name: string) => COMMON.get(name) ?? byNumber(name) ?? lookUp(reference),
  );
