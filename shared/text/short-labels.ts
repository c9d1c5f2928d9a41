// Shortens the labels of one round so that each can still be told from the others.
import { tidy } from './tidy';

/** The share of a shortened label that its opening words keep, where its middle is left out. */
const OPENING_SHARE = 0.35;

function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Where the word at `index` starts. In text without spaces, or in a very long word, where the character starts. */
function wordStart(text: string, index: number, reach: number): number {
  const afterSpace = text.lastIndexOf(' ', index - 1) + 1;
  if (index - afterSpace <= reach) return afterSpace;
  return new Intl.Segmenter().segment(text).containing(index)?.index ?? index;
}

/** Cuts each label's end or, where it differs from another only there, the middle that they share. */
function shorten(labels: string[], max: number, opening: number): string[] {
  return labels.map((label) => {
    if (label.length <= max) return label;
    const rivals = labels.filter((other) => other !== label && sharedStart(label, other) >= max - opening);
    if (rivals.length === 0) return `${label.slice(0, wordStart(label, max - 1, opening / 2)).trimEnd()}…`;
    const differsAt = Math.max(...rivals.map((other) => sharedStart(label, other)));
    // If this label is the beginning of another, its last words are kept.
    const from = wordStart(label, Math.min(differsAt, label.length - 1), opening);
    const start = label.slice(0, wordStart(label, opening, opening / 2)).trimEnd();
    return `${start} … ${tidy(label.slice(from), max - start.length - 3)}`;
  });
}

/** A label, and the remark in brackets that it ends with, if any. Joined, they are the label again. */
export function splitAside(label: string): { main: string; aside: string } {
  const aside = / \([^()]+\)$/.exec(label)?.[0] ?? '';
  return { main: label.slice(0, label.length - aside.length), aside };
}

/** Drops the bracketed remark from a label that is too long, unless only that remark tells it from another label. */
function withoutAsides(labels: string[], max: number): string[] {
  const mains = labels.map((label) => splitAside(label).main);
  return labels.map((label, index) => {
    const main = mains[index] ?? label;
    const canGo = main !== label && mains.indexOf(main) === mains.lastIndexOf(main);
    return label.length > max && canGo ? `${main} …` : label;
  });
}

/** Each label in at most `max` UTF-16 units. Those that still read the same are numbered, in their order. */
export function shortLabels(labels: string[], max: number): string[] {
  const whole = labels.map((label) => tidy(label, Infinity));
  const short = shorten(withoutAsides(whole, max), max, Math.floor(max * OPENING_SHARE));
  return short.map((label, index) =>
    short.indexOf(label) === short.lastIndexOf(label) ? label : tidy(`${index + 1}. ${label}`, max),
  );
}
