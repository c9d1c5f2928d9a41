/** A name of one to three words, each with a capital, and then a colon and a space. */
const SPEAKER = /^((?:\p{Lu}[\p{L}\p{M}.'’-]{0,19} ?){1,3}): (?=\S)/u;

/** Splits a line such as "Aunt Brod: Stand aside." into who speaks and what they say. Narration has no speaker. */
export function spokenIn(line: string): { speaker?: string; words: string } {
  const [opening = '', speaker] = SPEAKER.exec(line) ?? [];
  return { speaker, words: line.slice(opening.length) };
}
