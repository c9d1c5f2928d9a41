/** Every picture of Nine Thousand Bees in a Raincoat, by the name that its passages use. */
import {
  at,
  box,
  closeUp,
  dot,
  faded,
  glow,
  mirrored,
  oval,
  pair,
  picture,
  repeat,
  shape,
  stroke,
  turned,
  wash,
} from '../draw';
import type { Artwork } from '../artwork';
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
  SLATE,
  STEEL,
  TAN,
  handwriting,
  inked,
  sign,
} from './ink';
import { SMALL_BEES, ball, bee, clive, hat, heap, mostly, mother, swarm, vesper } from './insects';
import { fifi, gallimore, lubbock, poodle, prawle, tench } from './people';
import { bunch, cup, desk, flower, hive, jar, ladder, matchbox, notebook, sandwich, spoon } from './props';
import * as set from './sets';
import { MUSIC } from './music';

const SHADOWED_EDGES = `<radialGradient id="edges" r="0.75"><stop offset="0.55" stop-opacity="0"/><stop offset="1" stop-opacity="0.6"/></radialGradient>${box(0, 0, 1600, 900, 'url(#edges)')}`;
const panel = (...parts: string[]): string => picture(SMALL_BEES, ...parts, SHADOWED_EDGES);

/** Somebody standing on the usual ground. */
const stands = (x: number, ...figure: string[]): string =>
  at(x, 770, 1, faded(0.35, oval(0, 0, 130, 16, INK)), ...figure);

const ending = (name: string): string =>
  at(
    60,
    124,
    1,
    turned(
      -2,
      inked(box(0, 0, name.length * 27 + 70, 92, HONEY)),
      sign(name.length * 13.5 + 35, 68, 60, name.length * 27, INK, name.toUpperCase()),
    ),
  );

/** Two poodles and a sheep, so the last number of the code is 2. */
const guardDogs = at(-400, 0, 1, poodle()) + at(-10, 0, 1, poodle()) + at(400, 0, 1, mirrored(fifi()));

const card = (x: number, drawing: string): string => inked(box(x - 235, 170, 470, 330, SLATE, 10)) + drawing;
const dials = repeat(3, (i) =>
  at(-150 + i * 150, -10, 1, inked(dot(0, 0, 62, CREAM)), sign(0, 28, 80, 40, INK, '?')),
);
const inMatchbox = (figure: string): string => at(30, -120, 1, figure) + matchbox();
const lever = inked(
  stroke('M0 0l-50-170', INK, 14),
  dot(-50, -170, 22, RED),
  box(-50, -10, 100, 150, STEEL, 10),
);
const threat =
  stands(1160, gallimore({ mood: 'shocked', left: 'chest', right: 'out' })) + at(1410, 610, 1, lever);
const snowyRoof =
  set.roof('snow') +
  at(520, 720, 1.25, inked(shape('M-132-204L0-282 132-204 0-250Z', '#fff')), glow(0, -48, 90, HONEY, 0.9));
const onBridge = (him: string, her: string, held: string): string =>
  panel(closeUp(800, 470, 1.2, set.bridge(), stands(600, him), stands(1020, her), held), set.rain());
const lawAtLamp = (him: string, her: string, held: string): string =>
  panel(closeUp(800, 450, 1.5, set.street(), stands(620, him), stands(990, her), held), set.rain());
const behindUrn = (drone: string): string =>
  panel(
    wash(NIGHT, BROWN),
    inked(box(-10, 600, 1620, 310, LEAF)),
    at(1240, 610, 2.2, set.urn()),
    at(840, 490, 1.4, mirrored(drone)),
    at(300, 1240, 1.9, mostly()),
  );
const label =
  inked(
    box(-150, -330, 300, 330, HONEY, 50),
    box(-134, -386, 268, 66, RED, 12),
    oval(0, -165, 124, 112, CREAM),
  ) + at(30, -140, 0.55, mother('calm'));

