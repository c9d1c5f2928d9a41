/** Things that are carried, dropped and counted. */
import { at, box, dot, inTurn, oval, pair, repeat, shape, stroke, turned } from '../draw';
import { AMBER, BROWN, CREAM, HONEY, INK, LEAF, MIST, RED, ROSE, STEEL, inked, sign } from './ink';

export const jar = (): string =>
  inked(
    box(-36, -80, 72, 80, HONEY, 16),
    box(-32, -96, 64, 20, RED, 5),
    shape('M-16-42l8-14h16l8 14-8 14H-8Z', CREAM),
  );

export const notebook = (): string =>
  inked(
    pair(
      shape('M0 44L70 30V-52L0-38Z', RED),
      shape('M0 36L62 20V-60L0-44Z', CREAM),
      stroke('M14-28l36-9M14-8l36-9M14 12l36-9', STEEL, 4),
    ),
  );

export const sandwich = (): string =>
  inked(shape('M-60 12L0-44 60 12Z', CREAM), box(-64, 12, 128, 12, ROSE, 6), box(-60, 24, 120, 14, CREAM));

export const spoon = (): string =>
  inked(box(-9, -150, 18, 150, MIST, 9), oval(0, -186, 38, 52, MIST), oval(0, -184, 24, 36, AMBER));

export const cup = (): string =>
  inked(
    pair(stroke('M40-100q46 0 4 46', HONEY, 9)),
    shape('M-48-116h96q0 70-38 80v20h26v16h-72v-16h26v-20q-38-10-38-80Z', HONEY),
  );

export const hive = (): string =>
  inked(
    pair(box(60, -34, 18, 34, BROWN)),
    repeat(3, (i) => shape(`M-104 ${-34 - i * 58}h208l-12-58h-184Z`, CREAM)),
    shape('M-124-206L0-262 124-206Z', RED),
    box(-36, -56, 72, 16, INK, 8),
  );

export const matchbox = (): string =>
  inked(
    box(-230, -70, 460, 110, HONEY, 6),
    box(-190, -48, 380, 66, RED, 6),
    sign(0, 2, 48, 300, CREAM, 'SAFETY MATCHES'),
  );

export const flower = (i: number, height: number): string =>
  inked(
    stroke(`M0 0q${i % 2 ? 16 : -16} ${-height / 2} 0 ${-height}`, LEAF, 7),
    at(
      0,
      -height,
      1,
      repeat(5, (petal) =>
        turned(petal * 72 + i * 20, oval(0, -21, 14, 20, inTurn([ROSE, CREAM, RED, '#b48ee0'], i))),
      ),
      dot(0, 0, 10, HONEY),
    ),
  );

export const bunch = (first: number): string =>
  repeat(5, (i) => turned(i * 17 - 34, flower(first + (i % 2) * 4, 130 + (i % 2) * 44)));

export const bucket = (i: number): string =>
  at(0, -50, 1, bunch(i)) + inked(shape('M-52-90h104l-14 90h-76Z', STEEL));

export const ladder = (): string =>
  inked(
    repeat(8, (i) => box(-70, -50 - i * 76, 140, 14, AMBER)),
    pair(box(62, -620, 18, 620, AMBER)),
  );

export const desk = (): string =>
  inked(
    box(-260, -170, 520, 170, BROWN),
    box(-284, -196, 568, 28, AMBER, 6),
    pair(box(110, -140, 120, 50, BROWN), dot(170, -115, 6, HONEY)),
  );
