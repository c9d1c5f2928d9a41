/**
 * Old players laid out every line from left to right. So Hebrew and Arabic subtitles made for them have
 * the full stop typed first and the speaker's dash last. Here such a track is put back in reading order.
 */
import type { Cue } from './cue';

const TAGS = String.raw`(?:<[^<>]*>|\{\\[^{}]*\})*`;
const MARKS = String.raw`[-–.,!?:…"،\s]`;
const PARTS = new RegExp(`^(${TAGS})(${MARKS}{0,9})(.*?)(${MARKS}{0,9})(${TAGS})$`, 'su');
const RIGHT_TO_LEFT = /[\p{Script=Hebrew}\p{Script=Arabic}]/u;
/** A line with these says for itself which way it runs. */
const DIRECTION_MARK = /[\u200f\u202b\u202e\u2067]|&rlm;/;
const LONGEST_LINE = 300;

function partsOf(line: string): string[] | undefined {
  const isOpenToDoubt = line.length <= LONGEST_LINE && RIGHT_TO_LEFT.test(line) && !DIRECTION_MARK.test(line);
  return isOpenToDoubt ? PARTS.exec(line)?.slice(1) : undefined;
}

/** 1 if the marks end a clause, and otherwise 0. An ellipsis does not count, since it may stand at either end. */
const isStop = (marks = ''): number => Number(/[.,!?:،]/.test(marks.replace(/\.{2,}/g, '')));
const reversed = (marks = ''): string => [...marks].reverse().join('');

function turned(line: string): string {
  const parts = partsOf(line);
  if (!parts) return line;
  const [opening, first, words, last, closing] = parts;
  // A line that ends properly was typed in reading order, whatever the rest of the track does.
  if (isStop(last) && !isStop(first)) return line;
  return `${opening}${reversed(last)}${words}${reversed(first)}${closing}`;
}

export function inReadingOrder(cues: Cue[]): Cue[] {
  const lines = cues.flatMap(({ text }) => text.split('\n')).map(partsOf);
  const balance = lines.reduce((sum, parts) => sum + isStop(parts?.[1]) - isStop(parts?.[3]), 0);
  if (balance <= 0) return cues;
  return cues.map((cue) => ({ ...cue, text: cue.text.split('\n').map(turned).join('\n') }));
}
