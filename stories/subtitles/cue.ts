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

/** Times that are the wrong way round by more than this are a slip in one of them, and not a swap. */
const LONGEST_SWAP_MS = 10_000;

export const linesOf = (text: string): string[] =>
  text
    .replace(/[^\P{Cc}\t\r\n]/gu, '')
    .split(/\r*\n|\r/)
    .map((line) => line.trim());

/** Every format's words come through here, and are either kept or counted. A time that is not known is NaN. */
export function addCue(subtitles: Subtitles, fromMs: number, toMs: number, words: string): void {
  const text = linesOf(words).filter(Boolean).join('\n');
  if (!text) return;
  const [startMs, endMs] = [Math.round(Math.min(fromMs, toMs)), Math.round(Math.max(fromMs, toMs))];
  if (startMs < endMs && fromMs - toMs <= LONGEST_SWAP_MS) subtitles.cues.push({ startMs, endMs, text });
  else subtitles.unreadable++;
}
