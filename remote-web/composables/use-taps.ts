import { onScopeDispose } from 'vue';

/** Calls `tapped` during each event that browsers count as a user gesture. */
export function useTaps(tapped: () => void): void {
  const life = new AbortController();
  for (const type of ['touchend', 'click', 'keydown'])
    addEventListener(type, tapped, { capture: true, passive: true, signal: life.signal });
  onScopeDispose(() => life.abort());
}
