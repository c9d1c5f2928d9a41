// How long the room needs to read what is on the screen.
import type { Room, Round } from './room';

/** About 170 words a minute: the pace of reading aloud. */
const MS_PER_CHARACTER = 60;
/** A character of these scripts is about a syllable. */
const DENSE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;
const DENSE_WEIGHT = 3;
const LONGEST_READING_MS = 5 * 60_000;

const readingMs = (text: string): number =>
  text.replace(DENSE, '.'.repeat(DENSE_WEIGHT)).length * MS_PER_CHARACTER;

function sharedLength(a: string[], b: string[]): number {
  const differsAt = a.findIndex((unit, index) => unit !== b[index]);
  return differsAt < 0 ? a.length : differsAt;
}

/** Notes by when the passage can have been read. If most of it was already on the screen, only the new part adds time. */
export function notePassage(room: Room, passage: string, now: number): void {
  const { passage: before, until } = room.reading ?? { passage: '', until: now };
  const [old, next] = [[...before], [...passage]];
  const head = sharedLength(old, next);
  const tail = sharedLength(old.slice(head).reverse(), next.slice(head).reverse());
  const goesOn = 2 * (head + tail) > old.length;
  const ms = goesOn
    ? Math.max(0, until - now) + readingMs(next.slice(head, next.length - tail).join(''))
    : readingMs(passage);
  room.reading = { passage, until: now + Math.min(ms, LONGEST_READING_MS) };
}

/** The countdown where the story waits: the host's setting, after whatever is left of the time to read. */
export function countdownMs({ settings, reading }: Room, round: Round, now: number): number {
  const unreadMs = reading && round.key ? Math.max(0, reading.until - now) : 0;
  return settings.countdownSeconds * 1000 + unreadMs;
}