const pictures = {
  city: panel(set.roof(), swarm(24, [360, 330, 420, 260], 1.2), set.rain()),
  throne: panel(
    set.comb(),
    at(
      800,
      660,
      1,
      inked(
        shape('M-130 0V-360l65 50L0-420l65 110 65-50V0Z', HONEY),
        box(-90, -280, 180, 190, RED, 40),
        box(-160, -120, 320, 70, RED, 26),
      ),
    ),
    at(400, 520, 1.15, bee('shocked')),
    at(1200, 500, 1.15, mirrored(bee('sad'))),
    at(1130, 250, 0.65, mirrored(bee('shocked'))),
    at(450, 240, 0.6, bee('cross')),
  ),
  coat: panel(
    set.roof(),
    glow(900, 400, 420, HONEY, 0.4),
    at(900, 830, 1.25, mostly({ left: 'wide', right: 'hip' })),
    swarm(40, [520, 430, 220, 240]),
    repeat(3, (i) => at(1130 + i * 95, 715, 1, jar())),
    set.rain(),
  ),
  note: panel(
    wash(NIGHT, SLATE),
    glow(850, 380, 620, HONEY, 0.5),
    at(
      290,
      440,
      1,
      turned(
        -16,
        inked(
          repeat(4, (i) => box(-88 + i * 45, -220 + Math.abs(i - 1.5) * 22, 42, 190, HONEY, 21)),
          turned(42, box(50, -150, 44, 150, HONEY, 22)),
          shape('M-90-70H90L70 90l30 130h-200l30-130Z', HONEY),
        ),
        handwriting(0, 170, 110, 84, RED, 'G'),
      ),
    ),
    at(
      900,
      380,
      1,
      turned(
        3,
        inked(box(-340, -250, 680, 500, CREAM)),
        handwriting(0, -170, 48, 520, BROWN, 'To open the safe, count:'),
        handwriting(0, -70, 72, 440, RED, 'my SPOONS'),
        handwriting(0, 20, 72, 540, RED, 'my CHIMNEYS'),
        handwriting(0, 110, 72, 490, RED, 'my POODLES'),
        handwriting(0, 200, 34, 540, BROWN, '(Do not leave this note in glove.)'),
      ),
    ),
    at(1400, 560, 0.8, mirrored(bee('calm', at(0, -40, 0.6, hat())))),
  ),
  shed: panel(
    set.shed(),
    inked(box(960, 520, 22, 250, BROWN), box(1070, 420, 22, 350, BROWN)),
    at(
      900,
      760,
      1,
      turned(
        14,
        inked(box(-130, -470, 260, 440, RED, 50)),
        tench({ mood: 'asleep', left: 'chest', right: 'chest' }),
      ),
    ),
    faded(0.7, oval(900, 786, 130, 14, STEEL)),
    sign(1130, 270, 60, 110, CREAM, 'z Z z'),
    stands(540, mostly()),
  ),
  'shed-awake': panel(
    closeUp(
      780,
      450,
      1.3,
      set.shed(),
      stands(980, tench({ mood: 'shocked', left: 'up', right: 'up' })),
      stands(580, mostly({ right: 'out' })),
    ),
  ),
  lamp: panel(
    set.street(),
    stands(580, mostly()),
    stands(1020, prawle({ left: 'up', right: 'hip' })),
    set.rain(),
  ),
  'lamp-close': lawAtLamp(
    mostly({ right: 'chest' }),
    prawle({ mood: 'glad', left: 'chest', right: 'chest' }),
    at(990, 500, 0.8, notebook()),
  ),
  'lamp-sandwich': lawAtLamp(mostly(), prawle({ mood: 'sad', left: 'out' }), at(790, 450, 0.9, sandwich())),
  billboard: panel(
    set.city(),
    box(0, 740, 1600, 160, NIGHT),
    glow(760, 350, 760, HONEY, 0.4),
    box(440, 500, 26, 260, INK),
    box(1060, 500, 26, 260, INK),
    at(760, 355, 1, set.billboard()),
    at(130, 860, 0.75, mostly()),
    at(1430, 860, 0.75, prawle({ mood: 'cross', left: 'up' })),
    set.rain(),
  ),
  florist: panel(
    set.florist(),
    stands(850, mostly({ left: 'wide', right: 'out' })),
    at(1010, 470, 0.8, bunch(1)),
    swarm(26, [420, 360, 240, 160]),
  ),
  'florist-leave': panel(
    set.florist(),
    stands(920, mostly({ isOneArmed: true, right: 'out' })),
    at(1080, 470, 0.8, bunch(1)),
    swarm(60, [380, 340, 420, 220]),
    at(500, 290, 0.6, bee('glad')),
  ),
  dance: panel(
    set.danceHall(),
    stands(
      600,
      turned(-13, mostly({ left: 'up', right: 'wide' }), at(-40, -404, 0.8, turned(96, flower(2, 110)))),
    ),
    stands(1100, turned(6, lubbock({ mood: 'cross', left: 'chest', right: 'up' }))),
  ),
  'dance-won': panel(
    set.danceHall(),
    stands(560, mostly({ left: 'up', right: 'up' })),
    at(732, 270, 1, jar()),
    stands(1100, lubbock({ mood: 'sad' })),
  ),
  'dance-lost': panel(
    set.danceHall(),
    at(520, 690, 0.9, heap()),
    swarm(30, [280, 380, 480, 200]),
    stands(1080, lubbock({ mood: 'glad', left: 'up', right: 'hip' })),
    at(878, 290, 1, cup()),
  ),
  bottle: panel(
    set.alley(),
    at(960, 420, 0.9, vesper()),
    at(
      930,
      690,
      1,
      faded(0.3, shape('M-190 0V-330q0-80 140-130v-60h100v60q140 50 140 130V0Z', '#a8f0c0')),
      stroke('M-190 0V-330q0-80 140-130v-60h100v60q140 50 140 130V0ZM-155-200v-120', MIST, 8),
      inked(box(-42, -570, 84, 60, TAN, 8), box(-190, -110, 380, 90, CREAM)),
      sign(0, -44, 60, 300, LEAF, 'LEMONADE'),
    ),
    at(340, 1240, 1.9, mostly()),
    set.rain(),
  ),
  wasp: panel(
    set.alley(),
    at(1010, 400, 1.7, mirrored(vesper())),
    at(380, 1300, 2, mostly({ right: 'out' })),
    set.rain(),
  ),
  shelter: panel(
    closeUp(
      720,
      440,
      1.25,
      set.shelter(),
      stands(520, tench({ left: 'chest', right: 'chest' })),
      stands(860, mostly()),
    ),
    set.rain(),
  ),
  'shelter-law': panel(
    set.shelter(),
    stands(480, tench()),
    stands(830, mostly()),
    faded(0.22, shape('M1090 480L330 250V640Z', CREAM)),
    stands(1290, prawle({ mood: 'cross', left: 'out' })),
    inked(box(1066, 466, 60, 30, MIST, 6)),
    set.rain(),
  ),
  'shelter-empty': panel(
    set.shelter(),
    stands(830, mostly()),
    at(1400, 725, 0.5, tench({ left: 'up' })),
    set.rain(),
  ),
  bridge: onBridge(mostly(), prawle({ left: 'out' }), at(820, 440, 0.9, notebook())),
  'bridge-book': onBridge(
    mostly({ right: 'wide' }),
    prawle({ mood: 'glad', left: 'chest', right: 'chest' }),
    at(1300, 240, 0.9, notebook()) +
      repeat(9, (i) => swarm(7 + i, [850 + i * 42, 330 - Math.sqrt(i) * 48, 60, 36])),
  ),
  'bridge-jar': onBridge(
    mostly({ right: 'chest' }),
    prawle({ mood: 'sad', right: 'wide' }),
    at(630, 480, 0.9, jar()) + at(1330, 270, 0.5, turned(30, notebook())),
  ),
  stall: panel(
    set.stall(),
    stands(340, mostly({ right: 'chest' })),
    stands(670, prawle({ right: 'out' })),
    set.rain(),
  ),
  clive: behindUrn(clive('sad')),
  'clive-glad': behindUrn(clive('glad')),
  vats: panel(set.vats(), stands(790, mostly({ left: 'wide', right: 'up' }))),
  works: panel(
    wash(INK, SLATE, STEEL),
    glow(800, 500, 760, AMBER, 0.5),
    at(800, 680, 1, set.works()),
    box(0, 680, 1600, 220, NIGHT),
    at(150, 800, 0.55, mostly()),
    set.rain(),
  ),
  gate: panel(
    set.gate(),
    stands(930, lubbock({ mood: 'calm', left: 'hip', right: 'hip' })),
    at(500, 800, 1, mostly()),
    set.rain(),
  ),
  poodles: panel(
    set.wallpaper(),
    glow(800, 380, 700, HONEY, 0.4),
    inked(
      repeat(
        4,
        (i) =>
          box(120 - i * 60, 570 + i * 85, 1360 + i * 120, 85, MIST) +
          box(420 - i * 40, 570 + i * 85, 760 + i * 80, 85, RED),
      ),
    ),
    at(800, 572, 1.12, guardDogs),
  ),
  safe: panel(
    set.wallpaper(),
    glow(800, 350, 620, HONEY, 0.5),
    at(800, 360, 1, set.safe(dials + repeat(7, (i) => dot(-120 + i * 40, -135, 9, HONEY)))),
    stands(300, mostly({ right: 'wide' })),
  ),
  clues: panel(
    wash(INK, SLATE),
    // The join code may cover the right of the screen.
    at(
      0,
      40,
      0.85,
      card(300, at(300, 335, 0.44, set.billboard())),
      card(800, at(800, 490, 0.43, set.works())),
      card(1300, at(1300, 410, 0.41, guardDogs)),
    ),
  ),
  mother: panel(
    set.wallpaper(),
    at(940, 380, 1.1, set.safe(glow(0, 20, 300, HONEY, 0.9) + at(0, 150, 0.8, inMatchbox(mother('calm'))))),
    inked(shape('M1270 150l200-60v660l-200-70Z', STEEL)),
    stands(370, mostly({ left: 'up', right: 'up' })),
  ),
  'mother-close': panel(
    wash(NIGHT, BROWN),
    glow(850, 380, 640, HONEY, 0.7),
    at(940, 610, 1.6, at(-20, -120, 1, mirrored(mother('calm'))), matchbox()),
    at(300, 330, 0.8, bee('sad', at(0, -40, 0.6, hat()))),
    at(340, 560, 0.65, bee('shocked')),
  ),
  'mother-clive': panel(
    wash(NIGHT, BROWN),
    glow(850, 380, 640, HONEY, 0.7),
    at(940, 610, 1.6, at(-20, -120, 1, mirrored(mother('glad'))), matchbox()),
    at(560, 390, 1.2, turned(8, clive('glad'))),
  ),
  fraying: panel(
    set.office(),
    stands(720, turned(9, mostly({ left: 'wide' }))),
    swarm(110, [360, 150, 900, 460], 1.1),
  ),
  office: panel(
    set.office(),
    stands(380, mostly()),
    at(780, 790, 0.9, desk()),
    at(780, 600, 0.33, inMatchbox(mother('cross'))),
    threat,
  ),
  taste: panel(
    closeUp(
      860,
      430,
      1.35,
      set.office(),
      glow(1060, 330, 320, HONEY, 0.8),
      stands(1060, gallimore({ mood: 'glad', left: 'out', right: 'chest' })),
      at(855, 460, 0.5, turned(24, spoon())),
      stands(520, mostly({ right: 'out' })),
      at(800, 790, 1, desk()),
      at(770, 592, 1, jar()),
    ),
  ),
  loom: panel(
    set.office(),
    at(520, 900, 1.45, mostly({ isOpen: true, left: 'up', right: 'up' })),
    swarm(90, [140, 80, 900, 420], 1.3),
    threat,
  ),
  smoke: panel(
    set.office(),
    stands(420, turned(-8, mostly({ right: 'wide' }))),
    threat,
    set.smoke(),
    at(800, 330, 0.6, bee('cross')),
  ),
  'wasp-dive': panel(
    set.office(),
    threat,
    set.smoke(),
    stroke('M220 250l300 50M180 320l320 40M260 390l250 20', CREAM, 6),
    at(760, 370, 1.3, turned(12, vesper())),
    at(260, 520, 0.6, bee('shocked')),
  ),
  heap: panel(
    set.office(),
    set.smoke(),
    at(760, 690, 1.3, heap()),
    sign(560, 470, 60, 110, CREAM, 'z Z z'),
    at(1150, 470, 0.6, mirrored(mother('shocked'))),
  ),
  'heap-arm': panel(
    set.office(),
    set.smoke(),
    at(760, 690, 1.3, heap()),
    swarm(110, [900, 130, 560, 380], 1.2),
    at(900, 300, 0.95, mirrored(bee('glad', at(0, -30, 0.8, flower(0, 30))))),
    at(520, 430, 0.6, mother('glad')),
  ),
  'heap-wasp': panel(
    set.office(),
    set.smoke(),
    at(760, 690, 1.3, heap()),
    at(900, 370, 0.6, turned(-24, mother('shocked'))),
    at(900, 230, 0.85, vesper()),
  ),
  ladder: panel(
    set.office(),
    `<svg width="1600" height="524">${at(1010, 860, 0.9, ladder()) + at(780, 760, 1.25, tench({ mood: 'cross', left: 'up', right: 'up' }))}</svg>`,
    inked(
      repeat(9, (i) =>
        at(
          800 + Math.cos(i * 0.7) * 400,
          350 + Math.sin(i * 0.7) * 220,
          1,
          turned(i * 50, shape('M0-36l22 50-40-8Z', MIST)),
        ),
      ),
    ),
    at(380, 740, 0.8, heap()),
  ),
  raid: panel(
    set.office(),
    faded(0.3, shape('M0 160h260L1300 900H0Z', CREAM)),
    stands(420, prawle({ mood: 'cross', right: 'up', left: 'hip' })),
    at(
      570,
      290,
      1,
      turned(
        8,
        inked(box(-80, -100, 160, 150, CREAM), dot(36, 16, 18, RED)),
        sign(0, -48, 36, 136, INK, 'WARRANT'),
      ),
    ),
    at(840, 740, 0.8, heap()),
    threat,
  ),
  sunrise: panel(
    set.office('dawn'),
    glow(800, 350, 760, HONEY, 0.4),
    stands(170, prawle({ right: 'hip' })),
    stands(440, mostly()),
    stands(1230, gallimore({ mood: 'calm', left: 'out' })),
    at(
      1020,
      410,
      1,
      turned(-8, inked(box(-46, -64, 92, 120, CREAM)), stroke('M-28-36h56M-28-12h56M-28 30h30', STEEL, 4)),
    ),
    at(810, 480, 0.55, mother('calm')),
  ),
  'sunrise-sheep': panel(
    set.office('dawn'),
    stands(330, mostly()),
    at(740, 770, 1.35, fifi()),
    stands(1230, gallimore({ mood: 'shocked', left: 'up', right: 'up' })),
  ),
  'roof-day': panel(
    set.roof('dawn'),
    stands(940, mostly({ left: 'out' })),
    at(700, 390, 0.4, mirrored(mother('calm'))),
  ),
  'roof-snow': panel(snowyRoof, at(900, 715, 1, jar()), set.snow()),
  'roof-sheep': panel(snowyRoof, at(830, 730, 1.3, mirrored(fifi())), set.snow()),
  'end-home': panel(
    set.comb(),
    at(830, 500, 1.35, mother('glad')),
    [200, 440, 1180, 1420]
      .map((x, i) => at(x, 560 - (i % 2) * 170, 0.7, i < 2 ? bee('glad') : mirrored(bee('glad'))))
      .join(''),
    ending('Nine Thousand and One'),
  ),
  glasshouse: panel(
    set.glasshouse(set.city('snow') + set.snow()),
    at(800, 720, 1.3, hive()),
    swarm(60, [300, 250, 1000, 300], 1.2),
  ),
  'end-glass': panel(
    set.glasshouse(set.city() + set.rain()),
    at(1080, 730, 1.1, label),
    at(560, 420, 1, mirrored(bee('sad'))),
    swarm(70, [300, 230, 420, 90]),
    ending('Always June'),
  ),
  flight: panel(
    set.city('dawn'),
    at(420, 900, 0.8, set.works(false)),
    stroke('M300 640q160 120 300-40t260-220', CREAM, 5),
    at(1050, 300, 1.2, turned(-20, mother('glad'))),
  ),
  'end-flight': panel(
    wash('#6db3cf', CREAM, CREAM),
    dot(1300, 330, 110, HONEY),
    box(0, 520, 1600, 380, LEAF),
    inked(repeat(9, (i) => shape(`M${660 + i * 36} 520h22L${-660 + i * 400} 910h-290Z`, '#9a78d0'))),
    at(860, 380, 1.15, turned(-8, mother('glad'))),
    ending('One Vote to None'),
  ),
  unbuttoned: panel(
    closeUp(
      800,
      450,
      1.25,
      set.office('dawn'),
      stands(600, mostly({ isOpen: true, left: 'wide', right: 'wide' })),
      stands(1090, prawle({ mood: 'glad', left: 'hip', right: 'hip' })),
    ),
  ),
  court: panel(
    wash('#2d2019', BROWN),
    inked(repeat(6, (i) => box(40 + i * 260, 100, 220, 420, BROWN, 8))),
    set.beam(620, 0, 360),
    stands(1220, gallimore({ mood: 'sad' })),
    at(1220, 800, 0.9, desk()),
    at(620, 470, 1.1, bee('calm')),
    at(620, 800, 1.2, desk()),
    repeat(7, (i) => at(40 + i * 68, 560, 0.3, bee('calm'))),
  ),
  'end-partners': panel(
    set.city(),
    box(0, 720, 1600, 180, NIGHT),
    inked(
      box(930, -10, 680, 770, '#5b3030'),
      box(1010, 200, 400, 560, BROWN),
      box(1050, 240, 320, 270, CREAM),
    ),
    glow(1210, 370, 380, HONEY, 0.4),
    sign(1210, 320, 62, 230, INK, 'PRAWLE'),
    sign(1210, 390, 62, 270, INK, '&amp; MOSTLY'),
    handwriting(1210, 465, 30, 260, RED, 'No case too small'),
    at(420, 820, 1, prawle({ mood: 'glad', left: 'hip' })),
    at(730, 820, 1, mostly({ right: 'hip' })),
    set.rain(),
    ending('Prawle and Mostly'),
  ),
  meadow: panel(
    set.meadow('day'),
    at(770, 720, 1, hive()),
    stands(470, tench({ mood: 'glad', right: 'out' })),
    stands(
      1080,
      gallimore({ mood: 'shocked', left: 'up', right: 'up' }),
      faded(0.4, box(-90, -590, 180, 230, CREAM, 40)),
      inked(oval(0, -585, 120, 18, CREAM)),
    ),
    at(1400, 740, 0.8, mirrored(fifi())),
    swarm(30, [600, 280, 360, 200]),
  ),
  'end-honey': panel(
    set.meadow('dawn'),
    glow(700, 480, 420, CREAM),
    at(620, 740, 1.3, hive()),
    at(1000, 830, 1.1, gallimore({ mood: 'glad', left: 'out', right: 'chest' })),
    at(790, 425, 0.35, mother('glad')),
    swarm(16, [400, 300, 300, 140]),
    ending('Actual Honey'),
  ),
  credits: panel(
    wash(INK, NIGHT),
    set.beam(800, 0, 520),
    at(
      800,
      470,
      1.5,
      ball(70, 70),
      pair(inked(oval(26, -4, 21, 21, CREAM)), dot(24, -2, 6, INK)),
      at(0, -50, 1.1, hat()),
    ),
    sign(800, 230, 100, 900, HONEY, 'THE MOTION IS CARRIED'),
  ),
};

