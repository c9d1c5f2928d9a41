/** The places of the bees' story. People stand at about y = 760. */
import {
  EVERYWHERE,
  at,
  box,
  chance,
  dot,
  faded,
  glow,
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
  AMBER,
  BROWN,
  CREAM,
  HONEY,
  INK,
  LEAF,
  MIST,
  NIGHT,
  RED,
  ROSE,
  SLATE,
  STEEL,
  TAN,
  handwriting,
  inked,
  sign,
} from './ink';
import { gallimore } from './people';
import { bucket, flower, hive, spoon } from './props';

const SKIES = {
  night: { colours: [INK, SLATE, STEEL], far: SLATE, near: NIGHT },
  early: { colours: [NIGHT, STEEL, MIST], far: SLATE, near: NIGHT },
  dawn: { colours: ['#5d7fa8', ROSE, HONEY, HONEY], far: '#c9807a', near: '#7c5568' },
  day: { colours: ['#6db3cf', CREAM], far: MIST, near: '#7aa0aa' },
  snow: { colours: [STEEL, MIST, CREAM], far: '#8aa9b0', near: STEEL },
};
type Hour = keyof typeof SKIES;

/** `fall` runs from 0 to 1, and the rain is then back where it began. */
export function rain(fall = 0): string {
  const drops = scatter(
    90,
    EVERYWHERE,
    (x, y) => `M${(x - fall * 3200 + 3200) % 1600} ${(y + fall * 5400) % 900}l-22 44`,
  );
  return faded(0.3, stroke(drops, MIST, 2.5));
}

export const snow = (): string => scatter(90, EVERYWHERE, (x, y, i) => dot(x, y, 3 + (i % 4), '#fff'));

function towers(seed: number, tallest: number, fill: string, isLit: boolean): string {
  return repeat(12, (i) => {
    const [x, top] = [i * 140 - 40, 720 - tallest * (0.45 + 0.55 * chance(i + seed))];
    const windows = repeat(12, (n) =>
      chance(n * 7 + i) > 0.72
        ? `M${x + 26 + (n % 3) * 36} ${top + 34 + Math.floor(n / 3) * 52}h14v22h-14Z`
        : '',
    );
    return (
      box(x, top, 142, 900 - top, fill) +
      box(x + 30, top - 22, 74, 24, fill) +
      (isLit ? shape(windows, AMBER) : '')
    );
  });
}

export function city(hour: Hour = 'night'): string {
  const { colours, far, near } = SKIES[hour];
  const moon = glow(330, 190, 320, MIST, 0.5) + dot(330, 190, 84, CREAM);
  const sun = glow(800, 380, 520, CREAM, 0.9) + dot(800, 380, 120, CREAM);
  const light = { night: moon, dawn: sun, day: dot(300, 170, 70, CREAM), early: '', snow: '' }[hour];
  return (
    wash(...colours) +
    light +
    at(-60, 0, 1.05, towers(40, 460, far, false)) +
    towers(3, 340, near, hour === 'night')
  );
}

const ground = (fill: string, y = 720): string => inked(box(-10, y, 1620, 910 - y, fill));

export const beam = (x: number, y: number, spread: number): string =>
  faded(
    0.2,
    shape(`M${x - 24} ${y}h48L${x + spread} 790H${x - spread}Z`, HONEY),
    oval(x, 790, spread, 40, CREAM),
  );

const bricks = (fill: string): string =>
  faded(
    0.5,
    scatter(46, [0, 0, 1600, 700], (x, y) => box(x - (x % 45), y - (y % 36), 84, 28, fill, 3)),
  );

export const roof = (hour: Hour = 'night'): string =>
  city(hour) +
  ground(hour === 'snow' ? '#eef4f2' : SLATE, 690) +
  stroke('M1180 700V360M1570 700V330M1180 380q200 60 390-30', INK, 8) +
  inked(
    shape('M1240 396l110 10 26 50-30 12-6 76-100-8 2-76-30-16Z', CREAM),
    shape('M1410 402l100-24 18 140-42 8-20-90-10 96-42 4Z', RED),
  ) +
  at(520, 720, 1.25, hive());

