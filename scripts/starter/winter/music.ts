/** A music box's waltz, a march for the Admiral, and the waltz again when it has warmed into the major. */
import type { Part, Tune } from '../tune';

const musicBox = (notes: string): Part => ({ voice: 'flute', seconds: 1.6, volume: 0.09, notes });
const plucked = (notes: string): Part => ({ voice: 'bass', seconds: 0.9, volume: 0.055, notes });

export const MUSIC: Record<string, Tune> = {
  snowfall: {
    stepSeconds: 0.62,
    parts: [
      musicBox(
        '83 . 79 | 78 . 76 | 79 81 83 | 76 . . | 84 . 81 | 79 . 83 | 81 79 76 | 78 . . | 83 . 79 | 78 . 76 | 79 83 88 | 86 . . | 84 83 81 | 79 . 76 | 78 . 75 | 76 . .',
      ),
      plucked('52 59 67 | 52 59 64 | 48 55 64 | 48 55 60 | 45 57 64 | 52 59 67 | 45 57 60 | 47 54 63'),
    ],
  },
  expedition: {
    stepSeconds: 0.46,
    parts: [
      musicBox(
        '74 . 79 79 | 83 . 79 . | 81 79 78 76 | 74 . . . | 76 . 81 81 | 84 . 81 . | 83 81 79 78 | 79 . . . | . . . . | 86 . 83 . | 84 . 81 . | 78 . . . | . . . . | 76 79 84 . | 74 78 81 . | 79 . . .',
      ),
      plucked(
        '43 59 50 59 | 43 59 50 59 | 48 60 55 60 | 50 57 45 57 | 45 60 52 60 | 45 60 52 60 | 50 60 45 57 | 43 59 50 59',
      ),
    ],
  },
  thaw: {
    stepSeconds: 0.58,
    parts: [
      musicBox(
        '83 . 80 | 78 . 76 | 80 81 83 | 76 . . | 85 . 81 | 80 . 83 | 81 80 76 | 78 . . | 83 . 80 | 78 . 76 | 80 83 88 | 87 . . | 85 83 81 | 80 . 76 | 78 . 75 | 76 . .',
      ),
      plucked('52 59 68 | 52 59 64 | 49 56 64 | 49 56 61 | 45 57 64 | 52 59 68 | 45 57 61 | 47 54 63'),
    ],
  },
};
