/** Removes the signs that style a line of a passage. */
import { withoutEntities } from '../../subtitles/entities';
import { Cursor } from './cursor';

/** Lines with no words: horizontal rules, and Harlowe's aligners and column markers. */
const DECORATION = /^([-*_]{3,}|<?=+(><=*)?>?|[=|]{2,})$/;
/** Headings, quotations and bullets. */
const LINE_START = /^(#+(?!\d)|!+(?=\s*[\p{L}\p{N}])|>+|[*-]+(?=\s))\s*/u;
const INLINE_STYLE = /@@(?:[.#][\w.#-]+;|[\w-]+:[^;@]+;)*/g;

const IN_DOUBLE_SIGNS = /(\*\*|''|(?<!:)\/\/|__|~~|\^\^|==)(.*?)\1/y;
const OPENING_SIGN = /(?<![\p{L}\p{N}])[*_](?=\S)/uy;
const CLOSING_SIGNS = new Map([
  ['*', /(?<=\S)\*(?![\p{L}\p{N}])/gu],
  ['_', /(?<=\S)_(?![\p{L}\p{N}])/gu],
]);
const UP_TO_NEXT_SIGN = /[^][^*_'/~^=]*/y;

/** If emphasis starts here, steps over it and returns the text inside. */
function takeEmphasised(cursor: Cursor): string | undefined {
  const doubled = cursor.take(IN_DOUBLE_SIGNS)?.[2];
  if (doubled !== undefined) return doubled;
  const from = cursor.at;
  const closer = CLOSING_SIGNS.get(cursor.take(OPENING_SIGN)?.[0] ?? '');
  const end = closer && cursor.find(closer, from + 2);
  cursor.at = end === undefined ? from : end + 1;
  return end === undefined ? undefined : cursor.source.slice(from + 1, end);
}

function withoutEmphasis(text: string): string {
  const cursor = new Cursor(text);
  const parts: string[] = [];
  while (cursor.at < text.length) {
    const inside = takeEmphasised(cursor);
    parts.push(inside === undefined ? (cursor.take(UP_TO_NEXT_SIGN)?.[0] ?? '') : withoutEmphasis(inside));
  }
  return parts.join('');
}

export function plain(line: string): string {
  const text = line.replace(/\s+/g, ' ').trim();
  if (!text || DECORATION.test(text)) return '';
  return withoutEntities(withoutEmphasis(text.replace(INLINE_STYLE, '').replace(LINE_START, ''))).trim();
}
