// Harlowe times its delays with animation frames, and sets no timers. What it is waiting for shows in its markup
// and its source.
import type { Timer } from '../main-world/timers';
import type { Clock } from './adapter';
import { all, textOf } from './dom';

/** A hook that is still to come, or one that is run again and again. */
const PENDING =
  'tw-expression:is([name="after"], [name="event"]) + tw-hook:empty, tw-expression[name="live"] + tw-hook:not(:has([name="stop"]))';
const LEAVES = /\((?:after|live): *([\d.]+)(s?)\w*\)\s*\[[^\]]*\((?:go-?to|redirect):/i;

const timers = new WeakMap<HTMLElement, Timer | undefined>();

/** The markup does not name the current passage, so its source is found by matching its first words and its link. */
function timerOf(passage: HTMLElement): Timer | undefined {
  const opening = [...passage.childNodes].find((node) => node instanceof Text && node.data.trim());
  const marks = [opening?.textContent?.trim() ?? '', textOf(passage.querySelector('tw-link'))];
  const [, time, isSeconds] =
    all(document, 'tw-passagedata')
      .map(textOf)
      .filter((source) => marks.every((mark) => source.includes(mark)))
      .map((source) => LEAVES.exec(source))
      .find(Boolean) ?? [];
  const setAt = performance.now();
  return time ? { setAt, dueAt: setAt + Number(time) * (isSeconds ? 1000 : 1) } : undefined;
}

export function harloweClock(passage: HTMLElement): Clock {
  if (!passage.querySelector(PENDING)) return {};
  if (!timers.has(passage)) timers.set(passage, timerOf(passage));
  const timer = timers.get(passage);
  return { isWaiting: true, timer, mayMoveOn: timer && 'surely' };
}
