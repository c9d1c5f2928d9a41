import { watchEffect } from 'vue';
import { prefersStillness } from './camera';

export interface Tour<Stop> {
  stops: Stop[];
  waitMs: number;
  stepMs: number;
  repeats: boolean;
}

const TAKEOVERS = ['pointermove', 'pointerdown', 'wheel', 'keydown'];

/** Nobody on the sofa can scroll, so a large map scrolls from card to card by itself until someone moves it. */
export function useTour<Stop>(
  planned: () => Tour<Stop> | undefined,
  visit: (stop: Stop | undefined) => void,
): void {
  watchEffect((onCleanup) => {
    const tour = planned();
    if (!tour || prefersStillness()) return;
    const { stops, waitMs, stepMs, repeats } = tour;
    const listeners = new AbortController();
    let timer = window.setTimeout(() => step(0), waitMs);

    function step(index: number): void {
      visit(stops[index % stops.length]);
      if (repeats || index + 1 < stops.length) timer = window.setTimeout(() => step(index + 1), stepMs);
    }

    function end(): void {
      clearTimeout(timer);
      listeners.abort();
    }

    for (const type of TAKEOVERS) addEventListener(type, end, { signal: listeners.signal });
    onCleanup(end);
  });
}
