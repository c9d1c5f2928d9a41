import { ScreenHold } from '../../ui/awake/screen-hold';

/** Returns a function that is told whether the screen should stay on. A clip that is needed goes into `parent`. */
export function screenKeeper(parent: ParentNode, signal: AbortSignal): (wanted: boolean) => void {
  // The host has no reason to be asked for a tap: a film holds the screen, and the next click tries again.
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
