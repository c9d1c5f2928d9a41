import { ScreenHold } from '../../ui/awake/screen-hold';

/** Returns a function that is told whether the screen should stay on. Any silent clip is added to `parent`. */
export function screenKeeper(parent: ParentNode, signal: AbortSignal): (wanted: boolean) => void {
  // If the hold is refused, the host is not asked to tap: a playing film keeps the screen on, and each click retries.
  const hold = new ScreenHold(() => undefined, parent);
  let isWanted = false;

  function follow(): void {
    if (isWanted && !document.hidden) hold.take(navigator.userActivation.hasBeenActive);
    else hold.release();
  }

  for (const type of ['click', 'keydown', 'visibilitychange'])
    addEventListener(type, follow, { capture: true, signal });
  signal.addEventListener('abort', () => hold.release());
  return (wanted) => {
    if (wanted === isWanted) return;
    isWanted = wanted;
    follow();
  };
}
