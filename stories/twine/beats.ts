/** One line of a told scene, and when it is on screen, counted from the scene's start. */
export interface Beat {
  text: string;
  startMs: number;
  endMs: number;
}

const READING = { leastMs: 2500, baseMs: 1200, msPerLetter: 60 };

/** Each line follows the one before, and stays long enough to be read aloud. */
export function beatsOf(text: string): Beat[] {
  let endMs = 0;
  return text
    .split('\n')
    .filter(Boolean)
    .map((line) => {
      const startMs = endMs;
      endMs += Math.max(READING.leastMs, READING.baseMs + READING.msPerLetter * line.length);
      return { text: line, startMs, endMs };
    });
}
