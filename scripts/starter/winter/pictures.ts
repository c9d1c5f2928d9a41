/** Every picture of Winter Has Not Checked Out, by the name that its passages use. */
import type { Artwork } from '../artwork';
import {
  at,
  box,
  closeUp,
  dot,
  faded,
  glow,
  mirrored,
  oval,
  picture,
  repeat,
  scatter,
  shape,
  stroke,
  turned,
  wash,
} from '../draw';
import type { Mood, Pose } from '../figure';
import { admiral, bear, bicorne, goat, hare, owl, sleepingBear } from './creatures';
import { MUSIC } from './music';
import {
  BARK,
  BERRY,
  BLUE,
  BUTTER,
  DUSK,
  FROST,
  GRASS,
  ICE,
  LILAC,
  PAGE,
  PAPER_SHADOW,
  SNOW,
  SOOT,
  WOOD,
  cut,
  print,
} from './paper';
import { auntBrod, furHat, grannyOst, ilka, pim, spring, villager, winter, zwick } from './people';
import {
  bill,
  cello,
  daisies,
  fern,
  lock,
  rhyme,
  shovel,
  sledge,
  snowdrop,
  stove,
  suitcase,
  teaTable,
  warmingPan,
  yearClock,
} from './props';
import * as set from './sets';

const MARGIN = shape(
  'M0 0H1600V900H0ZM54 18Q18 18 18 54V846Q18 882 54 882H1546Q1582 882 1582 846V54Q1582 18 1546 18Z',
  PAGE,
);
const page = (...parts: string[]): string => picture(PAPER_SHADOW, ...parts, MARGIN);

/** Somebody standing on the usual ground. */
const stands = (x: number, figure: string, scale = 1): string => at(x, 730, scale, figure);

const ending = (name: string): string => {
  const width = name.length * 30;
  return at(
    70,
    124,
    1,
    cut(shape(`M0 0h${width + 110}l-30 46 30 46H0Z`, BERRY)),
    print(width / 2 + 36, 64, 56, width, PAGE, name),
  );
};

const CHEERING: Pose = { mood: 'glad', left: 'up', right: 'up' };
const ASHAMED: Pose = { mood: 'sad', left: 'chest', right: 'chest' };

const kitchen = (isRoaring: boolean, ...parts: string[]): string =>
  page(set.kitchen(), stands(210, stove(isRoaring)), ...parts);
const yard = (...parts: string[]): string =>
  page(set.outdoors('day'), at(250, 660, 1, set.inn()), ...parts, set.snowfall());
const snowWall =
  cut(shape('M1130 740V470Q1200 300 1600 280V900H1200Z', SNOW)) +
  cut(
    box(1380, 250, 14, 130, BARK),
    box(1250, 200, 280, 66, WOOD, 8),
    print(1390, 246, 36, 240, PAGE, 'CITY 11 MILES'),
  );
const atTheFarm = (mood: Mood, walrus: Mood): string =>
  page(
    set.farm(),
    at(560, 640, 0.6, goat('sad', WOOD)),
    stands(330, grannyOst({ mood, right: 'out' }), 1.15),
    stands(620, pim({ mood }), 1.1),
    stands(880, mirrored(goat(mood)), 0.8),
    stands(1200, admiral(walrus), 1.15),
    set.snowfall(),
  );
const springWaits = stands(1080, spring({ left: 'up' }), 1.15) + stands(1290, suitcase(), 0.9);
const outsideCave = (mood: Mood): string =>
  stands(170, mirrored(admiral(mood)), 0.85) + stands(440, pim({ mood, right: 'out' }), 1.1);
const riding = (hasSledge: boolean): string =>
  hasSledge
    ? sledge() +
      at(40, -60, 0.7, admiral('shocked')) +
      at(-110, -56, 0.75, pim({ ...CHEERING, mood: 'shocked' }))
    : at(150, -90, 0.75, pim({ ...CHEERING, mood: 'shocked' })) + admiral('glad');

