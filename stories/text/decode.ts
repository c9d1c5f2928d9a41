import { analyse } from 'chardet';
import { markedEncoding } from '../../shared/text/encoding';
import { best } from '../files/best';

export interface Decoded {
  text: string;
  /** Set when the bytes are not Unicode, and so do not say what they are. */
  guessedEncoding?: string;
}

type Match = ReturnType<typeof analyse>[number];

const SEARCHED_BYTES = 1024 * 1024;
const SAMPLE_BYTES = 32 * 1024;

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    const decoder = new TextDecoder(encoding);
    // In one call, some versions of Node read windows-1252 as Latin-1 and lose its quotation marks.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** UTF-8 with a stray byte is still UTF-8. A code page read as UTF-8 loses most of its letters. */
function isMostlyIntact(text: string): boolean {
  if (!text.includes('\ufffd')) return true;
  let balance = 0;
  for (const character of text) {
    if (character === '\ufffd') balance -= 3;
    else if (character > '\x7f') balance++;
  }
  return balance >= 0;
}

/** Only lines with non-ASCII bytes say anything about a code page; timings and tags would drown them out. */
function telltaleLines(bytes: Uint8Array): Uint8Array {
  const head = bytes.subarray(0, SEARCHED_BYTES);
  const lines = Array.from(head, (byte) => String.fromCharCode(byte))
    .join('')
    .split('\n');
  const sample = lines
    .filter((line) => /[\x80-\xff]/.test(line))
    .join('\n')
    .replace(/<[^<>\n]*>/g, '');
  return Uint8Array.from(sample.slice(0, SAMPLE_BYTES), (character) => character.charCodeAt(0));
}

/** Scores a decoding. A wrong code page turns small letters into capitals, symbols or control codes, or mixes scripts. */
function legibility(text: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const faults = count(/[\x80-\x9f\ufffd\p{Co}]|[a-z]\p{Script=Cyrillic}|\p{Script=Cyrillic}[a-z]/gu);
  return count(/(?![a-z])[\p{Ll}\p{Lo}]/gu) - 3 * faults;
}

function guessEncoding(bytes: Uint8Array, likely: string[]): string {
  const sample = telltaleLines(bytes);
  const matches = analyse(sample);
  const hinted = best(
    likely.filter((name) => decodeAs(name, sample) !== undefined),
    (name) => [
      legibility(decodeAs(name, sample) ?? ''),
      // Either Chinese code page decodes the other's bytes to valid letters, so letter frequencies must decide.
      matches.find((match) => /^(GB|Big)/.test(match.name) && match.name.toLowerCase() === name)
        ?.confidence ?? 0,
    ],
  );
  if (hinted) return hinted;
  // Nearly all legacy files come from Windows, so its code pages win ties.
  const rank = ({ name, confidence }: Match): number => confidence + (name.startsWith('windows') ? 0.5 : 0);
  const guess = matches
    .sort((a, b) => rank(b) - rank(a))
    .find(({ name }) => !/^(UTF|ASCII|ISO-2022)/.test(name) && decodeAs(name, sample));
  // The two Greek code pages differ in one common letter, Ά, which the ISO one keeps at 0xB6.
  if (guess?.name === 'ISO-8859-7' && !sample.includes(0xb6)) return 'windows-1253';
  return new TextDecoder(guess?.name ?? 'windows-1252').encoding;
}

/**
 * Decodes a text file however an editor saved it. For text that is not Unicode, `codePage` replaces the guess,
 * and `likely` narrows it.
 */
export function decodeText(bytes: Uint8Array, codePage?: string, likely: string[] = []): Decoded {
  const marked = markedEncoding(bytes);
  const unicode = new TextDecoder(marked).decode(bytes);
  if (marked || isMostlyIntact(unicode)) return { text: unicode };
  const chosen = codePage ? decodeAs(codePage, bytes) : undefined;
  if (chosen !== undefined) return { text: chosen, guessedEncoding: codePage };
  const guessedEncoding = guessEncoding(bytes, likely);
  return { text: decodeAs(guessedEncoding, bytes) ?? '', guessedEncoding };
}
