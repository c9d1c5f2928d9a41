export interface Cue {
  startMs: number;
  endMs: number;
  /** As the file has it, tags included. It has no blank lines. */
  text: string;
}

export interface Subtitles {
  cues: Cue[];
  /** Set when the file is not Unicode. */
  guessedEncoding?: string;
  /** Cues left out because they, or their times, could not be read. */
  unreadable: number;
}

/** If a cue ends before it starts by up to this much, its times are swapped. Beyond it, one of them is a typo. */
const LONGEST_SWAP_MS = 10_000;

/** A film has a few thousand lines of subtitles. Any beyond this many are not read. */
export const MAX_LINES = 1_000_000;
/** The rest of a longer cue is cut off. It leaves room for the drawings that ASS puts among the words. */
export const MAX_CUE_LETTERS = 100_000;

export const linesOf = (text: string): string[] =>
  text
    .replace(/[^\P{Cc}\t\r\n]/gu, '')
    .split(/(?<!\r)\r*\n|\r/, MAX_LINES)
    .map((line) => line.trim());

/** Adds a cue, or counts it as unreadable if its times make no sense. Pass NaN for a time that could not be read. */
export function addCue(subtitles: Subtitles, fromMs: number, toMs: number, words: string): void {
  const text = linesOf(words.slice(0, MAX_CUE_LETTERS)).filter(Boolean).join('\n');
  if (!text) return;
  const [startMs, endMs] = [Math.round(Math.min(fromMs, toMs)), Math.round(Math.max(fromMs, toMs))];
  if (startMs < endMs && fromMs - toMs <= LONGEST_SWAP_MS) subtitles.cues.push({ startMs, endMs, text });
  else subtitles.unreadable++;
}
