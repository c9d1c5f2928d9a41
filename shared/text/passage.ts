// A passage is plain text, a paragraph to a line.

/** A passage up to this long can be read at a glance, so it is shown like a film's question. */
export const SHORT_PASSAGE = 240;

/** The end of `text`, at most `max` UTF-16 units of it, from the start of a word where there is one. */
export function lastOf(text: string, max: number): string {
  if (text.length <= max) return text;
  return `…${text.slice(text.length - max + 1).replace(/^(\S{0,20}\s|\p{Cs})/u, '')}`;
}
