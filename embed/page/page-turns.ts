/** A navigation that has not ended the page within this time has probably been cancelled. */
const TURN_MS = 10_000;

/**
 * Returns a function that says whether the page is on its way to another in `folder`, where its party will go on.
 * It is always false in a browser without the Navigation API.
 */
export function watchPageTurns(folder: string, signal: AbortSignal): () => boolean {
  let turnedAt = -Infinity;
  function note({ destination, navigationType }: NavigateEvent): void {
    const isTurn =
      navigationType !== 'reload' &&
      !destination.sameDocument &&
      destination.url.startsWith(location.origin + folder);
    turnedAt = isTurn ? performance.now() : -Infinity;
  }
  if ('navigation' in window) navigation.addEventListener('navigate', note, { signal });
  return () => performance.now() - turnedAt < TURN_MS;
}
