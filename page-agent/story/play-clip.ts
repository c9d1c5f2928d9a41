import { stock } from '../../ui/words/screen/stock';
import type { FoundOption } from '../adapters/adapter';

/** A way to start a clip that waits for someone to press Play. It may lie below the fold. */
export function playClip(clip: HTMLVideoElement): FoundOption {
  function act(): void {
    clip.scrollIntoView({ block: 'center' });
    void clip.play().catch(() => undefined);
  }
  return { element: clip, ...stock('playClip'), act, unguarded: true };
}
