/** The places of Winter's story. People stand at about y = 740. */
import {
  EVERYWHERE,
  at,
  box,
  dot,
  faded,
  glow,
  inTurn,
  oval,
  pair,
  repeat,
  scatter,
  shape,
  stroke,
  turned,
  wash,
} from '../draw';
import {
  BARK,
  BERRY,
  BLUE,
  BLUSH,
  BUTTER,
  DUSK,
  EMBER,
  FROST,
  GRASS,
  ICE,
  LILAC,
  PAGE,
  PINE,
  SNOW,
  SOOT,
  WOOD,
  cut,
  print,
} from './paper';
import { furHat } from './people';
import { daisies, fern } from './props';

const LIGHTS = {
  day: { sky: [BLUE, ICE, BLUSH], peaks: LILAC, hill: '#c3d7f2', ground: FROST },
  dusk: { sky: [DUSK, '#b1709f', EMBER, BUTTER], peaks: '#7668ad', hill: LILAC, ground: '#d5cff0' },
  night: { sky: ['#1b1b45', DUSK, BLUE], peaks: '#4c58a3', hill: '#7c90cf', ground: '#a6b8e6' },
  thaw: { sky: ['#6cb8e8', FROST, PAGE], peaks: LILAC, hill: '#b5dc8c', ground: GRASS },
};
type Light = keyof typeof LIGHTS;

const specks = (count: number, height: number): string =>
  scatter(count, [0, 0, 1600, height], (x, y) => `M${x} ${y}h0`);

export const snowfall = (): string =>
  faded(0.85, stroke(specks(50, 900), SNOW, 7), stroke(specks(21, 900), SNOW, 13));

export function sky(light: Light): string {
  const night =
    stroke(specks(60, 420), BUTTER, 4) +
    glow(230, 170, 200, FROST, 0.4) +
    cut(shape('M230 110a62 62 0 1 0 56 88 52 52 0 0 1-56-88Z', PAGE));
  return (
    wash(...LIGHTS[light].sky) +
    (light === 'night' ? night : glow(250, 220, 260, BUTTER) + dot(250, 220, 62, PAGE))
  );
}

const fir = (): string =>
  box(-10, -30, 20, 30, BARK) +
  repeat(3, (i) =>
    at(
      0,
      -24 - i * 56,
      1 - i * 0.22,
      shape('M-84 0L0-120 84 0Z', PINE),
      shape('M-40-62L0-122 40-62Q20-48 0-64-20-48-40-62Z', SNOW),
    ),
  );

const peak = (fill: string): string =>
  shape('M-380 0L0-400 380 0Z', fill) + shape('M-114-280L0-400 114-280 56-300 20-256-30-304-66-266Z', SNOW);

export function mountains(light: Light): string {
  const { peaks, hill } = LIGHTS[light];
  return (
    sky(light) +
    cut(
      at(130, 620, 0.8, peak(peaks)),
      at(1420, 620, 1.05, peak(peaks)),
      at(640, 620, 1.15, peak(peaks)),
      at(1020, 620, 0.75, peak(peaks)),
    ) +
    cut(
      shape('M0 540Q300 470 700 560T1600 520V900H0Z', hill),
      [70, 170, 1380, 1470, 1550].map((x, i) => at(x, 580 + (i % 2) * 16, 0.6, fir())).join(''),
    )
  );
}

export const outdoors = (light: Light): string =>
  mountains(light) +
  cut(shape('M0 660Q400 600 800 640T1600 620V900H0Z', LIGHTS[light].ground)) +
  (light === 'thaw' ? scatter(22, [0, 670, 1600, 220], daisies) : '');

const house = (wall: string): string =>
  box(50, -290, 34, 90, BARK) +
  shape('M-110 0V-170L0-270 110-170V0Z', wall) +
  stroke('M-128-160L0-278 128-160', SNOW, 28) +
  pair(box(34, -140, 48, 56, BUTTER, 8)) +
  box(-22, -70, 44, 70, BARK, 8);

/** The Halfway Goat. The blue window is Room Nine's. */
export const inn = (): string =>
  cut(
    box(120, -480, 50, 140, BARK),
    shape('M-240 0V-290L0-470 240-290V0Z', PAGE),
    box(-240, -170, 480, 170, WOOD),
    stroke('M-274-270L0-476 274-270', BERRY, 30),
    stroke('M-270-292L0-496 270-292', SNOW, 30),
    pair(box(110, -126, 80, 76, BUTTER, 10), box(96, -290, 66, 66, BUTTER, 10)),
    glow(0, -350, 120, ICE, 1),
    box(-36, -390, 72, 84, BLUE, 34),
    box(-42, -120, 84, 120, BARK, 14),
    box(-200, -206, 400, 52, PINE, 10),
    print(0, -168, 34, 360, PAGE, 'THE HALFWAY GOAT'),
  );