/** The gust on the bridge. It repeats every two seconds. */
function gust(seconds: number): string {
  const turn = (seconds / 2) % 1;
  const sway = Math.sin(turn * 2 * Math.PI);
  return panel(
    set.bridge(),
    stands(760, turned(sway * 7, mostly({ left: 'wide', right: 'wide' }))),
    at(1400, 790, 0.9, turned(-6, prawle({ mood: 'shocked', left: 'up', right: 'up' }))),
    at(330, 300 + sway * 40, 1.4, glow(0, 0, 150, CREAM), turned(sway * 35, notebook())),
    at(1130, 290 - sway * 40, 1.4, glow(0, 0, 150, CREAM), turned(turn * 360, at(0, 48, 1, jar()))),
    set.rain(turn),
  );
}

const poster = panel(
  set.city(),
  glow(1220, 420, 560, HONEY, 0.6),
  at(1220, 1160, 1.85, mostly({ right: 'hip' })),
  set.rain(),
  turned(
    -4,
    inked(box(40, 250, 850, 500, INK)),
    sign(465, 385, 110, 730, CREAM, 'NINE THOUSAND'),
    sign(465, 595, 230, 730, HONEY, 'BEES'),
    sign(465, 705, 100, 730, CREAM, 'IN A RAINCOAT'),
  ),
);

export const BEES: Artwork = {
  folder: 'bees-in-a-raincoat',
  pictures,
  poster,
  clips: { gust: { seconds: 4, frameAt: gust } },
  music: MUSIC,
};