function crowd(mood: Mood, speaker: string): string {
  const isMarching = mood === 'cross';
  const people = [110, 290, 470, 1170, 1340, 1510].map((x, i) =>
    at(
      x,
      720 + (i % 2) * 30,
      0.9,
      isMarching ? at(112, -300, 0.8, warmingPan()) : '',
      villager(i, { mood, right: isMarching ? 'up' : 'down' }),
    ),
  );
  return page(set.square(), ...people, speaker);
}
const onTrough =
  cut(box(590, 640, 220, 100, WOOD, 14)) + glow(700, 470, 260, BUTTER) + at(700, 645, 1.05, pim(ASHAMED));

const nightBelfry = set.belfry(set.mountains('night'));
const dawnBelfry = set.belfry(set.mountains('dusk'));
const tall = (x: number, pose: Pose): string => at(x, 790, 1, winter(pose));
const card = (x: number, drawing: string): string => cut(box(x - 200, 130, 400, 400, BLUE, 24)) + drawing;
const leaving = (aunt: string): string =>
  page(
    set.outdoors('thaw'),
    at(200, 650, 0.75, set.inn()),
    faded(0.9, oval(1290, 660, 190, 30, SNOW)),
    at(1290, 660, 0.68, winter({ mood: 'glad', left: 'up' })),
    stands(480, aunt),
    stands(740, ilka({ right: 'up' })),
    stands(930, pim({ right: 'up' })),
  );
const shrunken = (mood: Mood): string => at(0, 0, 0.8, admiral(mood));
const halfAndHalf =
  set.outdoors('thaw') +
  `<svg width="800" height="900">${set.outdoors('day')}${set.snowfall()}</svg>` +
  set.rainbow();

