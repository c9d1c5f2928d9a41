/** How a sprite stands and looks at one moment. */

export const MOVABLE = ['x', 'y', 'turn', 'size'] as const;
export type Place = Record<(typeof MOVABLE)[number], number>;

export interface Pose extends Place {
  shown: boolean;
  facing: 1 | -1;
  mood: 'calm' | 'happy' | 'shocked' | 'cross' | 'sad' | 'off';
  wears: 'nothing' | 'moustache' | 'cone' | 'plant' | 'partyHat';
  gait: 'still' | 'walk' | 'dance';
}
