// Options that were chosen and changed nothing that can be seen, such as a button that only plays a sound.
import type { FoundOption } from '../adapters/adapter';
import { all, isVisible } from '../adapters/dom';
import type { Line } from '../story/parts';

/** A choice that has changed nothing in this time did nothing. */
const EFFECT_MS = 1500;

function picturesOnShow(): string[] {
  return all(document, 'body, body *').flatMap((element) => {
    const picture =
      element instanceof HTMLImageElement ? element.src : getComputedStyle(element).backgroundImage;
    // A sound button may swap its own icon.
    return picture !== 'none' && isVisible(element) && !element.closest('button') ? picture.slice(-80) : [];
  });
}

export class Fruitless {
  private shown: { options: FoundOption[]; text: string } = { options: [], text: '' };
  /** The page as it was at the last choice, and how often each label has been chosen while it looked so. */
  private tried: { text: string; pictures: string; at: number; times: Map<string, number> } | undefined;

  turn(target: Node | undefined): void {
    const { options, text } = this.shown;
    const label = options.find(({ element }) => element.contains(target ?? null))?.label;
    if (label === undefined) return;
    const pictures = picturesOnShow().join();
    const times =
      this.tried?.text === text && this.tried.pictures === pictures
        ? this.tried.times
        : new Map<string, number>();
    this.tried = {
      text,
      pictures,
      at: performance.now(),
      times: times.set(label, (times.get(label) ?? 0) + 1),
    };
  }

  /** How often each of `options` has been chosen in vain on the page as it is now. Call this on every look. */
  timesOf(options: FoundOption[], lines: Line[]): number[] {
    const text = lines.map((line) => line.text).join('\n');
    this.shown = { options, text };
    const { tried } = this;
    const isDue = tried !== undefined && performance.now() - tried.at > EFFECT_MS;
    if (tried && (tried.text !== text || (isDue && tried.pictures !== picturesOnShow().join())))
      this.tried = undefined;
    return options.map(({ label }) => (isDue && this.tried?.times.get(label)) || 0);
  }
}
