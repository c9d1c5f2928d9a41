// Facts about a page as a whole, which say whether and how its story can be read.
import { all, isVisible } from '../adapters/dom';
import type { Timer } from '../main-world/timers';
import { shareOf } from './sight';

/** A canvas or a frame of this share of the window is the story, if there is hardly any text beside it. */
const PAINTED = { share: 0.15, mostText: 60 };

/** The timer of a `<meta http-equiv="refresh">` that leads to another page. */
export function refreshTimer(): Timer | undefined {
  const content = document.querySelector<HTMLMetaElement>('meta[http-equiv="refresh" i]')?.content ?? '';
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const setAt = load?.loadEventEnd ?? 0;
  return /url/i.test(content) ? { setAt, dueAt: setAt + parseFloat(content) * 1000 } : undefined;
}

/** Whether the story is drawn where it cannot be read. `text` is all that could be read. */
export const isPainted = (text: string): boolean =>
  text.length < PAINTED.mostText &&
  all(document, 'canvas, embed, object, iframe').some(
    (each) => isVisible(each) && shareOf(each) > PAINTED.share,
  );

/**
 * Whether a same-origin frame fills the page. The frame then has its own reader, and this document is only the
 * site around it.
 */
export const holdsStoryInFrame = (): boolean =>
  [...document.querySelectorAll('iframe')].some(
    (frame) => frame.contentDocument?.body?.firstElementChild && isVisible(frame) && shareOf(frame) > 0.4,
  );