const pictures = {
  valley: page(set.village('dusk'), set.snowfall()),
  kitchen: kitchen(
    false,
    stands(470, cello()),
    stands(700, auntBrod({ mood: 'sad', left: 'out', right: 'out' }), 1.1),
    stands(1000, pim({ mood: 'shocked' }), 1.1),
    stands(1290, turned(-8, sledge()), 1.1),
  ),
  'kitchen-cello': kitchen(
    true,
    stands(560, pim({ mood: 'sad', left: 'out' }), 1.15),
    stands(1030, auntBrod({ right: 'out' }), 1.1),
    stands(1260, cello()),
  ),
  'kitchen-sledge': kitchen(
    true,
    stands(560, auntBrod(ASHAMED), 1.1),
    stands(1000, pim({ mood: 'sad' }), 1.15),
    stands(1290, sledge(), 1.1),
  ),
  stairs: page(
    set.landing(),
    glow(1330, 260, 460, ICE),
    at(1330, 400, 0.75, set.door(true)),
    cut(shape(`M380 900V760${'h110v-60'.repeat(6)}H1600V900Z`, WOOD)),
    at(770, 580, 1, pim({ mood: 'sad', right: 'out' }), at(160, -160, 1, bill())),
    at(230, 770, 1.05, auntBrod({ right: 'wide', left: 'hip' })),
  ),
  keyhole: page(
    set.landing(),
    at(480, 650, 1.1, set.door(false)),
    glow(1010, 420, 460, ICE, 0.5),
    at(1060, 650, 1.1, set.door(true)),
    cut(box(400, 350, 160, 52, PAGE, 8), print(480, 388, 34, 100, SOOT, 'ILKA')),
    at(850, 700, 1.05, turned(9, pim({ mood: 'asleep', right: 'chest' }))),
  ),
  room: page(
    set.roomNine(),
    tall(1120, { mood: 'glad', left: 'wide' }),
    stands(800, teaTable()),
    stands(440, pim({ mood: 'sad', left: 'out' }), 1.15),
    at(280, 540, 1, bill()),
  ),
  'room-cold': page(
    set.roomNine(),
    stroke('M660 220l90 110-40 40 130 50-10 50 130 46', PAGE, 9),
    faded(0.25, box(0, 0, 1600, 900, DUSK)),
    tall(1120, { mood: 'cross', left: 'out' }),
    at(920, 400, 1.1, bill()),
    stands(440, pim({ mood: 'shocked' }), 1.15),
    set.gale(),
  ),
  'room-tea': page(
    set.roomNine(),
    tall(1090, { mood: 'glad', left: 'out', right: 'chest' }),
    stands(800, teaTable()),
    stands(530, pim({ mood: 'glad', right: 'out' }), 1.15),
    set.snowfall(),
  ),
  rhyme: page(set.roomNine(), at(640, 315, 1.12, rhyme()), tall(1310, { left: 'wide' })),
  yard: yard(stands(720, pim({ right: 'out' }), 1.2), stands(1120, admiral('glad'), 1.3)),
  'yard-sad': page(
    closeUp(
      900,
      470,
      1.3,
      set.outdoors('day'),
      stands(660, pim({ mood: 'sad', right: 'out' }), 1.15),
      cut(shape('M800 470h30l-15 100Z', ICE), dot(815, 610, 7, BLUE)),
      stands(1080, admiral('sad'), 1.15),
    ),
    set.snowfall(),
  ),
  digging: page(
    set.outdoors('day'),
    snowWall,
    stands(900, ilka({ mood: 'sad', right: 'out' }), 1.2),
    stands(1110, shovel(), 1.3),
    stands(560, pim(ASHAMED), 1.15),
    stands(250, mirrored(admiral()), 0.85),
    set.snowfall(),
  ),
  'digging-cross': page(
    set.outdoors('dusk'),
    snowWall,
    stands(980, ilka({ mood: 'cross', left: 'hip', right: 'hip' }), 1.2),
    stands(1190, shovel(), 1.3),
    stands(400, pim({ mood: 'sad' }), 1.15),
    set.gale(),
  ),
  hare: page(
    set.birches(),
    glow(900, 420, 380, BLUE, 0.7),
    at(900, 660, 1.15, hare()),
    stands(480, pim({ mood: 'shocked' }), 1.1),
    stands(210, mirrored(admiral()), 0.85),
  ),
  farm: atTheFarm('sad', 'shocked'),
  'farm-fed': atTheFarm('glad', 'asleep'),
  lake: page(
    set.lake('day'),
    at(980, 700, 1.1, turned(16, zwick({ left: 'wide', right: 'wide' }))),
    stands(420, pim(), 1.05),
    stands(180, mirrored(admiral()), 0.8),
    set.snowfall(),
  ),
  'lake-leap': page(
    set.lake('dusk'),
    stroke('M760 660q300 40 300-40t-260-30 200-50', SNOW, 6),
    at(980, 560, 0.95, turned(-14, zwick(CHEERING))),
    stands(420, pim(CHEERING), 1.05),
    stands(180, mirrored(admiral('glad')), 0.8),
  ),
  owl: page(
    set.outdoors('night'),
    cut(
      box(1170, 0, 130, 760, BARK),
      repeat(4, (i) => oval(1000 + i * 170, 30 + (i % 2) * 40, 210, 90, '#245a60')),
    ),
    glow(900, 360, 360, BUTTER, 0.4),
    at(900, 400, 1.05, owl()),
    stands(520, pim({ right: 'up' }), 1.1),
    stands(230, mirrored(admiral()), 0.85),
  ),
  hut: page(
    set.hut(),
    stands(790, pim(ASHAMED), 1.1),
    stands(450, mirrored(admiral('shocked')), 1.05),
    set.snowfall(),
  ),
  'hut-lit': page(
    set.hut(),
    faded(0.5, box(0, 0, 1600, 900, SOOT)),
    glow(1160, 500, 280, BUTTER, 0.7),
    stands(400, mirrored(admiral('sad')), 0.85),
  ),
  stars: page(
    set.sky('night'),
    stroke('M1000 130l260 70', BUTTER, 4),
    dot(1260, 200, 9, PAGE),
    cut(oval(800, 860, 1000, 220, LILAC)),
    at(930, 690, 1.15, admiral('glad')),
    at(700, 700, 1.15, turned(12, pim({ left: 'chest', right: 'chest' }))),
  ),
  spring: page(set.busStop(), springWaits, stands(640, pim(), 1.1), stands(300, mirrored(admiral()), 0.95)),
  handshake: page(
    set.busStop(),
    oval(860, 740, 150, 22, BLUE),
    stands(790, mirrored(admiral('shocked'))),
    repeat(4, (i) => oval(900 + (i % 2) * 30, 560 + i * 40, 7, 12, ICE)),
    stands(1110, spring({ mood: 'shocked', left: 'out' }), 1.15),
    stands(380, pim({ mood: 'shocked', left: 'up', right: 'up' }), 1.1),
  ),
  procession: page(
    set.outdoors('night'),
    cut(shape('M1020 750q-30-50 60-60L1600 640V780Z', GRASS)),
    scatter(10, [1100, 690, 480, 50], daisies),
    glow(1150, 520, 320, BUTTER),
    stands(1150, spring({ mood: 'glad' }), 1.15),
    stands(740, pim({ left: 'wide' }), 1.1),
    oval(400, 736, 190, 16, BLUE),
    stands(360, shrunken('sad')),
  ),
  bear: page(
    set.cave(),
    at(960, 640, 1.15, sleepingBear()),
    print(800, 360, 60, 110, PAGE, 'z Z z'),
    outsideCave('calm'),
  ),
  'bear-awake': page(set.cave(), at(950, 690, 1.05, bear('glad')), outsideCave('shocked')),
  avalanche: page(
    set.slope(0),
    at(-260, 0, 1.1, set.billows(0)),
    box(1480, 0, 120, 560, SNOW),
    at(420, 720, 1.1, pim({ mood: 'shocked', left: 'up', right: 'up' })),
    at(760, 680, 1, admiral('shocked')),
    set.gale(),
  ),
  crash: page(
    set.square(),
    cut(
      stroke(
        scatter(
          70,
          [380, 200, 840, 520],
          (x, y, i) => `M${x} ${y}l${((i * 31) % 90) - 45} ${((i * 17) % 70) - 35}`,
        ),
        BUTTER,
        8,
      ),
    ),
    at(1260, 330, 1, turned(40, cut(furHat()))),
    stands(880, turned(10, admiral('glad'))),
    stands(560, turned(-12, pim(CHEERING)), 1.1),
    cut(oval(760, 750, 380, 50, BUTTER)),
  ),
  drift: page(
    set.square(),
    stands(1200, set.strawLady(), 1.05),
    at(720, 760, 1, turned(8, admiral('asleep'))),
    at(430, 720, 1.1, turned(-10, pim({ mood: 'shocked' }))),
    cut(oval(420, 720, 240, 130, FROST), oval(760, 750, 300, 130, FROST), oval(560, 800, 480, 110, FROST)),
  ),
  crowd: crowd(
    'cross',
    stands(950, auntBrod({ mood: 'cross', left: 'hip', right: 'hip' }), 1.1) +
      stands(690, pim({ mood: 'shocked' }), 1.1),
  ),
  'crowd-told': crowd('shocked', onTrough + stands(970, auntBrod({ mood: 'shocked' }), 1.05)),
  'crowd-granny': crowd(
    'calm',
    onTrough + stands(960, grannyOst({ mood: 'cross', left: 'out', right: 'up' }), 1.25),
  ),
  'crowd-zwick': crowd(
    'calm',
    onTrough + stands(970, zwick({ mood: 'glad', left: 'out', right: 'up' }), 1.1),
  ),
  'crowd-bear': crowd('shocked', onTrough + stands(1010, bear('calm'), 1.15)),
  lock: page(
    nightBelfry,
    faded(0.5, box(0, 0, 1600, 900, SOOT)),
    at(290, 320, 0.8, yearClock(-6)),
    at(290, 490, 0.5, lock()),
    at(920, 310, 0.92, rhyme()),
  ),
  clues: page(
    wash(DUSK, SOOT),
    card(260, at(260, 515, 0.76, hare())),
    card(680, at(680, 360, 0.66, owl())),
    card(1100, at(1100, 510, 0.8, bear('asleep'))),
  ),
  tower: page(
    nightBelfry,
    at(400, 370, 0.95, yearClock(-6)),
    stands(740, pim({ mood: 'shocked' }), 1.15),
    tall(1120, { left: 'out' }),
  ),
  'tower-close': page(
    closeUp(
      880,
      410,
      1.4,
      nightBelfry,
      at(690, 720, 1.15, pim(ASHAMED)),
      at(1050, 800, 1, winter({ left: 'chest', right: 'chest' })),
    ),
    set.snowfall(),
  ),
  'tower-storm': page(
    nightBelfry,
    stands(520, turned(-8, pim(ASHAMED)), 1.15),
    tall(1050, { mood: 'sad', left: 'wide', right: 'wide' }),
    set.gale(),
    set.snowfall(),
  ),
  'tower-sit': page(
    closeUp(
      820,
      470,
      1.7,
      nightBelfry,
      glow(800, 480, 420, BUTTER, 0.3),
      at(930, 900, 1, turned(-3, winter({ mood: 'asleep', left: 'chest' }))),
      at(690, 770, 1.1, pim({ right: 'out' })),
    ),
  ),
  'tower-glad': page(
    set.belfry(set.mountains('night') + set.aurora()),
    glow(1020, 360, 460, '#6df0b8', 0.5),
    stands(560, pim({ mood: 'sad' }), 1.15),
    tall(1020, { mood: 'glad', left: 'wide', right: 'wide' }),
  ),
  meeting: page(
    nightBelfry,
    glow(700, 500, 340, BUTTER),
    oval(700, 734, 140, 22, GRASS),
    stands(700, spring({ mood: 'glad', right: 'out' }), 1.2),
    tall(1100, { mood: 'shocked', left: 'chest' }),
    stands(420, pim(), 1.05),
    stands(190, mirrored(shrunken('calm')), 0.8),
  ),
  gift: page(
    closeUp(
      860,
      420,
      1.3,
      nightBelfry,
      glow(830, 400, 220, BUTTER),
      at(680, 720, 1.15, pim({ right: 'up' })),
      at(800, 450, 0.9, snowdrop()),
      at(1060, 800, 1, winter({ mood: 'glad', left: 'out' })),
    ),
  ),
  sisters: page(
    closeUp(
      800,
      480,
      1.35,
      dawnBelfry,
      stands(900, ilka({ mood: 'glad', left: 'out' }), 1.1),
      stands(700, turned(6, pim({ mood: 'glad', right: 'wide' })), 1.1),
    ),
  ),
  'sisters-cross': page(
    closeUp(
      800,
      480,
      1.35,
      dawnBelfry,
      stands(1000, ilka({ mood: 'cross', left: 'hip', right: 'hip' }), 1.1),
      stands(600, pim(ASHAMED), 1.1),
    ),
  ),
  clock: page(
    dawnBelfry,
    at(800, 340, 0.95, yearClock(-6)),
    stands(620, pim({ right: 'up' }), 1.1),
    stands(380, ilka(), 1.05),
    tall(1140, {}),
    stands(1400, admiral('asleep'), 0.75),
  ),
  farewell: leaving(auntBrod({ mood: 'asleep', left: 'chest', right: 'chest' })),
  'farewell-cello': leaving(
    auntBrod({ mood: 'asleep', right: 'out' }) + at(60, 10, 0.9, turned(14, cello())),
  ),
  riverbank: page(
    set.outdoors('thaw'),
    set.waves(730),
    at(1380, 660, 1, set.blossom()),
    at(940, 690, 1.1, admiral('calm')),
    repeat(3, (i) => oval(800 + i * 130, 560 + (i % 2) * 50, 7, 12, ICE)),
    at(560, 690, 1.15, pim({ mood: 'sad', right: 'out' })),
  ),
  launch: page(
    set.mountains('thaw'),
    set.waves(590),
    cut(oval(1120, 620, 190, 28, SNOW)),
    at(1100, 612, 0.62, admiral('glad')),
    cut(shape('M0 600Q460 560 640 900H0Z', GRASS)),
    at(260, 690, 1.15, pim({ mood: 'sad', right: 'up' })),
  ),
  'end-sea': page(
    set.sky('dusk'),
    set.waves(540),
    shape('M640 600Q740 580 780 480Q830 350 960 350T1160 500Q1200 590 1320 600Z', ICE),
    at(
      960,
      440,
      1,
      stroke('M-50-8q14-16 28 0M22-8q14-16 28 0', DUSK, 7),
      cut(
        oval(-34, 40, 44, 28, SNOW),
        oval(34, 40, 44, 28, SNOW),
        shape('M-50 60h26l-12 90ZM24 60h26l-14 90Z', SNOW),
      ),
      oval(0, 20, 15, 10, DUSK),
    ),
    at(960, 368, 1.1, cut(turned(-6, bicorne()))),
    cut(box(0, 640, 460, 36, WOOD), box(360, 640, 36, 260, BARK)),
    at(280, 645, 0.85, ilka({ mood: 'glad', right: 'up' })),
    ending('The Sea'),
  ),
  icehouse: page(
    set.iceHouse(),
    stands(980, admiral('asleep'), 0.95),
    cut(oval(1010, 730, 280, 50, BUTTER)),
    stands(560, pim({ right: 'out' }), 1.15),
    at(720, 540, 1, turned(16, cut(box(-40, -56, 80, 100, PAGE)))),
  ),
  'end-dock': page(
    set.outdoors('dusk'),
    at(1380, 660, 0.6, winter({ mood: 'glad', left: 'up' })),
    stands(800, admiral('glad'), 0.75),
    stands(560, pim({ mood: 'glad', right: 'out' }), 1.15),
    stands(1080, ilka({ mood: 'glad', left: 'out' }), 1.1),
    set.snowfall(),
    ending('Dry Dock'),
  ),
  'ice-bridge': page(
    set.mountains('dusk'),
    at(800, 600, 1, cut(set.iceBridge())),
    at(1000, 495, 0.6, ilka({ mood: 'glad', left: 'up' })),
    at(760, 488, 0.5, mirrored(goat('glad'))),
    at(600, 494, 0.5, mirrored(goat('glad', WOOD))),
    cut(oval(100, 860, 460, 160, FROST)),
    at(150, 760, 0.7, winter({ right: 'wide' })),
    at(350, 760, 0.7, pim({ right: 'up' })),
  ),
  'end-february': page(
    set.roomNine(),
    tall(1060, { mood: 'glad', left: 'out' }),
    stands(780, teaTable()),
    stands(520, pim({ right: 'out' }), 1.3),
    stands(1370, admiral('glad'), 0.8),
    set.snowfall(),
    ending('The Long February'),
  ),
  flying: page(
    set.sky('night'),
    set.aurora(),
    set.waves(640),
    at(
      900,
      540,
      1,
      cut(repeat(7, (i) => dot(-360 + i * 120, 40 + (i % 2) * 20, 84, FROST))),
      at(-210, -10, 0.68, winter({ mood: 'glad', left: 'wide' })),
      at(0, -10, 0.9, pim(CHEERING)),
      at(230, -10, 0.7, admiral('shocked')),
    ),
  ),
  ferns: page(
    set.outdoors('night'),
    set.aurora(),
    [180, 330, 1330, 1460]
      .map((x, i) => at(x, 720, 1.2 + (i % 2) * 0.4, turned(i * 8 - 12, fern(SNOW))))
      .join(''),
    stands(660, pim(ASHAMED), 1.15),
    tall(960, { mood: 'glad', left: 'out' }),
  ),
  'end-apprentice': page(
    wash(BARK, WOOD),
    glow(400, 500, 500, BUTTER),
    at(
      980,
      400,
      1.4,
      set.frostedWindow(
        at(0, 10, 0.21, set.iceBridge()) +
          at(-10, -24, 0.24, admiral('glad')) +
          at(0, 140, 1, mirrored(print(0, 0, 40, 290, SNOW, 'Love from Pim'))),
      ),
    ),
    at(470, 860, 1.35, ilka({ mood: 'glad', right: 'out', left: 'chest' })),
    ending('The Apprentice'),
  ),
  halfway: page(
    halfAndHalf,
    at(800, 380, 0.95, yearClock(0)),
    tall(340, { mood: 'shocked' }),
    stands(1240, spring(CHEERING), 1.2),
    stands(1020, pim({ mood: 'glad', left: 'up' }), 1.05),
  ),
  lodgers: page(
    set.roomNine(),
    faded(0.5, box(800, 0, 800, 650, GRASS)),
    box(800, 662, 800, 240, GRASS),
    scatter(16, [840, 680, 720, 180], daisies),
    cut(shape('M640 420L1010 510 990 620Q800 640 650 540Z', BERRY)),
    tall(430, { mood: 'cross', right: 'out' }),
    stands(1160, spring({ mood: 'glad', left: 'out' }), 1.2),
  ),
  'end-april': page(
    halfAndHalf,
    at(800, 660, 0.85, set.inn()),
    at(1400, 680, 1.1, set.blossom()),
    at(400, 760, 0.75, winter({ mood: 'glad', right: 'up' })),
    stands(1170, spring(CHEERING)),
    stands(170, mirrored(admiral('glad')), 0.6),
    stands(980, pim({ mood: 'glad' }), 0.9),
    ending('April'),
  ),
  credits: page(
    wash(DUSK, SOOT),
    glow(800, 380, 480, LILAC, 0.5),
    at(
      800,
      360,
      1,
      turned(
        -14,
        cut(
          stroke('M-60 0H330M250 0v60M320 0v80M-60 0a70 70 0 1 0-140 0 70 70 0 1 0 140 0', BUTTER, 30),
          stroke('M-190 20l-90 50', BERRY, 8),
          dot(-340, 100, 86, PAGE),
          print(-340, 138, 120, 66, BLUE, '9'),
        ),
      ),
    ),
    set.snowfall(),
  ),
};

/** Three seconds of riding the Admiral, and then three of riding the sledge. Each part loops. */
function downhill(seconds: number): string {
  const turn = seconds * 2 * Math.PI;
  return page(
    set.slope((seconds * 2) % 1),
    set.billows(turn),
    at(700, 610 + Math.sin(turn * 2) * 10, 1.15, turned(-12 + Math.sin(turn) * 3, riding(seconds >= 3))),
  );
}

const poster = page(
  set.outdoors('dusk'),
  at(1340, 900, 1.25, winter({ left: 'out' })),
  at(1000, 870, 1.15, pim({ mood: 'shocked', right: 'up' }), at(110, -280, 0.9, bill())),
  at(420, 870, 0.9, mirrored(admiral('glad'))),
  set.snowfall(),
  cut(box(70, 80, 960, 350, DUSK, 36)),
  print(550, 270, 200, 680, SNOW, 'Winter'),
  print(550, 380, 90, 860, BUTTER, 'Has Not Checked Out'),
);

export const WINTER: Artwork = {
  folder: 'winter-has-not-checked-out',
  pictures,
  poster,
  clips: { downhill: { seconds: 6, frameAt: downhill } },
  music: MUSIC,
};
