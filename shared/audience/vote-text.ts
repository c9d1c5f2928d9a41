// Decides whether a message is a vote. The whole message must be one, since many emotes begin with a digit.
import { withAsciiDigits } from '../text/digits';

/** Chat clients append these, unseen, to get a repeated message past Twitch. The last turns a digit into a keycap. */
const UNSEEN = /\p{Default_Ignorable_Code_Point}|\u2800|\u20e3/gu;
const NUMBER = /^(?:!vote ?#?|[#!])?(\d{1,12})[.。۔।]?$/;

const plain = (text: string): string =>
  withAsciiDigits(text.replace(UNSEEN, '').normalize('NFKC')).toLowerCase().replace(/\s+/g, ' ').trim();

/** A label as a viewer would type it: without curly quotes or a final full stop. */
const asTyped = (label: string): string =>
  label
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[\s.!?。]+$/, '');

/** What a message could be a vote for. */
export interface VoteText {
  /** The digits of `2`, `2.`, `#2`, `!2` or `!vote 2`. */
  number?: string;
  label?: string;
}

export function readVote(message: string): VoteText {
  const text = plain(message);
  return { number: NUMBER.exec(text)?.[1], label: asTyped(text.replace(/^!vote /, '')) };
}

export const numberIn = (message: string): string | undefined => readVote(message).number;

type Options = readonly (string | { label: string })[];

/** A chat may send thousands of messages a second, so each list's labels are prepared once. */
const typedLabels = new WeakMap<Options, string[]>();

/** Finds the option with this label. A label that two options share matches neither. */
function indexOfLabel(options: Options, label: string): number {
  const labels =
    typedLabels.get(options) ??
    options.map((option) => asTyped(plain(typeof option === 'string' ? option : option.label)));
  typedLabels.set(options, labels);
  const index = labels.indexOf(label);
  return index === labels.lastIndexOf(label) ? index : -1;
}

/**
 * The pick that a message stands for. Options are numbered from `first`, and a code must have exactly `digits`
 * digits.
 */
export function pickIn(
  { options, digits, first }: { options: Options; digits: number; first: number },
  { number, label }: VoteText,
): string | undefined {
  if (digits > 0) return number?.length === digits ? number : undefined;
  const numbered = Number(number) - first;
  if (numbered >= 0 && numbered < options.length) return String(numbered);
  const labelled = label ? indexOfLabel(options, label) : -1;
  return labelled < 0 ? undefined : String(labelled);
}
