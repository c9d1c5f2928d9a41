// What the options of a page that is being read have done so far.
import type { FoundOption } from '../adapters/adapter';
import type { Line } from '../story/parts';
import { follows } from './sections';

/** A lone option may be the first of several that arrive one by one. */
const SETTLE_MS = { lone: 600, spare: 1500 };
/** A lone option waits at most this long for text that is still being typed out. */
const TYPING_MS = 10_000;
/** For this long after a choice, its remaining options are assumed to be fading out. */
const LEAVING_MS = 3000;
const EFFECT_MS = 1000;
/** Options that come later than this into a video were timed by it, and may go again. */
const MID_VIDEO_SECONDS = 1.5;

const isAmong = (option: FoundOption, options: FoundOption[]): boolean =>
  options.some(({ element, label }) => element === option.element && label === option.label);

export class OptionHistory {
  private shown: FoundOption[] = [];
  private shownSince = 0;
  private haveBeenOffered = false;
  private text = { length: 0, grewAt: 0 };
  /** The options that were visible at the last choice. */
  private before: FoundOption[] = [];
  private turnedAt = -Infinity;
  private readonly passed = new WeakSet<Element>();
  /** The video's time when the options appeared. It is 0 for options that were there at the first look. */
  private cameAt: number | undefined = 0;

  turn(): void {
    this.before = this.shown;
    this.turnedAt = performance.now();
    for (const { element } of this.shown) this.passed.add(element);
  }

  /** Whether the last choice left every one of `options` as it was. */
  areLeftOver(options: FoundOption[]): boolean {
    return options.every((option) => isAmong(option, this.before));
  }

  /** Whether the last choice has had time to bring new text, and has not. */
  broughtNothing(hasNewText: boolean): boolean {
    return !hasNewText && performance.now() - this.turnedAt > EFFECT_MS;
  }

  /** Some transcripts leave each list of options in place, above the text that it led to. */
  withoutPassed(options: FoundOption[], lines: Line[], fresh: Line[]): FoundOption[] {
    const [first] = lines;
    const [firstFresh] = fresh;
    if (!first || !firstFresh || !options.some(({ element }) => !this.passed.has(element))) return options;
    const isInProse = (element: Element): boolean => lines.some(({ controls }) => controls.includes(element));
    return options.filter(
      ({ element }) =>
        !this.passed.has(element) ||
        isInProse(element) ||
        !(follows(element, first.start) && follows(firstFresh.start, element)),
    );
  }

  /** Some stories turn the last choice's options into plain text while they fade out. */
  withoutFading(lines: Line[]): Line[] {
    const rest = lines.filter(({ text }) => !this.before.some(({ label }) => label === text));
    return rest.length > 0 ? rest : lines;
  }

  /** Call this on every look, before `haveSettled`. */
  noteText(lines: Pick<Line, 'text'>[]): void {
    const length = lines.reduce((sum, { text }) => sum + text.length, 0);
    this.text = { length, grewAt: length > this.text.length ? performance.now() : this.text.grewAt };
  }

  /** Whether `options` can be offered yet. Call this on every look. */
  haveSettled(options: FoundOption[], areSpare: boolean, hasNewText: boolean): boolean {
    const now = performance.now();
    const isSame =
      options.length === this.shown.length && options.every((option) => isAmong(option, this.shown));
    // A story that draws its lone option again and again has not changed it.
    if (
      !isSame &&
      String(options.map(({ label }) => label)) !== String(this.shown.map(({ label }) => label))
    ) {
      this.shownSince = now;
      this.haveBeenOffered = false;
    }
    this.shown = options;
    const isRemnant = options.length < this.before.length && this.areLeftOver(options) && !hasNewText;
    if (isRemnant && now - this.turnedAt < LEAVING_MS) return false;
    const waitMs = areSpare ? SETTLE_MS.spare : options.length === 1 ? SETTLE_MS.lone : 0;
    const isTyping =
      options.length > 0 && now - this.text.grewAt < waitMs && now - this.shownSince < TYPING_MS;
    this.haveBeenOffered ||= now - this.shownSince >= waitMs && !isTyping;
    return this.haveBeenOffered;
  }

  /** Whether the options came part of the way through `video`. Call this on every look, after `haveSettled`. */
  cameDuring(video: HTMLVideoElement | undefined): boolean {
    if (this.shown.length === 0 || !video) this.cameAt = undefined;
    else this.cameAt = Math.min(this.cameAt ?? Infinity, video.currentTime);
    return (this.cameAt ?? 0) > MID_VIDEO_SECONDS && video?.ended === false;
  }
}