const clockTower = (): string =>
  cut(
    box(-56, -420, 112, 420, BLUSH),
    shape('M-80-416L0-560 80-416Z', DUSK),
    dot(0, -340, 42, PAGE),
    stroke('M0-340l-6-32', SOOT, 7),
  );

export const village = (light: Light): string =>
  outdoors(light) +
  at(1130, 650, 0.95, clockTower()) +
  cut(
    [130, 340, 1300, 1490]
      .map((x, i) => at(x, 660, 0.8, house(inTurn([BERRY, PINE, EMBER, WOOD], i))))
      .join(''),
  ) +
  at(720, 660, 0.9, inn());

/** The village by night, dimmed so that people stand out from it. */
export const square = (): string => village('night') + faded(0.55, box(0, 0, 1600, 900, DUSK));

export const strawLady = (): string =>
  cut(
    stroke('M-150-330H150', '#dba63c', 34),
    shape('M-30-370H30L130 0H-130Z', BUTTER),
    stroke(
      repeat(7, (i) => `M${i * 8 - 24} -290L${i * 36 - 108} -6`),
      '#dba63c',
      5,
    ),
    at(
      0,
      -410,
      1,
      dot(0, 0, 54, BUTTER),
      pair(stroke('M10-8l24-14', SOOT, 6), dot(22, 2, 6, SOOT)),
      stroke('M-22 34l11-10 11 10 11-10 11 10', SOOT, 5),
      furHat(),
    ),
  );

const room = (wall: string, stripe: string, floor: string): string =>
  box(0, 0, 1600, 900, wall) +
  stroke(
    repeat(16, (i) => `M${50 + i * 100} 0v680`),
    stripe,
    30,
  ) +
  cut(box(0, 650, 1600, 250, floor), box(0, 640, 1600, 22, BARK));

export const frostedWindow = (drawing = pair(at(90, 170, 0.9, turned(14, fern(SNOW))))): string =>
  cut(shape('M-210 200V-40a210 190 0 0 1 420 0V200Z', PAGE)) +
  shape('M-186 178V-40a186 166 0 0 1 372 0V178Z', DUSK) +
  glow(0, 40, 186, ICE, 0.5) +
  drawing;

export const kitchen = (): string =>
  room('#e9b97f', '#e2ac70', WOOD) +
  at(800, 270, 0.6, frostedWindow(shape('M-186 178V20Q0-40 186 60V178Z', SNOW))) +
  cut(
    box(1100, 230, 380, 16, BARK),
    repeat(4, (i) => dot(1150 + i * 92, 190, 40, PAGE) + dot(1150 + i * 92, 190, 24, BLUE)),
  );

const icicles = (left: number, count: number, y: number): string =>
  cut(
    shape(
      repeat(count, (i) => `M${left + i * 44} ${y}h44l-22 ${50 + ((i * 37) % 70)}Z`),
      FROST,
    ),
  );

export const door = (isNine: boolean): string =>
  cut(
    box(-120, -440, 240, 440, isNine ? BLUE : PINE, 14),
    dot(0, -330, 40, PAGE),
    print(0, -312, 54, 30, SOOT, isNine ? '9' : '8'),
    dot(-84, -220, 12, BUTTER),
    shape('M-84-196l10 30h-20Z', SOOT),
  ) + (isNine ? icicles(-132, 6, -452) : '');

export const landing = (): string => room('#4a4380', '#524b8c', '#5c4660');

export const roomNine = (): string =>
  room(ICE, '#b6d8f3', FROST) +
  at(800, 340, 1, frostedWindow()) +
  icicles(0, 37, 0) +
  cut(oval(60, 690, 280, 90, SNOW), oval(1540, 690, 260, 110, SNOW));

export const birches = (): string =>
  outdoors('day') +
  cut(
    [90, 260, 640, 1180, 1340, 1520]
      .map(
        (x, n) =>
          box(x, -10, 44, 690 + (n % 2) * 30, PAGE, 10) +
          stroke(
            repeat(7, (i) => `M${x + 4 + (i % 2) * 20} ${40 + i * 92 + n * 9}h16`),
            SOOT,
            7,
          ),
      )
      .join(''),
  );

export const farm = (): string =>
  outdoors('day') +
  cut(at(260, 660, 1.5, house(BERRY))) +
  cut(stroke('M480 590H1600M480 630H1600' + repeat(10, (i) => `M${520 + i * 120} 560v100`), WOOD, 12));

export const lake = (light: Light): string =>
  outdoors(light) +
  cut(oval(860, 760, 820, 150, ICE)) +
  stroke('M420 740q200-100 400-20t360-30q100-40 40 30t-300 60-360-10', SNOW, 5);

export const hut = (): string => outdoors('night') + cut(at(1160, 690, 1.7, house(WOOD)));

