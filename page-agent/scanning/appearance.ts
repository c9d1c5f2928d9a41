import { randomId } from '../../shared/world';
import type { FoundOption } from '../adapters/adapter';
import { Rewind } from './rewind';

/** A story that still shows the same options this long after a click has come back to them, or ignored it. */
const OFFER_AGAIN_MS = 2500;

/** For this long after a click, the same labels are taken for the old passage fading out. */
const LINGER_MS = 1000;

export interface Offer {
  options: FoundOption[];
  question?: string;
  id?: string;
  digits?: number;
  timed: boolean;
  /** A fingerprint of everything else that is visible. */
  moment?: string;
  /** Whether the story is about to move on by itself. */
  isPausing?(): boolean;
}

/** Gives each appearance of a choice or step a key of its own, and lets each key be pressed once. */
export class Appearance {
  key: string | undefined;
  /** True if the last press changed nothing, and the same options are being offered again. */
  ignored = false;
  private offer: Offer | undefined;
  private readonly rewind = new Rewind();
  private pressedAt: number | undefined;
  private spent: { labels: string[]; at: number } | undefined;

  get options(): FoundOption[] {
    return this.offer?.options ?? [];
  }

  get pressed(): boolean {
    return this.pressedAt !== undefined;
  }

  /** `filmMs` is the time of the player's video, if it has one. */
  update(found: Offer | undefined, filmMs = NaN): void {
    const offer = found && this.isLeftover(found) ? undefined : found;
    const wording = JSON.stringify([offer?.question, offer?.options.map(({ label }) => label)]);
    this.ignored &&= offer !== undefined && this.isUnchanged(offer);
    if (!offer || !this.continues(offer)) {
      this.ignored = offer !== undefined && this.pressed && !offer.timed && this.isUnchanged(offer);
      this.key = offer && (this.rewind.keyOf(wording, filmMs) ?? randomId(Math.random));
      this.pressedAt = undefined;
    }
    this.offer = offer;
    if (!this.key) this.rewind.hidden(filmMs);
    else if (!this.pressed) this.rewind.shown(this.key, wording, filmMs);
  }

  /** True the first time for the current key, and never otherwise. */
  claim(key: string): boolean {
    if (key !== this.key || this.pressed) return false;
    this.pressedAt = performance.now();
    this.ignored = false;
    this.rewind.forget();
    this.spent = { labels: this.options.map(({ label }) => label), at: this.pressedAt };
    return true;
  }

  /** Players fade out a copy of the old options, or put them back for a moment as they close. */
  private isLeftover(next: Offer): boolean {
    const { spent } = this;
    if (!spent || next.timed || next.id !== undefined || performance.now() - spent.at > LINGER_MS)
      return false;
    const repeats = spent.labels.every((label) => next.options.some((option) => option.label === label));
    return repeats && !(this.pressed && this.continues(next));
  }

  private continues(next: Offer): boolean {
    const { offer, pressedAt } = this;
    if (!offer || offer.id !== next.id) return false;
    const kept = (part: 'element' | 'label'): boolean =>
      offer.options.every((option, index) => option[part] === next.options[index]?.[part]);
    const sameQuestion = offer.question === next.question;
    if (pressedAt === undefined) {
      // Options may be redrawn or joined by more, and the text may type itself out, without losing ballots.
      return offer.digits === next.digits && kept('label') && (kept('element') || sameQuestion);
    }
    // A film's options linger, and may change their look, after the choice is made.
    if (next.timed)
      return (
        next.options.some(({ element }) => offer.options.some((old) => old.element === element)) ||
        (kept('label') && sameQuestion)
      );
    return (
      this.isUnchanged(next) &&
      (performance.now() - pressedAt < OFFER_AGAIN_MS || next.isPausing?.() === true)
    );
  }

  private isUnchanged({ id, question, moment, options }: Offer): boolean {
    const { offer } = this;
    if (!offer || offer.id !== id || offer.question !== question || offer.moment !== moment) return false;
    const isKept = ({ element, label }: FoundOption, index: number): boolean =>
      element === options[index]?.element && label === options[index].label;
    return offer.options.length === options.length && offer.options.every(isKept);
  }
}
