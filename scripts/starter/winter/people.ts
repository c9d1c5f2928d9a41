/** The people of Winter's story, and the two seasons. */
import { at, box, dot, faded, inTurn, oval, pair, repeat, shape, stroke, turned } from '../draw';
import { arms, face, type Pose } from '../figure';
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
} from './paper';
import { fern } from './props';

interface Looks {
  /** To the shoulders. */
  height: number;
  /** From the middle to the coat's hem. */
  girth: number;
  coat: string;
  skin: string;
  /** Drawn over the coat, from the feet. */
  clothes?: string;
  /** Drawn behind and over the head, from its middle. */
  hair?: string;
  hat?: string;
}

const person =
  ({ height, girth, coat, skin, clothes = '', hair = '', hat = '' }: Looks) =>
  (pose: Pose = {}): string =>
    cut(
      pair(box(12, -70, 22, 66, SOOT), shape('M10 0v-26h26q24 6 24 26Z', BARK)),
      at(0, -height - 46, 1, hair),
      shape(
        `M-40 ${-height}Q${-girth} ${-height * 0.7} ${-girth} -56Q0-36 ${girth} -56Q${girth} ${-height * 0.7} 40 ${-height}Z`,
        coat,
      ),
      clothes,
      cut(
        arms(pose, {
          shoulder: [44, 24 - height],
          length: 40 + height * 0.33,
          width: 28,
          sleeve: coat,
          hand: skin,
        }),
      ),
      at(
        0,
        -height - 46,
        1,
        dot(0, 0, 56, skin),
        faded(0.45, pair(dot(35, 15, 11, BERRY))),
        face(pose.mood ?? 'calm', SOOT),
        hat,
      ),
    );

const scarf = (y: number, colour: string): string =>
  box(-50, y - 4, 100, 30, colour, 15) + box(10, y, 26, 84, colour, 6);
const apron = (top: number, half: number): string => shape(`M-34 ${top}h68L${half} -76H${-half}Z`, PAGE);
const FAMILY_SKIN = '#e2a878';

export const pim = person({
  height: 190,
  girth: 70,
  coat: BERRY,
  skin: FAMILY_SKIN,
  clothes: scarf(-186, BUTTER),
  hair: pair(oval(66, 20, 24, 17, BARK)),
  hat:
    shape('M-56-34Q-50-100 0-104T56-34Z', BERRY) +
    box(-60, -52, 120, 22, PAGE, 11) +
    dot(0, -112, 19, BUTTER),
});

export const ilka = person({
  height: 330,
  girth: 76,
  coat: PINE,
  skin: FAMILY_SKIN,
  clothes: repeat(4, (i) => dot(0, -280 + i * 52, 7, BUTTER)),
  hair: dot(0, -6, 64, BARK),
  hat:
    shape('M-58-10Q-54-70 0-64T58-10Q40-44-6-44-40-40-58-10Z', BARK) +
    repeat(5, (i) => dot(-52 - i * 2, 40 + i * 24, 16, BARK)) +
    pair(stroke('M4-5a17 17 0 1 0 34 0a17 17 0 1 0-34 0H0', PAGE, 3)),
});

export const auntBrod = person({
  height: 310,
  girth: 128,
  coat: '#8a5a9e',
  skin: FAMILY_SKIN,
  clothes: apron(-270, 84) + box(-30, -160, 60, 44, BLUSH, 10),
  hair: dot(0, -76, 30, '#8c8496') + dot(0, -8, 64, '#8c8496'),
  hat: shape('M-56-16Q-46-62 0-60T56-16Q24-30 0-48-24-30-56-16Z', '#8c8496'),
});

export const grannyOst = person({
  height: 220,
  girth: 96,
  coat: SOOT,
  skin: '#f3cdb0',
  clothes: shape('M-74-190Q0-250 74-190L0-96Z', EMBER),
  hair: shape('M0-92Q96-30 60 50H-60Q-96-30 0-92Z', EMBER),
  hat: shape('M-50-28Q0-84 50-28Q0-48-50-28Z', SNOW) + oval(0, 10, 9, 12, BLUSH),
});

export const zwick = person({
  height: 290,
  girth: 122,
  coat: BUTTER,
  skin: '#a9714d',
  clothes: apron(-250, 76) + scarf(-286, BLUE) + pair(stroke('M6 12h62q14 0 14-12', SOOT, 6)),
  hat:
    box(-44, -92, 88, 52, SNOW) +
    repeat(3, (i) => dot(-40 + i * 40, -104 - (i % 2) * 14, 34, SNOW)) +
    pair(shape('M0 10q26-4 44 4-20 18-44 6Z', SOOT)),
});

export const spring = person({
  height: 220,
  girth: 68,
  coat: GRASS,
  skin: '#f6d3b0',
  clothes: dot(-28, -90, 16, WOOD) + dot(30, -124, 10, WOOD) + dot(12, -76, 8, WOOD) + scarf(-216, BLUSH),
  hat:
    repeat(7, (i) => turned(i * 22 - 66, oval(0, -62, 13, 28, i % 2 ? PINE : GRASS))) +
    dot(0, 9, 10, BERRY) +
    at(14, -104, 1, dot(0, 0, 19, BUTTER), shape('M16-6l16 6-16 6Z', EMBER), dot(6, -5, 3, SOOT)),
});

export const furHat = (): string =>
  shape('M-62-60L-84-140-42-96-36-166-14-104 0-190 14-104 36-166 42-96 84-140 62-60Z', ICE) +
  cut(box(-76, -84, 152, 52, SNOW, 26));

export const winter = person({
  height: 430,
  girth: 128,
  coat: BLUE,
  skin: FROST,
  clothes:
    pair(at(60, -84, 0.62, turned(6, fern(FROST)))) +
    box(-12, -420, 24, 360, SNOW) +
    box(-138, -84, 276, 60, SNOW, 30) +
    box(-74, -440, 148, 54, SNOW, 27),
  hair: shape('M-58-30Q-96 60-78 150H78Q96 60 58-30Z', LILAC),
  hat: furHat() + shape('M0-6l9 24H-5Z', ICE),
});

export function villager(i: number, pose: Pose): string {
  const coat = inTurn([PINE, EMBER, DUSK, WOOD, LILAC], i);
  const skin = inTurn(['#f3cdb0', '#a9714d', FAMILY_SKIN], i);
  const hat = shape(`M-58-32Q0 ${i % 2 ? -160 : -110} 58-32Z`, inTurn([BUTTER, BLUE, BERRY], i));
  return person({ height: 260 + (i % 3) * 26, girth: 84, coat, skin, hat })(pose);
}