export const comb = (): string =>
  wash(BROWN, AMBER) +
  inked(
    repeat(60, (i) =>
      at(
        (i % 10) * 180 + (Math.floor(i / 10) % 2) * 90 - 40,
        Math.floor(i / 10) * 156,
        1,
        shape('M0-96l83 48v96L0 96l-83-48v-96Z', chance(i) > 0.6 ? AMBER : '#8f5616'),
      ),
    ),
  ) +
  glow(800, 400, 560, HONEY, 0.8) +
  ground(BROWN, 680);

export const shed = (): string =>
  wash('#2d2019', BROWN) +
  stroke(
    repeat(14, (i) => `M${i * 120 + 30} 0v720`),
    INK,
    4,
  ) +
  ground('#33251c') +
  inked(
    box(180, 170, 280, 260, SLATE),
    dot(270, 250, 40, CREAM),
    stroke('M320 170v260M180 300h280', INK, 12),
    box(1180, 330, 340, 18, TAN),
  ) +
  inked(repeat(4, (i) => box(1200 + i * 80, 262, 56, 68, MIST, 10))) +
  beam(900, 150, 420) +
  inked(stroke('M900 0v100', INK, 6), dot(900, 150, 24, CREAM), shape('M830 146l70-56 70 56Z', LEAF));

const streetLamp = (x: number): string =>
  beam(x, 170, 440) +
  glow(x, 160, 200, HONEY) +
  inked(
    box(x - 9, 190, 18, 560, INK),
    box(x - 22, 660, 44, 100, INK),
    shape(`M${x - 44} 120h88l-18 74h-52Z`, CREAM),
    shape(`M${x - 58} 120l58-44 58 44Z`, INK),
  );

export const street = (): string => city() + ground(NIGHT) + streetLamp(800);

/** It has five spoons, which is the first number of the code. */
export const billboard = (): string =>
  inked(
    box(-500, -230, 1000, 460, CREAM, 8),
    box(-500, -230, 1000, 120, RED),
    sign(0, -138, 84, 880, CREAM, 'GALLIMORE’S NEARLY HONEY'),
    repeat(5, (i) => at(-150 + i * 138, 160, 1, turned(i * 5 - 10, spoon()))),
    handwriting(130, 208, 36, 560, BROWN, 'You can hardly not tell!'),
    at(-370, 226, 0.56, gallimore({ mood: 'glad', right: 'wide', left: 'hip' })),
  );

export const florist = (): string =>
  wash('#173830', '#3a6b52') +
  ground('#20302b') +
  glow(800, 380, 620, HONEY, 0.4) +
  inked(
    box(500, 110, 600, 90, INK, 40),
    sign(800, 178, 60, 500, ROSE, 'FLOWERS ALL NITE'),
    box(40, 430, 400, 16, TAN),
    box(1160, 430, 400, 16, TAN),
  ) +
  [130, 340, 1260, 1470].map((x, i) => at(x, 430, 0.85, bucket(i))).join('') +
  [170, 1200, 1450].map((x, i) => at(x, 790, 1.15, bucket(i + 2))).join('') +
  at(540, 770, 1.6, bucket(0));

export const danceHall = (): string =>
  wash('#2a0f18', '#6e2029') +
  stroke(
    repeat(20, (i) => `M${i * 84} 0q24 360 0 720`),
    '#2a0f18',
    14,
  ) +
  repeat(15, (i) => at(40 + i * 110, 640 + (i % 2) * 24, 1, dot(0, -60, 32, INK), oval(0, 40, 58, 76, INK))) +
  ground(BROWN) +
  stroke(
    repeat(13, (i) => `M${200 + i * 100} 722L${-400 + i * 200} 900`),
    INK,
    3,
  ) +
  beam(560, 0, 330) +
  beam(1080, 0, 330) +
  repeat(
    17,
    (i) =>
      glow(i * 100, 150 - (i - 8) ** 2 * 1.6, 44, HONEY) + dot(i * 100, 150 - (i - 8) ** 2 * 1.6, 12, CREAM),
  );

