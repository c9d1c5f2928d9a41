/** The bees, one at a time and as a man in a raincoat, and the wasp. */
import {
  at,
  box,
  dot,
  mirrored,
  oval,
  pair,
  repeat,
  scatter,
  shape,
  stroke,
  turned,
  type Area,
} from '../draw';
import { arm, face, type Build, type Mood, type Pose } from '../figure';
import { AMBER, BROWN, CREAM, HONEY, INK, LEAF, MIST, RED, TAN, inked } from './ink';

const SMALL_BEE =
  oval(-3, -9, 5, 7, CREAM) +
  oval(4, -8, 4, 6, MIST) +
  oval(0, 0, 11, 7.5, HONEY) +
  stroke('M-4-6v12M2-6v12', INK, 3) +
  dot(10, 0, 4.5, INK);
const HEADINGS = [
  turned(-30, SMALL_BEE),
  mirrored(SMALL_BEE),
  turned(20, SMALL_BEE),
  mirrored(turned(-35, SMALL_BEE)),
];

/** Every picture defines these once and a swarm refers to them, which keeps the files small. */
export const SMALL_BEES = `<defs>${HEADINGS.map((one, i) => `<g id="b${i}" stroke="none">${one}</g>`).join('')}</defs>`;

const smallBee = (x: number, y: number, i: number): string =>
  `<use href="#b${i % HEADINGS.length}" x="${Math.round(x)}" y="${Math.round(y)}"/>`;

export const swarm = (count: number, area: Area, scale = 1): string =>
  at(
    0,
    0,
    scale,
    scatter(count, area, (x, y, i) => smallBee(x / scale, y / scale, i)),
  );

/** Bees packed like a sunflower's seeds. */
export const ball = (radius: number, count: number): string =>
  dot(0, 0, radius, '#4a3410') +
  at(
    0,
    0,
    0.8,
    repeat(count, (i) => {
      const out = (radius / 0.8) * Math.sqrt((i + 1) / count);
      return smallBee(out * Math.cos(i * 2.4), out * Math.sin(i * 2.4), i);
    }),
  );

const wings = at(
  -25,
  -45,
  1,
  turned(-32, oval(0, -50, 30, 58, MIST)),
  turned(6, oval(0, -55, 30, 62, CREAM)),
);
const feelers = pair(stroke('M14-46q4-32 28-38', INK, 5), dot(42, -84, 6, INK));
const legs = stroke('M-40 45l-8 34h14M0 52l-2 30h14M36 45l6 35h14', INK, 7);

/** A bee in close-up, with her middle at 0, 0. `worn` is drawn over her head. */
export const bee = (mood: Mood, worn = ''): string =>
  inked(
    wings,
    legs,
    shape('M-98-8l-30 10 30 10Z', INK),
    oval(-20, 0, 84, 58, HONEY),
    stroke('M-66-40q-14 40 0 80M-24-48q-14 48 0 96', INK, 21),
    at(62, -22, 1, feelers, dot(0, 0, 54, HONEY), face(mood, INK), worn),
  );

export const mother = (mood: Mood): string =>
  inked(
    shape('M-60-45Q-190-50-235 30Q-150 75-50 50Z', AMBER),
    stroke('M-175-8q-8 26 0 50M-132-28q-10 38 0 76', INK, 18),
  ) +
  bee(
    mood,
    shape('M-28-48l-8-46 22 20 14-32 14 32 22-20-8 46Z', RED) +
      pair(stroke('M4-6a17 15 0 1 0 34 0a17 15 0 1 0-34 0H0', BROWN, 3)) +
      repeat(7, (i) => dot(-42 + i * 14, 60 - (i - 3) ** 2 * 2.2, 7, CREAM)),
  );

/** A drone: stouter than his sisters, and in a scarf. */
export const clive = (mood: Mood): string =>
  inked(oval(-24, 14, 96, 72, AMBER)) +
  bee(mood, box(-52, 40, 104, 24, LEAF, 12) + box(10, 52, 24, 56, LEAF, 6));

