import type { World } from '../../shared/world';

/** The overlay and the controls are redrawn at most this often. */
const DRAW_GAP_MS = 80;
/** And no sooner than this after a change, so that drawing does not hold up the receipts on their way out. */
const DRAW_DELAY_MS = 16;

/** Returns the function that a shell calls after each change. `draw` follows soon, once for many changes. */
export function redrawing(world: World, draw: (now: number) => void): () => void {
  let drawnAt = -Infinity;
  let isDue = false;
  return () => {
    if (isDue) return;
    isDue = true;
    world.after(Math.max(DRAW_DELAY_MS, drawnAt + DRAW_GAP_MS - world.now()), () => {
      isDue = false;
      draw((drawnAt = world.now()));
    });
  };
}