export const alley = (): string =>
  wash(INK, SLATE) +
  bricks(STEEL) +
  ground(NIGHT, 650) +
  glow(960, 420, 480, HONEY, 0.4) +
  inked(
    box(1330, 250, 330, 440, STEEL, 12),
    stroke('M1390 310v330M1460 310v330M1530 310v330', SLATE, 10),
    box(1306, 216, 380, 44, MIST, 16),
  );

export const shelter = (): string =>
  city() +
  ground(NIGHT) +
  faded(0.75, box(330, 190, 720, 530, SLATE)) +
  beam(690, 190, 400) +
  inked(
    box(320, 180, 20, 570, STEEL),
    box(1040, 180, 20, 570, STEEL),
    box(280, 140, 820, 50, RED, 14),
    sign(690, 180, 38, 340, CREAM, 'NO MORE BUSES'),
    box(340, 600, 700, 24, BROWN),
  );

export const bridge = (): string =>
  city() +
  box(0, 590, 1600, 310, SLATE) +
  faded(
    0.6,
    stroke(
      scatter(26, [0, 600, 1600, 90], (x, y) => `M${x} ${y}h60`),
      HONEY,
      4,
    ),
  ) +
  stroke('M-20 40Q800 760 1620 40', INK, 18) +
  stroke(
    repeat(15, (i) => `M${100 + i * 100} ${400 - (i - 7) ** 2 * 5.35}V720`),
    INK,
    5,
  ) +
  stroke('M0 580H1600M0 650H1600', INK, 12) +
  ground(NIGHT);

export const urn = (): string =>
  glow(0, -110, 260, HONEY) +
  inked(box(-64, -190, 128, 190, MIST, 26), dot(0, -204, 14, INK), stroke('M-64-50h-30v20', INK, 10)) +
  stroke('M34-160v110', CREAM, 8);

export const stall = (): string =>
  city() +
  ground(NIGHT) +
  inked(box(860, 220, 600, 520, BROWN)) +
  at(1260, 520, 1, urn()) +
  inked(
    box(840, 520, 640, 230, LEAF),
    repeat(8, (i) => shape(`M${840 + i * 80} 150h80v90q-40 44-80 0Z`, i % 2 ? CREAM : RED)),
    box(930, 476, 44, 44, CREAM, 8),
    box(1000, 476, 44, 44, CREAM, 8),
  ) +
  sign(1160, 620, 80, 220, CREAM, 'TEAS');

const vat = (x: number, fill: string, name: string): string =>
  at(
    x,
    730,
    1,
    glow(0, -400, 260, fill),
    inked(
      box(-24, -740, 48, 260, STEEL),
      box(-10, -480, 20, 90, fill),
      oval(0, -400, 190, 30, fill),
      shape('M-200-400Q0-350 200-400V0H-200Z', STEEL),
      box(-160, -310, 320, 80, CREAM),
    ),
    sign(0, -250, 54, name.length * 28, INK, name),
  );

export const vats = (): string =>
  wash(INK, SLATE) +
  bricks(STEEL) +
  ground(NIGHT) +
  vat(340, HONEY, 'YELLOW') +
  vat(1230, LEAF, 'DO NOT ASK');

