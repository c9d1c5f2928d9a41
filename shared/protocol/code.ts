import { withAsciiDigits } from '../text/digits';

const CODE = /^\d{12}$/;
const SEPARATORS = /[\s\p{Pd}\p{Cf}.\u2212\u30fc]/gu;

export const isCode = (text: string): boolean => CODE.test(text);

export const formatCode = (digits: string): string => digits.replace(/(\d{4})(?=\d)/g, '$1-');

export const joinLink = (site: string, code: string): string =>
  new URL(`/remote/${formatCode(code)}`, site).href;

/** What someone typed, without separators and with ASCII digits. */
const plainDigits = (typed: string): string =>
  withAsciiDigits(typed.normalize('NFKC').replace(SEPARATORS, ''));

/** The code in a join link. The link's site is ignored: a scanned address is never followed. */
export function codeFromLink(link: string): string | undefined {
  const match = /^https?:\/\/[^\s/?#]+\/remote\/(\d{4})-?(\d{4})-?(\d{4})\/?(?:[?#]\S*)?$/i.exec(link.trim());
  return match?.slice(1).join('');
}

/** The code in whatever was typed or pasted: digits of any script with any separators, or text holding a join link. */
export function parseCode(typed: string): string | undefined {
  const digits = plainDigits(/\/remote\/([\d-]+)/i.exec(typed)?.[1] ?? typed);
  return isCode(digits) ? digits : undefined;
}
