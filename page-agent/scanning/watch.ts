const EVENTS = ['play', 'pause', 'playing', 'waiting', 'seeked', 'ratechange', 'loadedmetadata', 'emptied'];
/** The delay between looks doubles within these bounds while the page keeps changing. */
const REST_MS = { least: 8, most: 250 };
/** A page that has been still for this long is looked at again at once. */
const STILL_MS = 100;
/** On a busy page, rest this many times as long as a look takes. */
const REST_PER_COST = 400;
/** A story costs more to look at than a film, and has no deadline to miss. */
const LONGEST_REST_MS = { film: 400, story: 800 };

/**
 * Calls `look` when the page may have changed. `look` returns how soon it wants to be called regardless,
 * because a CSS fade changes no markup. The observer is off while resting, so a busy page pays nothing for it.
 */
export function watch(look: () => number, isStory: () => boolean, signal: AbortSignal): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let restMs = REST_MS.least;
  let costMs = 0;
  let armedAt = 0;
  const observer = new MutationObserver(() => {
    const busy = performance.now() - armedAt < STILL_MS;
    const limit = Math.min(
      Math.max(REST_MS.most, costMs * REST_PER_COST),
      LONGEST_REST_MS[isStory() ? 'story' : 'film'],
    );
    restMs = busy ? Math.min(restMs * 2, limit) : REST_MS.least;
    observer.disconnect();
    clearTimeout(timer);
    // A busy page was looked at a moment ago, and is again when the rest ends.
    if (!busy) timedLook();
    timer = setTimeout(run, restMs);
  });

  function timedLook(): number {
    const start = performance.now();
    const againMs = look();
    costMs += (performance.now() - start - costMs) / 4;
    return againMs;
  }

  function run(): void {
    if (signal.aborted) return;
    clearTimeout(timer);
    // `document`, and listeners added anew: document.write replaces the root element and drops every listener.
    observer.observe(document, { childList: true, subtree: true, attributes: true, characterData: true });
    for (const type of EVENTS) addEventListener(type, run, { capture: true, signal });
    const againMs = timedLook();
    armedAt = performance.now();
    if (againMs !== Infinity) timer = setTimeout(run, againMs);
  }

  signal.addEventListener('abort', () => {
    observer.disconnect();
    clearTimeout(timer);
  });
  queueMicrotask(run);
  return run;
}
