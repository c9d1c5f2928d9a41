/** A walking bass for the night, and the same tune in the major for the morning. */
import type { Part, Tune } from '../tune';

const bass = (notes: string): Part => ({ voice: 'bass', seconds: 0.7, volume: 0.11, notes });
const vibes = (notes: string): Part => ({ voice: 'flute', seconds: 1.8, volume: 0.07, notes });
const BRUSHES: Part = { voice: 'noise', seconds: 0.09, volume: 0.012, notes: '. . . 110 . 110' };

/** Three steps make a beat, so that it swings. */
const onBeats = (notes: string): string => notes.replace(/\d+|\./g, '$& . .');

export const MUSIC: Record<string, Tune> = {
  prowl: {
    stepSeconds: 0.24,
    parts: [
      bass(
        onBeats(
          '45 48 52 51 | 50 48 45 44 | 45 48 52 55 | 57 55 52 48 | 50 53 57 56 | 45 48 52 48 | 53 48 52 47 | 45 52 47 44',
        ),
      ),
      vibes(
        onBeats(
          '. . 76 . | 75 74 72 . | 69 . . . | . . . . | . . 77 . | 76 . 72 . | 75 . 74 71 | 69 . . . | . . . . | . . 64 67 | 69 . 72 . | . . . . | 74 . 77 80 | 81 . 76 . | 72 . 71 68 | 69 . . .',
        ),
      ),
      BRUSHES,
    ],
  },
  works: {
    stepSeconds: 0.22,
    parts: [
      bass(onBeats('45 . 45 46 | 45 . 52 51 | 45 . 45 46 | 48 47 46 44')),
      vibes(
        onBeats(
          '. . . . | 76 . 75 . | . . . . | 72 . 71 . | . . . . | 81 . 80 . | 77 . 76 . | . . . . | 69 . . 70 | . . . . | 69 . . 75 | . . 76 . | . . . . | 64 . 63 . | . . . . | . . . .',
        ),
      ),
      BRUSHES,
    ],
  },
  morning: {
    stepSeconds: 0.26,
    parts: [
      bass(
        onBeats(
          '45 . 52 . | 50 . 45 . | 42 . 49 . | 47 . 52 . | 50 . 57 . | 49 . 54 . | 47 . 52 . | 45 . 52 .',
        ),
      ),
      vibes(
        onBeats(
          '. . 76 . | 78 74 73 . | 69 . . . | 71 73 74 . | . . 78 . | 76 . 73 . | 74 . 71 68 | 69 . . .',
        ),
      ),
      vibes(onBeats('. 61 . . | . 66 . . | . 61 . . | . 62 . . | . 66 . . | . 64 . . | . 62 . . | . 61 . .')),
    ],
  },
};
