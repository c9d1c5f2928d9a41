/** Everybody in the bees' story who is not an insect. */
import { at, box, dot, oval, pair, repeat, shape, stroke } from '../draw';
import { arms, face, type Pose } from '../figure';
import { BROWN, CREAM, HONEY, INK, LEAF, MIST, RED, ROSE, SLATE, STEEL, inked } from './ink';

const trousers = (colour: string, height: number): string =>
  pair(box(10, -height, 42, height - 14, colour), shape('M8 0v-24h44q32 4 32 24Z', INK));

export function prawle(pose: Pose = {}): string {
  const [skin, serge] = ['#a86b45', '#33568f'];
  return inked(
    trousers(SLATE, 130),
    shape('M-62-335H62L96-105H-96Z', serge),
    box(-78, -226, 156, 20, INK),
    repeat(4, (i) => dot(0, -296 + i * 50, 7, CREAM)),
    arms(pose, { shoulder: [60, -315], length: 150, width: 36, sleeve: serge, hand: skin, outline: INK }),
    shape('M-66-326l-20 66Q-40-262 0-326Q40-262 86-260l-20-66Q0-356-66-326Z', '#24406e'),
    at(
      0,
      -385,
      1,
      pair(dot(48, 8, 27, INK)),
      oval(0, 0, 50, 55, skin),
      at(0, 6, 1, face(pose.mood ?? 'calm', INK)),
    ),
    at(0, -418, 1, shape('M-52 0l-14-44Q0-76 66-44L52 0Z', serge), box(-53, -16, 106, 16, CREAM)),
    at(
      0,
      -418,
      1,
      repeat(4, (i) => box(-42 + i * 25, -14, 9, 12, INK)),
      shape('M-58 0H58Q0 22-58 0Z', INK),
      dot(0, -38, 10, HONEY),
    ),
  );
}

export function tench(pose: Pose = {}): string {
  const skin = '#efbd9c';
  return inked(
    trousers(BROWN, 160),
    pair(box(8, -84, 46, 66, '#35563c')),
    shape('M-58-335Q-104-230-78-135H78Q104-230 58-335Z', LEAF),
    shape('M-24-335L0-255 24-335Z', CREAM),
    stroke('M0-255v118M8-200q26 26 52-4', INK, 4),
    arms(pose, { shoulder: [62, -310], length: 150, width: 36, sleeve: LEAF, hand: skin, outline: INK }),
    at(
      0,
      -378,
      1,
      pair(dot(52, 4, 14, skin), dot(48, -18, 16, CREAM)),
      oval(0, 0, 50, 58, skin),
      face(pose.mood ?? 'sad', INK),
    ),
    at(0, -378, 1, pair(shape('M0 10q34-8 44 26Q16 36 0 20Z', CREAM)), oval(0, 6, 11, 13, ROSE)),
    at(0, -416, 1, shape('M-56 2Q-60-44 0-42T72 4Z', STEEL)),
  );
}

export function gallimore(pose: Pose = {}): string {
  const [skin, silk, hair] = ['#f8dcc4', '#1f9c8a', '#e7e0f2'];
  return inked(
    shape('M-52-380H52L30-270Q84-190 40-90L104 0H-104L-40-90Q-84-190-30-270Z', silk),
    arms(pose, { shoulder: [52, -362], length: 170, width: 24, sleeve: HONEY, hand: HONEY, outline: INK }),
    box(-12, -410, 24, 40, skin),
    repeat(7, (i) => dot(-66 + i * 22, -356 - (i - 3) ** 2 * 2.5, 21, CREAM)),
    at(0, -446, 1, oval(0, -112, 32, 26, hair), oval(0, -78, 50, 30, hair), oval(0, -36, 64, 42, hair)),
    at(
      0,
      -446,
      1,
      shape('M-46-24Q0-52 46-24Q48 40 0 58Q-48 40-46-24Z', skin),
      face(pose.mood ?? 'cross', INK),
    ),
    at(
      0,
      -446,
      1,
      pair(stroke('M5-8l42-12q-2 30-24 28Q8 8 5-8H0', RED, 4), shape('M50 14l10 20-10 18-10-18Z', MIST)),
    ),
  );
}

export function lubbock(pose: Pose = {}): string {
  const [skin, coat] = ['#d9a071', '#7d2f33'];
  return inked(
    trousers(INK, 130),
    shape('M-96-385Q-190-230-104-110H104Q190-230 96-385Q0-420-96-385Z', coat),
    repeat(4, (i) => pair(dot(34, -330 + i * 56, 8, HONEY))),
    arms(pose, { shoulder: [108, -350], length: 170, width: 50, sleeve: coat, hand: CREAM, outline: INK }),
    pair(box(66, -396, 66, 20, HONEY, 8)),
    at(
      0,
      -432,
      1,
      oval(0, 6, 58, 54, skin),
      face(pose.mood ?? 'calm', INK),
      pair(stroke('M3 14q16 8 28-3', INK, 5)),
    ),
    at(0, -470, 1, box(-38, -40, 76, 40, coat, 6), box(-48, -6, 96, 10, INK, 5)),
    at(-76, -318, 1, dot(0, 0, 15, ROSE), dot(0, 0, 5, RED)),
  );
}

const fluff = (x: number, y: number, radius: number, fill: string): string =>
  repeat(9, (i) =>
    dot(x + Math.cos(i * 0.7) * radius * 0.7, y + Math.sin(i * 0.7) * radius * 0.7, radius * 0.45, fill),
  ) + `<g stroke="none">${dot(x, y, radius * 0.86, fill)}</g>`;

const bow = pair(shape('M0 0l36-20v40Z', RED)) + dot(0, 0, 9, RED);

export const poodle = (): string =>
  inked(
    stroke('M-70-130l-50-70', ROSE, 10),
    fluff(-124, -210, 28, CREAM),
    repeat(2, (i) => box(-74 + i * 104, -130, 18, 126, ROSE) + fluff(-65 + i * 104, -26, 27, CREAM)),
    oval(-24, -134, 66, 30, ROSE),
    fluff(34, -160, 62, CREAM),
    shape('M30-290h50l78 26q4 26-22 30H40Z', ROSE),
    shape('M92-244l8 18 8-18 8 18 8-18Z', CREAM),
    dot(158, -262, 10, INK),
    stroke('M72-284l24 12', INK, 5),
    dot(82, -268, 4, INK),
    fluff(22, -244, 34, CREAM),
    fluff(48, -316, 38, CREAM),
    at(48, -350, 0.8, bow),
  );

/** He has a pom-pom tied to each end. */
export const fifi = (): string =>
  inked(
    stroke('M-66-90V-4M-36-90V-4M40-90V-4M68-90V-4', INK, 16),
    stroke('M-90-160l-44-56', BROWN, 6),
    fluff(-138, -224, 26, ROSE),
    fluff(-44, -136, 74, CREAM),
    fluff(36, -142, 76, CREAM),
    at(100, -220, 1, pair(oval(54, -14, 30, 13, SLATE)), oval(0, 6, 40, 54, SLATE)),
    at(
      100,
      -220,
      1,
      pair(dot(17, -8, 13, CREAM), dot(14, -6, 3, INK)),
      stroke('M-9 28l9 9 9-9M0 37v10', CREAM, 4),
    ),
    fluff(100, -284, 30, ROSE),
    at(100, -312, 0.7, bow),
  );