export const vesper = (): string =>
  inked(
    at(-5, -25, 1, turned(-62, oval(0, -80, 18, 82, MIST)), turned(-38, oval(0, -80, 18, 86, CREAM))),
    stroke('M-5 20l-22 44 8 40M14 22l12 42-6 42M30 12l40 38 26-22', INK, 6),
    shape('M-30 4Q-110-50-190 96Q-60 90-30 4Z', '#f1ef4a'),
    stroke('M-80 0l22 40M-116 16l24 46M-148 46l16 32', INK, 14),
    oval(8, 0, 42, 27, INK),
    shape('M22-14l44 16-34 14-30 44-14-16Z', RED),
    at(76, -46, 1, feelers, shape('M-50-30Q0-66 50-30Q46 26 4 52Q-42 26-50-30Z', '#f1ef4a')),
    at(76, -46, 1, pair(shape('M7-6l36-18q2 34-22 32Z', INK)), stroke('M-8 28q14 4 22-8', INK, 4)),
  );

export const hat = (): string =>
  inked(
    shape('M-58 0l10-66q24-10 48 4 24-14 48-4l10 66Z', BROWN),
    shape('M-58 0l4-24h108l4 24Z', INK),
    shape('M-112 6Q0-22 112-6Q60 30-112 6Z', BROWN),
  );

const SLEEVES: Build = {
  shoulder: [72, -365],
  length: 180,
  width: 42,
  sleeve: TAN,
  hand: CREAM,
  outline: INK,
};
const SEAM = '#8a6a3c';

interface Disguise extends Pose {
  /** The sleeve of the bees' own right arm, on the viewer's left, hangs empty. */
  isOneArmed?: boolean;
  isOpen?: boolean;
}

const buttoned =
  stroke('M14-300V-90', SEAM, 4) +
  box(-74, -262, 148, 26, SEAM) +
  box(-16, -267, 36, 36, HONEY, 4) +
  pair(dot(32, -298, 5, INK), dot(32, -200, 5, INK), stroke('M52-190l28 30', SEAM, 6));

const unbuttoned =
  pair(shape('M60-385L200-330 170-70 60-90Z', SEAM)) +
  box(-70, -385, 140, 300, '#4a3410') +
  swarm(150, [-68, -380, 136, 290], 0.85);

/** Nine thousand bees, known to the police as Mr Mostly. */
export const mostly = ({ left = 'down', right = 'down', isOneArmed, isOpen }: Disguise = {}): string =>
  inked(
    pair(swarm(12, [24, -92, 28, 62], 0.9), shape('M14 0v-26h40q40 4 40 26Z', BROWN)),
    shape('M-80-388H80L68-250 112-88Q0-66-112-88L-68-250Z', TAN),
    isOpen ? unbuttoned : buttoned,
    isOneArmed ? shape('M-78-385q-34 60-20 200l22 4Z', SEAM) : mirrored(arm(left, SLEEVES)),
    arm(right, SLEEVES),
    at(0, -445, 1, ball(56, 46)),
    shape('M-11-385h22l5 56-16 18-16-18Z', RED),
    pair(shape('M14-384L82-432 76-372 50-362 62-346 16-312Z', '#e2c08a')),
    pair(oval(23, -448, 19, 19, CREAM), dot(21, -446, 5, INK)),
    at(0, -482, 1, turned(-5, hat())),
    swarm(6, [-150, -560, 300, 190]),
  );

/** The raincoat, with nobody holding it up. */
export const heap = (): string =>
  inked(
    shape('M-300 0q30-70 130-70 60-70 170-50 110-10 150 60 110 0 150 60Z', TAN),
    stroke('M-170-70q60 10 80 50M150-60q-50 0-80 40M-20-110q20 40 0 80', SEAM, 6),
    dot(-310, -16, 24, CREAM),
    at(40, -118, 1, turned(14, hat())),
    swarm(60, [-420, -30, 840, 70], 1.2),
  );
