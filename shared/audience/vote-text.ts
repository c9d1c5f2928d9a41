// What makes a message a vote. It is always the whole message: many that only begin with a digit are emotes.
import { withAsciiDigits } from '../digits';

/** Chat clients append these, unseen, to get a repeated message past Twitch. The last turns a digit into a keycap. */
const UNSEEN = /\p{Default_Ignorable_Code_Point}|\u2800|\u20e3/gu;
const NUMBER = /^(?:!vote ?#?|[#!])?(\d{1,12})[.。۔।]?$/;

const plain = (text: string): string =>
  withAsciiDigits(text.replace(UNSEEN, '').normalize('NFKC')).toLowerCase().replace(/\s+/g, ' ').trim();

/** A label as someone would type it, who does not copy its curly quotes or its full stop. */
const typed = (label: string): string =>
  label
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[\s.!?。]+$/, '');

/** The digits of `2`, `2.`, `#2`, `!2` or `!vote 2`. */
export const numberIn = (message: string): string | undefined => NUMBER.exec(plain(message))?.[1];

interface Numbered {
  options: { label: string }[];
  digits: number;
}

/** Reads the votes for one round, whose options are numbered from `first`. */
export class BallotPaper {
  /** A label that two options share is no vote. */
  private readonly labels = new Map<string, string | undefined>();

  constructor(
    private readonly round: Numbered,
    private readonly first: number,
  ) {
    round.options.forEach(({ label }, index) => {
      const key = typed(plain(label));
      if (key) this.labels.set(key, this.labels.has(key) ? undefined : String(index));
    });
  }

  byNumber(digits: string | undefined): string | undefined {
    if (this.round.digits > 0) return digits?.length === this.round.digits ? digits : undefined;
    const index = Number(digits) - this.first;
    return index >= 0 && index < this.round.options.length ? String(index) : undefined;
  }

  byNumberOrLabel(message: string): string | undefined {
    const text = plain(message);
    return this.byNumber(NUMBER.exec(text)?.[1]) ?? this.labels.get(typed(text.replace(/^!vote /, '')));
  }
}