export const busStop = (): string =>
  outdoors('night') +
  glow(1130, 560, 420, BUTTER) +
  cut(oval(1130, 730, 330, 80, GRASS)) +
  scatter(12, [890, 690, 480, 80], daisies) +
  cut(
    box(1300, 330, 14, 390, SOOT),
    dot(1307, 310, 62, BERRY),
    box(1237, 288, 140, 44, PAGE, 8),
    print(1307, 323, 36, 84, SOOT, 'BUS'),
  );

export const cave = (): string =>
  sky('night') +
  cut(shape('M300 700Q330 120 900 110T1600 420V700Z', '#6f6aa8')) +
  cut(shape('M540 700Q560 200 950 200T1380 700Z', SOOT)) +
  glow(950, 500, 380, EMBER, 0.45) +
  cut(
    shape(
      'M360 290Q440 20 900 20T1600 240V440Q1480 420 1400 290 1260 260 1160 170 940 190 760 160 620 200 540 270 440 330 360 290Z',
      SNOW,
    ),
  ) +
  cut(box(0, 670, 1600, 230, '#a6b8e6'));

/** A steep hillside. `passed` runs from 0 to 1 as one tree takes the place of the next. */
export const slope = (passed: number): string =>
  mountains('night') +
  at(
    800,
    560,
    1,
    turned(
      -12,
      repeat(6, (i) => at(-1300 + (i + passed) * 480, 10, 1.1, turned(12, fir()))),
      box(-1100, 0, 2200, 700, '#a6b8e6'),
      stroke(
        repeat(
          12,
          (i) => `M${-1500 + (Math.floor(i / 2) + passed) * 480 + (i % 2) * 200} ${90 + (i % 2) * 110}h160`,
        ),
        FROST,
        8,
      ),
    ),
  );

export const billows = (swell: number): string =>
  cut(repeat(7, (i) => dot(1640 - (i % 3) * 110, 60 + i * 70, 130 + Math.sin(swell + i * 2) * 18, FROST))) +
  cut(repeat(5, (i) => dot(1660 - (i % 2) * 150, 160 + i * 80, 110 + Math.cos(swell + i) * 18, SNOW)));

/** The top of the tower, with the sky seen through three arches. */
export const belfry = (outside: string): string =>
  outside +
  cut(
    shape(
      'M0 0H1600V900H0Z' + repeat(3, (i) => `M${110 + i * 490} 600h400V290a200 200 0 0 0-400 0Z`),
      '#5a4c86',
    ),
  ) +
  faded(
    0.35,
    scatter(14, [0, 606, 1600, 30], (x, y) => box(x, y, 80, 24, LILAC, 8)),
  ) +
  cut(box(0, 670, 1600, 230, '#7b5a62'));

export const aurora = (): string =>
  faded(
    0.55,
    ['#6df0b8', '#c58bff', '#6df0e8']
      .map((colour, i) => stroke(`M0 ${200 + i * 80}q200-160 400 0t400 0 400 0 400 0`, colour, 64))
      .join(''),
  );

export const waves = (y: number): string =>
  [ICE, BLUE, '#476db5']
    .map((colour, row) =>
      cut(
        shape(
          `M${-row * 70} ${y + row * 100}${'q50 44 100 0q50-44 100 0'.repeat(9)}V900H${-row * 70}Z`,
          colour,
        ),
      ),
    )
    .join('');

export const iceHouse = (): string =>
  box(0, 0, 1600, 900, SOOT) +
  cut(
    repeat(24, (i) =>
      box((i % 8) * 210 - 30, 170 + Math.floor(i / 8) * 160, 196, 146, i % 3 ? '#4c58a3' : BLUE, 18),
    ),
  ) +
  cut(box(0, 660, 1600, 240, WOOD)) +
  glow(620, 480, 460, BUTTER);

export const iceBridge = (colour = SNOW): string =>
  stroke('M-800 0Q0-200 800 0M-700 260Q0-380 700 260', colour, 26) +
  stroke(
    'M-800-50Q0-250 800-50' +
      repeat(
        15,
        (i) => `M${i * 100 - 700} ${-150 + (i - 7) ** 2 * 1.56}V${Math.max(-100, -60 + (i - 7) ** 2 * 6.5)}`,
      ),
    colour,
    8,
  );

export const rainbow = (): string =>
  faded(
    0.7,
    [BERRY, BUTTER, GRASS, BLUE]
      .map((colour, i) =>
        stroke(`M${180 + i * 26} 640a${620 - i * 26} ${520 - i * 26} 0 0 1 ${1240 - i * 52} 0`, colour, 26),
      )
      .join(''),
  );

export const blossom = (): string =>
  cut(
    stroke('M0 0V-170M0-110l-60-80M0-130l60-70', BARK, 20),
    scatter(12, [-110, -320, 220, 140], (x, y, i) => dot(x, y, 52, i % 3 ? BLUSH : PAGE)),
  );

export const gale = (): string =>
  faded(
    0.7,
    stroke(
      scatter(34, EVERYWHERE, (x, y) => `M${x} ${y}q70-40 150-10`),
      SNOW,
      5,
    ),
  );
