/** Faces and arms, for the people of both stories. A figure stands with its feet at 0, 0. */
import { dot, mirrored, oval, pair, shape, stroke } from './draw';

export type Mood = 'calm' | 'glad' | 'sad' | 'cross' | 'shocked' | 'asleep';

/** Where the elbow and the hand are, in arm's lengths outwards and down from the shoulder. */
const REACHES = {
  down: [0.22, 0.5, 0.14, 0.95],
  out: [0.35, 0.45, 0.9, 0.2],
  up: [0.55, -0.05, 0.55, -0.7],
  hip: [0.65, 0.4, 0.08, 0.7],
  chest: [0.3, 0.7, -0.25, 0.38],
  wide: [0.5, 0.08, 1, -0.2],
} as const;

type Reach = keyof typeof REACHES;

/** Left and right are the viewer's. */
export interface Pose {
  mood?: Mood;
  left?: Reach;
  right?: Reach;
}

const BROWS: Record<Mood, string> = {
  calm: 'M12-22q9-5 18-1',
  glad: 'M12-25q9-7 18-1',
  sad: 'M10-26l21 8',
  cross: 'M9-15l22-10',
  shocked: 'M11-30q10-8 20 0',
  asleep: 'M12-20q9-3 18 1',
};

const MOUTHS: Record<Mood, (ink: string) => string> = {
  calm: (ink) => stroke('M-10 27q10 6 20 0', ink, 4),
  glad: (ink) => shape('M-17 22h34q-3 19-17 19t-17-19Z', ink),
  sad: (ink) => stroke('M-11 33q11-9 22 0', ink, 4),
  cross: (ink) => stroke('M-13 31l26-3', ink, 4),
  shocked: (ink) => oval(0, 32, 8, 11, ink),
  asleep: (ink) => oval(0, 30, 5, 4, ink),
};

/** The features of a head that is about 100 across, with its middle at 0, 0. */
export function face(mood: Mood, ink: string): string {
  const shut = { glad: 'M12-2q8-11 16 0', asleep: 'M12-5q8 8 16 0' };
  const eye = mood === 'glad' || mood === 'asleep' ? stroke(shut[mood], ink, 4) : oval(20, -5, 4.5, 6.5, ink);
  return `<g stroke="none">${pair(eye, stroke(BROWS[mood], ink, 3.5))}${MOUTHS[mood](ink)}</g>`;
}

export interface Build {
  /** The shoulder's distance from the middle, and its y. */
  shoulder: [number, number];
  length: number;
  width: number;
  sleeve: string;
  hand: string;
  outline?: string;
}

export function arm(reach: Reach, { shoulder: [x, y], length, width, sleeve, hand, outline }: Build): string {
  const [elbowX, elbowY, handX, handY] = REACHES[reach];
  const [endX, endY] = [x + handX * length, y + handY * length];
  const path = `M${x} ${y}Q${x + elbowX * length} ${y + elbowY * length} ${endX} ${endY}`;
  return (
    (outline ? stroke(path, outline, width + 10) : '') +
    stroke(path, sleeve, width) +
    dot(endX, endY, width * 0.56, hand)
  );
}

export const arms = ({ left = 'down', right = 'down' }: Pose, build: Build): string =>
  mirrored(arm(left, build)) + arm(right, build);
