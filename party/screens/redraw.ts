import { guestIndex } from '../../shared/room/guest-index';
import type { Room } from '../../shared/room/room';
import type { World } from '../../shared/world';

/** The overlay and the controls are redrawn at most this often. */
const DRAW_GAP_MS = 80;
/** A big room's are redrawn less often, since its host needs the time for ballots. */
const DRAW_GAP_MS_PER_GUEST = 0.3;
/** And no sooner than this after a change, so that drawing does not hold up the receipts on their way out. */
const DRAW_DELAY_MS = 16;

/** Returns the function that a shell calls after each change. `draw` follows soon, once for many changes. */
export function redrawing(world: World, draw: (now: number) => void, room?: () => Room): () => void {
  let drawnAt = -Infinity;
  let isDue = false;
  return () => {
    if (isDue) return;
    isDue = true;
    const gapMs = Math.max(DRAW_GAP_MS, room ? guestIndex(room()).guests.size * DRAW_GAP_MS_PER_GUEST : 0);
    world.after(Math.max(DRAW_DELAY_MS, drawnAt + gapMs - world.now()), () => {
      isDue = false;
      draw((drawnAt = world.now()));
    });
  };
}
