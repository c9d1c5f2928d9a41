/** Things that are burned, carried and wound. */
import { at, box, dot, glow, oval, pair, repeat, shape, stroke, turned } from '../draw';
import {
  BARK,
  BERRY,
  BLUSH,
  BUTTER,
  DUSK,
  EMBER,
  FROST,
  GRASS,
  ICE,
  PAGE,
  PINE,
  SNOW,
  SOOT,
  WOOD,
  cut,
  print,
} from './paper';

export const fern = (colour: string): string =>
  stroke(
    'M0 0V-270' +
      repeat(
        8,
        (i) =>
          `M${-62 + i * 7} ${-66 - i * 26}Q0 ${-50 - i * 28} 0 ${-20 - i * 30}Q0 ${-50 - i * 28} ${62 - i * 7} ${-66 - i * 26}`,
      ),
    colour,
    6,
  );

export const cello = (): string =>
  cut(
    stroke('M0 0V-380', SOOT, 10),
    oval(0, -110, 84, 80, EMBER),
    oval(0, -226, 66, 62, EMBER),
    box(-9, -400, 18, 250, SOOT, 6),
    dot(0, -408, 17, BARK),
    pair(stroke('M40-160q-16 10-6 30t-6 30', SOOT, 5)),
    box(-22, -116, 44, 9, PAGE),
  );

export const sledge = (): string =>
  cut(stroke('M150 0H-130q-60 0-50-56M-80 0v-44M100 0v-44', BARK, 12), box(-140, -64, 290, 24, BERRY, 10));

export const stove = (isRoaring: boolean): string =>
  glow(0, -120, isRoaring ? 520 : 200, BUTTER) +
  cut(
    box(-24, -760, 48, 520, SOOT),
    box(-110, -260, 220, 236, SOOT, 30),
    pair(box(64, -30, 26, 30, SOOT)),
    box(-72, -200, 144, 130, BARK, 18),
    at(
      0,
      -72,
      isRoaring ? 1 : 0.35,
      shape('M-60 0q-14-60 20-90 4 30 20 30 0-50 30-66 0 44 24 54 36 20 26 72Z', EMBER),
      oval(0, -22, 26, 22, BUTTER),
    ),
  );

export const bill = (): string =>
  cut(
    turned(
      -8,
      box(-40, -56, 80, 112, SNOW),
      print(0, -24, 24, 56, BERRY, 'BILL'),
      stroke('M-26-4h52M-26 14h52M4 38h22', SOOT, 3),
    ),
  );

export const teaTable = (): string =>
  cut(
    box(-12, -170, 24, 170, BARK),
    box(-70, -14, 140, 14, BARK, 7),
    shape('M-140-190h280l14 64h-308Z', PAGE),
    pair(shape('M66-236h56q0 46-28 46t-28-46Z', BERRY), shape('M76-236l8-28 10 20 8-14 8 22Z', ICE)),
    oval(0, -230, 44, 40, PINE),
    dot(0, -274, 9, PINE),
  );

export const snowdrop = (): string =>
  cut(
    stroke('M0 0V-110q6-44 44-22M0 0q-30-30-30-76', GRASS, 7),
    at(
      46,
      -128,
      1,
      repeat(3, (i) => turned(i * 28 - 28, oval(0, 30, 10, 28, SNOW))),
    ),
  );

export const suitcase = (): string =>
  repeat(3, (i) =>
    at(
      -46 + i * 46,
      -112,
      1,
      dot(0, 0, 19, BUTTER),
      dot(-6, -4, 3, SOOT),
      shape('M-16-4l-14 5 14 5Z', EMBER),
    ),
  ) + cut(box(-90, -104, 180, 104, WOOD, 12), pair(box(44, -104, 14, 104, BARK)));

export const shovel = (): string =>
  cut(stroke('M0-20V-250M-22-250h44', BARK, 12), shape('M-40-70h80l8 76h-96Z', SOOT));

export const warmingPan = (): string =>
  stroke('M0 0V-220', BARK, 10) +
  glow(0, -250, 110, EMBER) +
  dot(0, -250, 42, EMBER) +
  dot(0, -250, 26, BUTTER);

export const daisies = (x: number, y: number, i: number): string =>
  at(x, y, 1, stroke('M-9 0H9M0-9V9', i % 2 ? SNOW : BLUSH, 11), dot(0, 0, 5, BUTTER));

/** The hand points straight up, at the line between winter and spring, when `degrees` is 0. */
export const yearClock = (degrees: number): string =>
  cut(
    dot(0, 0, 250, BARK),
    dot(0, 0, 234, PAGE),
    [GRASS, BUTTER, EMBER, ICE]
      .map((colour, i) => turned(i * 90, shape('M0 0V-204A204 204 0 0 1 204 0Z', colour)))
      .join(''),
    repeat(12, (i) => turned(i * 30, dot(0, -219, 7, BARK))),
    at(
      -96,
      -86,
      1,
      repeat(3, (i) => turned(i * 60, stroke('M0-46V46M-12-40L0-28 12-40M-12 40L0 28 12 40', SNOW, 7))),
    ),
    at(96, -86, 3, daisies(0, 0, 0)),
    at(
      90,
      90,
      1,
      dot(0, 0, 28, EMBER),
      repeat(4, (i) => turned(i * 45, stroke('M0-52v12M0 52v-12', EMBER, 7))),
    ),
    at(-90, 90, 1, turned(40, shape('M0-52Q50 0 0 44Q-50 0 0-52Z', BERRY), stroke('M0-20V58', BARK, 5))),
    cut(turned(degrees, shape('M-12 40V-140h-20L0-214l32 74H12V40Z', SOOT)), dot(0, 0, 24, SOOT)),
  );

export const lock = (): string =>
  cut(
    stroke('M-110-70q0-130 110-130t110 130', FROST, 36),
    box(-190, -90, 380, 200, BUTTER, 30),
    repeat(
      3,
      (i) => box(-156 + i * 108, -56, 96, 132, PAGE, 16) + print(-108 + i * 108, 40, 90, 44, DUSK, '?'),
    ),
  );

const RHYME = [
  'First, who slept the whole way through.',
  'Next, who only asks you who.',
  'Last, who changed her coat for snow.',
  'Turn the year, and I will go.',
];

export const rhyme = (): string =>
  cut(box(-400, -190, 800, 380, DUSK, 24)) +
  RHYME.map((line, i) => print(0, -100 + i * 78, 44, line.length * 18.6, SNOW, line)).join('');
