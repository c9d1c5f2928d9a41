// Some stories fade a link in, and only then make it work. A press that came before that is made again.
import { listeningTargets } from '../main-world/listeners';

/** A link that becomes clickable later than this after the press is not pressed again. */
const WAKES_WITHIN_MS = 10_000;

/** Counts the signs that an element is clickable: a pointer cursor, and a listener of its own. */
const signsOf = (element: HTMLElement): number =>
  Number(getComputedStyle(element).cursor === 'pointer') + Number(listeningTargets().has(element));

export class LateLink {
  private last:
    { element: HTMLElement; signs: number; moment?: string; at: number; press(): void } | undefined;

  /** Call this just before `press`. `moment` is the page's fingerprint. */
  note(element: HTMLElement, moment: string | undefined, press: () => void): void {
    this.last = { element, signs: signsOf(element), moment, at: performance.now(), press };
  }

  /** Call this on every look. */
  follow(moment: string): void {
    const { last } = this;
    if (!last) return;
    const isWaiting =
      last.moment === moment && last.element.isConnected && performance.now() - last.at < WAKES_WITHIN_MS;
    if (isWaiting && signsOf(last.element) <= last.signs) return;
    this.last = undefined;
    if (isWaiting) last.press();
  }
}