/** It has four chimneys, which is the second number of the code. */
export const works = (isWorking = true): string =>
  [-390, -150, 110, 370]
    .map((x, i) => {
      const top = -470 + (i % 2) * 50;
      const smoke = faded(
        0.35,
        repeat(4, (n) => dot(x + n * 30, top - 30 - n * 38, 26 + n * 9, HONEY)),
      );
      return (
        (isWorking ? smoke : '') +
        inked(
          shape(`M${x - 32} ${top}h64l14 ${-top}h-92Z`, '#a1503c'),
          box(x - 42, top, 84, 26, CREAM),
          box(x - 36, top + 60, 72, 20, CREAM),
        )
      );
    })
    .join('') +
  inked(
    box(-520, -220, 1040, 220, '#5b3030'),
    box(-300, -204, 600, 84, INK),
    sign(0, -138, 66, 520, HONEY, 'GALLIMORE'),
    repeat(9, (i) => box(-480 + i * 112, -94, 64, 64, AMBER)),
  );

export const gate = (): string =>
  wash(INK, STEEL) +
  at(800, 700, 1.15, faded(0.45, works())) +
  ground(NIGHT) +
  stroke(
    repeat(17, (i) => `M${400 + i * 50} 730V${150 + (i - 8) ** 2 * 2}`) + 'M380 340H1220M380 640H1220',
    INK,
    12,
  ) +
  at(
    800,
    0,
    1,
    pair(
      inked(box(420, 230, 400, 510, '#5b3030'), box(404, 200, 150, 40, STEEL), dot(480, 156, 42, CREAM)),
      glow(480, 156, 220, HONEY),
    ),
  );

export const wallpaper = (): string =>
  wash('#2b1830', '#5a2f52') +
  faded(
    0.25,
    stroke(
      repeat(20, (i) => `M${i * 84} 0v720`),
      ROSE,
      10,
    ),
  ) +
  ground('#3a1c22');

export const office = (hour: Hour = 'early'): string =>
  wallpaper() +
  `<svg x="500" y="130" width="600" height="400" viewBox="200 50 1200 800">${city(hour)}</svg>` +
  stroke('M500 130h600v400H500ZM800 130v400', INK, 14) +
  at(
    800,
    0,
    1,
    inked(pair(shape('M260 100h130v520h-70q20-250-60-520Z', RED)), box(-410, 90, 820, 22, HONEY, 10)),
  ) +
  inked(
    box(1430, 0, 40, 540, SLATE),
    box(1370, 520, 160, 220, SLATE, 20),
    box(1400, 590, 100, 90, AMBER, 10),
  );

export const safe = (inside: string): string =>
  inked(box(-300, -230, 600, 520, STEEL, 30), box(-250, -185, 500, 430, SLATE, 16)) + inside;

export const smoke = (): string =>
  faded(
    0.42,
    scatter(26, [0, 560, 1600, 340], (x, y, i) => dot(x, y, 80 + (i % 4) * 24, MIST)),
  ) +
  faded(
    0.25,
    scatter(14, [0, 60, 1600, 500], (x, y, i) => oval(x, y, 150 + (i % 3) * 40, 44, CREAM)),
  );

export const glasshouse = (sky: string): string =>
  sky +
  faded(0.3, shape('M100 720V420Q800-240 1500 420V720Z', CREAM)) +
  glow(800, 420, 620, HONEY, 0.5) +
  stroke(
    'M100 720V420Q800-240 1500 420V720M100 420H1500M330 250H1270' +
      repeat(5, (i) => `M${334 + i * 233} 720V420Q${334 + i * 233} 190 800 90`),
    CREAM,
    9,
  ) +
  ground(MIST) +
  repeat(11, (i) => at(200 + i * 120, 720, 1, flower(0, 130)));

export const meadow = (hour: Hour): string =>
  wash(...SKIES[hour].colours) +
  at(1370, 630, 0.42, faded(0.6, works(false))) +
  inked(shape('M-10 610Q500 540 1610 640V910H-10Z', LEAF)) +
  scatter(26, [0, 680, 1600, 220], (x, y, i) => at(x, y, 0.55, flower(i, 90)));
